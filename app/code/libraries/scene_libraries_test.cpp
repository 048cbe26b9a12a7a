#include "code/reader.h"
#include "diagnose/survey.h"
#include "scene/world.h"
#include "tests/support.h"

#include <fmt/format.h>

namespace frusta::test {
namespace {

Scene sceneDrawnBy(const std::string& text, Language language = Language::JavaScript) {
    return code::sceneFromCode({.text = text, .language = language});
}

/// `lines` have a scene and a camera, and are followed by a render.
Scene threeScene(std::string_view lines) {
    return sceneDrawnBy(fmt::format(
        "const scene = new THREE.Scene(), camera = new THREE.PerspectiveCamera(50, 1.5, 1, 100);\n"
        "{}\nrenderer.render(scene, camera);",
        lines));
}

dvec3 ndcIn(const View& view, const dvec3& point) {
    return transformed(projectionMatrix(view.projection, view.convention).value_or(dmat4(0)) *
                           viewMatrix(view.camera).value_or(dmat4(0)),
                       point);
}

/// The ids of its errors and warnings.
std::string faultsOf(const Scene& scene) {
    const Survey survey = surveyOf(scene, {});
    std::string ids;
    for (const auto& [view, finding] : allFindings(survey)) {
        ids += finding->severity <= Severity::Warning ? finding->id : "";
    }
    return ids;
}

// The numbers in these two tests are those of three.js 0.187.
TEST(SceneLibraries, ThreeJsCamerasProjectAsTheRealOnes) {
    const std::vector<std::pair<const char*, dvec3>> rows{
        {"camera.position.set(4, 3, 4); camera.rotation.order = 'YXZ'; camera.rotation.y = 0.785; "
         "camera.rotation.x = -0.5;",
         {0.604215, 0.806054, 0.718042}},
        {"camera.position.z = 9; camera.rotation.set(0.1, 0.2, 0.3, 'ZXY'); camera.rotateY(0.2); "
         "camera.translateX(2);",
         {0.560918, 0.083203, 0.828602}},
        {"const pole = new THREE.Object3D(); scene.add(pole); pole.add(camera); pole.rotation.y = 1; "
         "pole.position.y = 2; camera.position.z = 8;",
         {0.499068, 0, 0.790096}},
        {"const pole = new THREE.Group(); pole.add(camera); pole.rotation.set(0.3, 1, 0); "
         "camera.position.set(1, 2, 8); camera.lookAt(1, 0, 0);",
         {0.413983, 0.530556, 0.790314}},
        {"camera.position.set(3, 4, 5); camera.lookAt(0, 0, 0); camera.rotation.z += 0.5; camera.position.x "
         "= 4;",
         {0.504205, 0.527926, 0.769588}},
        {"camera.position.z = 6; camera.quaternion.setFromAxisAngle(new THREE.Vector3(0, 1, 0), 0.25); "
         "camera.rotation.x = 0.1;",
         {0.536178, 0.271463, 0.785913}},
        {"camera.position.set(0, 9, 0); camera.lookAt(scene.position);", {0.20423, 0.918821, 0.731614}},
        {"camera.position.set(0, 9, 12); camera.lookAt(0, 9, 0); const c = new OrbitControls(camera); "
         "c.target.set(0, 5, 0);",
         {0.088251, 0.450082, 0.895498}},
        {"camera.position.set(3, 1, 20); const c = new OrbitControls(camera); c.target.set(0, 2, 0); "
         "c.maxDistance = 10; c.maxPolarAngle = 1; c.update();",
         {0.165708, 0.263967, 0.856909}},
        {"camera.position.subVectors(new THREE.Vector3(5, 5, 5), new THREE.Vector3(1, 2, "
         "0)).setLength(9).applyAxisAngle(camera.up, 1); camera.lookAt(0, 1, 0);",
         {0.583019, 0.157378, 0.734153}},
        {"camera.zoom = 2; camera.setViewOffset(900, 600, 300, 0, 450, 300); camera.far = 5; "
         "camera.position.z = 8;",
         {0.186547, 0.559641, 0.836547}},
    };
    for (const auto& [lines, wanted] : rows) {
        EXPECT_TRUE(same(ndcIn(threeScene(lines).views[0], {1, 2, -3}), wanted, 1e-5)) << lines;
    }
}

TEST(SceneLibraries, ThreeJsGeometriesHaveTheRealBounds) {
    const std::vector<std::tuple<const char*, dvec3, dvec3>> rows{
        {"BoxGeometry(1, 2, 3)", {-0.354361, -2.499973, -2.411002}, {2.354361, 2.499973, 2.411002}},
        {"PlaneGeometry(4, 2)", {-1.299863, -1.605546, -1.850054}, {3.299863, 1.605546, 1.850054}},
        {"CircleGeometry(2, 5, 1, 2)", {-1.047843, 0, -2.308572}, {1.257926, 3.16437, 0.422831}},
        {"RingGeometry(1, 2, 7)", {-1.057399, -3.130583, -2.194519}, {2.856953, 3.130583, 2.324307}},
        {"CylinderGeometry(1, 3, 4, 5)", {-0.676721, -4.658306, -3.03585}, {4.811313, 3.807377, 4.450614}},
        {"ConeGeometry(2, 3, 4)", {-0.19259, -3.600889, -1.66091}, {3.521317, 2.408319, 3.151622}},
        {"SphereGeometry(2, 5, 3, 0, 4, 0.5, 2)",
         {-1.055687, -3.11269, -2.717091},
         {2.986549, 3.389503, 2.723868}},
        {"TorusGeometry(3, 1, 4, 5, 2)", {-2.156475, -0.596285, -4.666392}, {4.713907, 6.419445, -0.368816}},
        {"TorusKnotGeometry(3, 1)", {-4.11478, -8.117685, -6.635167}, {6.303509, 8.115889, 6.823735}},
        {"TetrahedronGeometry(2)", {-0.927805, -2.542455, -1.710387}, {2.239275, 2.542455, 2.568077}},
        {"OctahedronGeometry(2, 1)", {-0.939433, -3.211092, -2.620013}, {2.939433, 3.211092, 2.620013}},
        {"DodecahedronGeometry(2)", {-0.947482, -2.999713, -2.568077}, {2.947482, 2.999713, 2.568077}},
        {"IcosahedronGeometry(2)", {-0.893104, -2.731518, -2.432331}, {2.893104, 2.731518, 2.432331}},
        {"BoxGeometry(1, 2, 3).translate(1, 0, 0).rotateZ(1)",
         {-0.403323, -1.086397, -3.102384},
         {2.661249, 3.788438, 0.837581}},
        {"BufferGeometry().setAttribute('position', new THREE.Float32BufferAttribute([0, 0, 0, 2, 0, 1, 0, "
         "3, 0], 3))",
         {-0.328728, 0, -3.321819},
         {3.155096, 4.816638, 0.002575}},
    };
    for (const auto& [geometry, low, high] : rows) {
        const Scene scene =
            threeScene(fmt::format("const m = new THREE.Mesh(new THREE.{}); scene.add(m);\n"
                                   "m.position.set(1, 0, 0); m.scale.y = 2; m.lookAt(3, 4, 5);",
                                   geometry));
        const Box bounds = worldOf(scene.objects)->bounds;
        const double tolerance = std::string_view(geometry).starts_with("TorusKnot") ? 1e-2 : 1e-5;
        EXPECT_TRUE(same(bounds.low, low, tolerance)) << geometry;
        EXPECT_TRUE(same(bounds.high, high, tolerance)) << geometry;
    }
}

TEST(SceneLibraries, ThreeJsIsJudgedOnlyByWhatIsKnownToBeDrawn) {
    const std::string lost =
        "const m = new THREE.Mesh(new THREE.BoxGeometry()); m.position.z = 9; scene.add(m);\n";
    const std::vector<std::pair<const char*, const char*>> rows{
        {"", "behind-camera"},
        {"const c = m.clone(); c.position.z = -5; scene.add(c);", ""},
        {"const c = m.clone(); c.position.z = -5;", "behind-camera"},
        {"const c = m.clone(); c.position.z = -5; scene.add(c); scene.remove(c);", "behind-camera"},
        {"const c = m.clone(); c.position.z = -5; c.visible = false; scene.add(c);", "behind-camera"},
        {"gui.add(camera, 'fov', 1, 180); console.log(m);", "behind-camera"},
        {"new GLTFLoader().load('castle.glb', whenLoaded);", ""},
        {"scene.add(makeCastle());", ""},
        {"scene.add(new THREE.Mesh(new THREE.TextGeometry('a')));", ""},
        {"fill(scene);", ""},
        {"frame(camera);", ""},
        {"m.applyMatrix4(somehow);", ""},
        {"m.position.unproject(camera);", ""},
    };
    for (const auto& [lines, faults] : rows) {
        EXPECT_EQ(faultsOf(threeScene(lost + lines)), faults) << lines;
    }
}

// Worked out from the matrices in the source of p5.js 1.11.
TEST(SceneLibraries, P5HasYPointingDown) {
    const std::vector<std::pair<const char*, dvec3>> rows{
        {"", {0.2, -0.2, 9.0 / 11}},
        {"angleMode(DEGREES); perspective(90, width / height, 400, 1200);", {0.0375, -0.0375, 0.5}},
        {"perspective(HALF_PI, 2, 400, 1200); camera(0, 0, -800, 0, 0, 0, 0, 1, 0);",
         {-0.0375, -0.0375, 0.5}},
        {"ortho();", {0.2, -0.2, 1.0 / 7}},
        {"ortho(0, 600, 0, 300, 0, 1600);", {-0.8, -1.2, 0}},
        {"frustum(-40, 40, 0, 40, 400, 1200);", {0.75, -1.75, 0.5}},
    };
    for (const auto& [lines, wanted] : rows) {
        const Scene scene = sceneDrawnBy(fmt::format(
            "function setup() {{ createCanvas(600, 300, WEBGL); {} }}\n"
            "function draw() {{ angleMode(RADIANS); push(); translate(9, 9); pop(); translate(0, 5, 0); "
            "rotateZ(PI / 2); box(20, 40); }}",
            lines));
        EXPECT_TRUE(same(ndcIn(scene.views[0], {60, 30, 0}), wanted)) << lines;
        EXPECT_TRUE(same(worldOf(scene.objects)->bounds.high, {20, 15, 20}, 1e-5)) << lines;
    }
}

TEST(SceneLibraries, RaylibsCameraIsAStruct) {
    for (const char* camera : {"Camera3D c = {0}; c.position = (Vector3){0, 10, 9}; c.position.z = 10; "
                               "c.up.y = 1; c.fovy = 45.0f;",
                               "Camera c = {{0, 10, 10}, {0, 0, 0}, {0, 1, 0}, 45.0f, CAMERA_PERSPECTIVE};",
                               "Camera3D c = {.position = {0, 10, 10}, .up = {0, 1, 0}, .fovy = 45.0f};"}) {
        const Scene scene = sceneDrawnBy(
            fmt::format("int main() {{ InitWindow(800, 400, \"\"); {}\n"
                        "while (!WindowShouldClose()) {{ UpdateCamera(&c, CAMERA_FREE); BeginMode3D(c);\n"
                        "DrawCylinder((Vector3){{0, 1, 0}}, 1, 1, 2, 16, RED); DrawGrid(5, 2.0f);\n"
                        "EndMode3D(); DrawFPS(9, 9); EndDrawing(); }} }}",
                        camera),
            Language::C);
        ASSERT_EQ(scene.objects.size(), 2) << camera;
        EXPECT_EQ(scene.views[0].camera, Camera(LookAt{.eye = {0, 10, 10}})) << camera;
        EXPECT_EQ(scene.views[0].projection, Projection(Perspective{45, 2, 0.05, 4000})) << camera;
        EXPECT_EQ(scene.objects[0].color, rgb(0xe62937));
        EXPECT_TRUE(same(worldOf(scene.objects)->bounds.high, {4, 3, 4}, 1e-5));
        EXPECT_EQ(faultsOf(scene), "");
    }
}

} // namespace
} // namespace frusta::test

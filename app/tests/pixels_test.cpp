#include "tests/image.h"

#include "camera/clipping.h"
#include "gl/culling.h"
#include "tests/support.h"

namespace frusta::test {
namespace {

constexpr FigureOptions cutOut{.bare = true, .transparent = true};

bool isRed(Color color) {
    return color.a > 127 && color.r > 2 * color.g;
}

Object marker(const dvec3& place, double radius, Color color = rgb(0xff0000)) {
    return {.shape = Sphere{radius}, .color = color, .transform = {translateStep(place)}};
}

TEST(Pixels, AMarkerLandsWhereTheMatricesSay) {
    const dvec3 place(0.9, -0.6, 0.7);
    const std::vector<std::vector<std::string>> cases{
        {"v.turntable={tilt=30,angle=50}"},
        {"v.aspect_mode=stretch", "v.viewport=0.2,0.1,0.7,0.6"},
        {"v.aspect_mode=letterbox", "v.camera.eye=3,2,4"},
        {"v.projection={type='frustum',left=-0.2,right=0.9,bottom=-0.7,top=0.3}"},
        {"v.projection={type='ortho',left=2,right=-2}", "v.viewport=-0.2,-0.3,1.5,1.5"}};
    for (const auto& settings : cases) {
        Scene scene = sceneOf("[[view]]\nname = 'v'", settings);
        scene.objects = {marker(place, 0.05)};
        const Shot shot = shotsOf(scene, {{640, 400}})[0];
        const dvec2 predicted(windowFromNdc(transformed(*shot.clipFromScene(), place), shot.viewport));
        EXPECT_LT(glm::distance(rendered(scene, {640, 400}, cutOut).middleOf(isRed), predicted), 0.4)
            << settings[0];
    }
}

TEST(Pixels, NearZeroDrawsFacesInOrderAsOpenGlDoes) {
    Scene scene = sceneOf("[[view]]\nname = 'v'");
    scene.objects = {marker({0, 0, 2}, 0.5), marker({0, 0, -2}, 0.5, rgb(0x00ff00))};
    EXPECT_TRUE(isRed(rendered(scene, {99, 99}, cutOut).at({49, 49})));
    std::get<Perspective>(scene.views[0].projection).zNear = 0;
    EXPECT_GT(rendered(scene, {99, 99}, cutOut).at({49, 49}).g, 100);
}

TEST(Pixels, TransparentEdgesAreSmoothAndCarryNoBackground) {
    Scene scene = sceneOf("[[view]]");
    scene.objects = {marker({0, 0, 0}, 2)};
    const Image image = rendered(scene, {300, 300}, cutOut);
    EXPECT_GT(image.count([](Color color) { return color.a > 0 && color.a < 255; }), 200);
    EXPECT_EQ(image.count([](Color color) { return color.a > 0 && (color.g > 0 || color.r < 120); }), 0);
}

/// The same figure, but with no mesh known to be closed.
Figure withEveryFace(Figure figure) {
    for (Panel& panel : figure.panels) {
        for (Layer& layer : panel.layers) {
            for (Solid& solid : layer.solids) {
                Mesh open = *solid.mesh;
                open.winding = Winding::Unknown;
                solid.mesh = std::make_shared<const Mesh>(open);
            }
        }
    }
    return figure;
}

TEST(Pixels, LeavingOutHiddenFacesChangesNothing) {
    const std::vector<std::vector<std::string>> cases{
        {},
        {"o.transform=[{scale=[-1,1,1]}]"},
        {"v.projection.near=4.9"},
        {"v.projection.near=0"},
        {"v.projection.near=20", "v.projection.far=1"},
        {"v.convention=vulkan"},
        {"v.convention=direct3d"},
        {"v.projection={type='ortho',left=2,right=-2,near=9,far=1}"},
        {"v.camera.eye=1,0.1,0.05"}};
    int culled = 0;
    for (const auto& settings : cases) {
        const Scene scene =
            sceneOf("[[object]]\nname = 'o'\nshape = 'torus'\n[[view]]\nname = 'v'\ncamera.eye = [3, 2, 3]",
                    settings);
        const Figure figure = figureFor(scene, {200, 200}, cutOut);
        const Solid& solid = figure.panels[0].layers.at(0).solids.at(0);
        culled += gl::hiddenFacesOf(solid).winding != Winding::Unknown ? 1 : 0;
        EXPECT_LT(differingShare(painted(figure), painted(withEveryFace(figure)), 8), 0.002)
            << testing::PrintToString(settings);
    }
    EXPECT_GE(culled, 6);
}

TEST(Pixels, ASolidThatIsCutOpenShowsItsInside) {
    const std::string ball =
        "[[object]]\nshape = 'sphere'\nradius = 1.5\n"
        "[[view]]\nname = 'v'\nprojection = {type = 'perspective', fovy = 30, near = 4, far = 5.5}\n"
        "[[view]]\nname = 'o'\nobserves = 'v'";
    for (const char* eye : {"o.camera.eye=4,2,9", "o.camera.eye=-6,-3,-5"}) {
        for (const char* stage : {"o.stage=1", "o.stage=2.7", "o.stage=3.6"}) {
            const Figure figure = figureFor(sceneOf(ball, {eye, stage}), {800, 400});
            EXPECT_FALSE(gl::hiddenFacesOf(figure.panels[0].layers.back().solids.at(0)).opening.empty());
            EXPECT_EQ(differingPatches(painted(figure), painted(withEveryFace(figure)), 8), 0)
                << eye << stage;
        }
    }
}

TEST(Pixels, TilesLeaveNoSeams) {
    const Figure figure = figureFor(sceneOf("", {"house.shape=teapot"}), {700, 500});
    EXPECT_LT(differingShare(painted(figure), painted(figure, 97), 24), 0.0005);
}

TEST(Pixels, ASceneFarFromTheOriginLooksTheSame) {
    const Scene far =
        sceneOf("[[view]]\nname = 'v'", {"house.transform=[{translate=[1e7,2e7,0]}]",
                                         "v.camera.eye=10000003,20000002,4", "v.camera.center=1e7,2e7,0"});
    const Scene home = sceneOf("[[view]]\nname = 'v'", {"v.camera.eye=3,2,4"});
    EXPECT_LT(differingShare(rendered(far, {300, 300}, cutOut), rendered(home, {300, 300}, cutOut), 8),
              0.0005);
}

TEST(Pixels, EveryShapeIsDrawnSolidAndAsWire) {
    for (const std::string_view shape : std::span(shapeNames).first(Shape(Model()).index())) {
        const auto covered = [&](const char* style) {
            const Scene scene =
                sceneOf(fmt::format("[[object]]\nshape = '{}'\nstyle = '{}'\n[[view]]", shape, style));
            return rendered(scene, {400, 400}, cutOut).count([](Color color) { return color.a > 127; });
        };
        const std::size_t wire = covered("wire");
        EXPECT_GT(wire, 100) << shape;
        EXPECT_GT(covered("solid"), wire * 3 / 2) << shape;
    }
}

TEST(Pixels, NoTwoSidesOfTheHouseLookAlike) {
    std::vector<Image> sides;
    for (const char* eye : {"0,0,5", "5,0,0", "0,0,-5", "-5,0,0"}) {
        sides.push_back(rendered(sceneOf("[[view]]\nname = 'v'", {std::string("v.camera.eye=") + eye}),
                                 {200, 200}, cutOut));
        for (std::size_t i = 0; i + 1 < sides.size(); ++i) {
            EXPECT_GT(differingShare(sides[i], sides.back(), 30), 0.01) << eye;
        }
    }
}

} // namespace
} // namespace frusta::test

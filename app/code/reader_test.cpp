#include "code/reader.h"

#include "code/samples_test.h"
#include "editor/view_actions.h"
#include "scene/scene_file.h"
#include "tests/generators.h"
#include "tests/test_editor.h"

#include <glm/gtc/matrix_transform.hpp>
#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/string_cast.hpp>

#include <algorithm>

namespace frusta::test {
namespace {

Scene read(std::string_view text, std::string defines = {}) {
    return code::sceneFromCode({std::string(text), Language::Guessed, std::move(defines)});
}

std::string findingsIn(const Scene& scene, Severity mildest = Severity::Note) {
    const Survey survey = surveyOf(scene, {});
    std::string all;
    for (const auto& [view, finding] : allFindings(survey)) {
        all += finding->severity <= mildest
                   ? fmt::format("{}@{}: {}\n", finding->id, finding->line, finding->message)
                   : "";
    }
    return all;
}

TEST(Reader, TextThatEndsInAnIfIsRead) {
    for (const char* ending : {"if", "{ if }", "f(() => { if a if })", "if (a) b; else if"}) {
        EXPECT_EQ(std::get<Perspective>(
                      read(std::string("gluPerspective(45, 1, 1, 9);\n") + ending).views[0].projection)
                      .zFar,
                  9)
            << ending;
    }
}

TEST(Reader, GlMatrixTakesNullForAnInfiniteFar) {
    const Scene scene = read("const p = mat4.create(); mat4.perspective(p, 1, 1.5, 1, null);");
    EXPECT_EQ(std::get<Perspective>(scene.views[0].projection).zFar, infinity);
}

TEST(Reader, ThreeJsMeshesAreTheObjects) {
    const std::string start = "const camera = new THREE.PerspectiveCamera(75, 1, 0.1, 10);\n"
                              "const box = new THREE.Mesh(new THREE.BoxGeometry(1, 2, 1), material);\n";
    const std::string end = "scene.add(box); renderer.render(scene, camera);";
    EXPECT_TRUE(holds(findingsIn(read(start + end)), "eye-inside-object"));
    EXPECT_TRUE(holds(findingsIn(read(start + "box.position.set(0, 0, -20); camera.position.z = 5;" + end)),
                      "24.5 to 25.5 units away, but far is 10"));

    const Scene scene = read(threeMeshes);
    ASSERT_EQ(scene.objects.size(), 2);
    EXPECT_EQ(scene.objects[0].color, rgb(0x00ff00));
    EXPECT_TRUE(same(transformed(productOf(scene.objects[0].transform), {0, 0, 4}), {0, 1, 0}));
    EXPECT_EQ(findingsIn(scene, Severity::Warning), "");
}

TEST(Reader, FourViewportsAreTheDefaultScenesCameras) {
    const Scene scene = read(fourViewports);
    ASSERT_EQ(scene.views.size(), 4);
    for (std::size_t i = 0; i < 4; ++i) {
        const View wanted = defaultScene().views[i];
        EXPECT_EQ(scene.views[i].name, wanted.name);
        EXPECT_EQ(scene.views[i].camera, wanted.camera);
        EXPECT_EQ(scene.views[i].projection, wanted.projection);
        EXPECT_EQ(scene.views[i].turntable.tilt, wanted.turntable.tilt);
    }
    EXPECT_EQ(scene.objects, std::vector<Object>({{"teapot", Teapot{1.5}}}));
    EXPECT_TRUE(holds(findingsIn(scene), "camera-on-projection-stack@17"));
    EXPECT_EQ(findingsIn(scene, Severity::Warning), "");
}

TEST(Reader, TheSnowmanImportsWhole) {
    const Scene scene = read(glutSnowman);
    const Scene wanted = sceneOf(snowman);
    ASSERT_EQ(scene.objects.size(), 3);
    for (std::size_t i = 0; i < 3; ++i) {
        EXPECT_EQ(scene.objects[i].shape, wanted.objects[i].shape);
        EXPECT_EQ(scene.objects[i].transform, wanted.objects[i].transform);
    }
    EXPECT_EQ(shotsOf(scene, {{600, 600}})[0].viewport, Rect({{0, 100}, {600, 400}}));
    EXPECT_TRUE(same(shotsOf(scene, {})[0].clipFromScene(), shotsOf(wanted, {})[0].clipFromScene()));
    EXPECT_EQ(findingsIn(scene), "");
    EXPECT_EQ(sceneOf(sceneText(scene, {})), scene);
}

TEST(Reader, EveryWayOfWritingACameraGivesGlmsMatrices) {
    for (const std::string_view text : sameCamera) {
        SCOPED_TRACE(text.substr(0, 70));
        Scene scene;
        ASSERT_NO_THROW(scene = read(text));
        const std::vector<Shot> shots = shotsOf(scene, {});
        EXPECT_EQ(shots.size(), 1);
        EXPECT_TRUE(same(shots[0].clipFromEye, glm::perspective(glm::radians(60.0), 4.0 / 3, 0.5, 50.0)));
        EXPECT_TRUE(same(shots[0].eyeFromWorld, glm::lookAt(dvec3(3, 4, 5), dvec3(0), dvec3(0, 1, 0))));
        EXPECT_EQ(findingsIn(scene, Severity::Warning), "");
    }
}

TEST(Reader, EachMistakeIsFoundAtItsLineAndOneUndoableClickClearsIt) {
    for (const auto& [id, line, text] : mistakes) {
        SCOPED_TRACE(text);
        const Folder folder;
        TestEditor app(folder);
        Editor& editor = app.editor;
        ASSERT_NO_THROW(app.paste(std::string(text)));
        const Scene before = editor.scene();
        EXPECT_TRUE(holds(findingsIn(before), fmt::format("{}@{}:", id, line)));
        const Survey survey = surveyOf(before, {});
        const std::vector<Finding>& findings = survey.diagnoses[0].findings;
        if (const auto found = std::ranges::find(findings, id, &Finding::id); found != findings.end()) {
            applyFix(editor, survey.shots[0], *found);
            EXPECT_FALSE(holds(findingsIn(editor.scene()), found->define.empty() ? id : found->message))
                << editor.scene().source->text;
            editor.history().undo();
            EXPECT_EQ(editor.scene(), before);
        }
    }
}

dmat4 projectionIn(std::string_view text, std::string defines = {}) {
    return *shotsOf(read(text, std::move(defines)), {})[0].clipFromEye;
}

TEST(Reader, MatricesAreWhatTheCodeReallyComputes) {
    EXPECT_TRUE(same(projectionIn("auto p = glm::perspective(60.0f, 1.5f, 1.f, 9.f);"),
                     glm::perspective(60.0, 1.5, 1.0, 9.0)));
    EXPECT_TRUE(
        same(projectionIn("auto p = glm::ortho(0, 640, 0, 480);"), dmat4(glm::ortho(0, 640, 0, 480))));
    EXPECT_TRUE(same(projectionIn("auto p = glm::ortho<float>(0, 640, 0, 480);"),
                     glm::ortho(0.0, 640.0, 0.0, 480.0)));
    EXPECT_TRUE(same(projectionIn("gluPerspective(90, 1280 / 720, 1, 9);"),
                     glm::perspective(glm::radians(90.0), 1.0, 1.0, 9.0)));
    EXPECT_TRUE(same(projectionIn("let p = perspective(90, 1280 / 720, 1, 9);"),
                     glm::perspective(glm::radians(90.0), 16.0 / 9, 1.0, 9.0)));
    EXPECT_TRUE(same(projectionIn("glFrustum(-1, 1, -1, 1, 0, 9);"), dmat4(1)));
    EXPECT_TRUE(same(projectionIn("glOrtho(0, 2, 0, 2, 1, 9); glOrtho(0, 4, 0, 4, 1, 9);"),
                     glm::ortho(0., 2., 0., 2., 1., 9.) * glm::ortho(0., 4., 0., 4., 1., 9.)));
    EXPECT_TRUE(same(projectionIn("#define GLM_FORCE_DEPTH_ZERO_TO_ONE\nubo.proj = glm::perspective(1.f, "
                                  "1.f, 1.f, 9.f);\nubo.proj[1][1] *= -1;"),
                     scaling({1, -1, 1}) * glm::perspectiveZO(1.0, 1.0, 1.0, 9.0)));
}

TEST(Reader, OpenNamesAndBranchesAreShownAndCanBeDefined) {
    constexpr std::string_view text =
        "if (deep) gluPerspective(fov, 1, 1, 9); else glOrtho(-r, r, -r, r, 1, 9);\nunrelated = x * y;";
    const Reading reading = *read(text).source->reading;
    ASSERT_EQ(reading.openNames.size(), 2);
    EXPECT_TRUE(holds(findingsIn(read(text)), "\"deep\" has no value in the text; it is taken as true"));
    EXPECT_TRUE(same(projectionIn(text, "deep=false\nr=4"), glm::ortho(-4.0, 4.0, -4.0, 4.0, 1.0, 9.0)));
    EXPECT_TRUE(holds(errorOf([&] { read(text, "fov=wide"); }), "--define fov=wide"));
}

TEST(Reader, NoCameraCallIsSkippedSilently) {
    const std::string good = "gluPerspective(45, 1, 1, 9);\n";
    EXPECT_TRUE(holds(findingsIn(read(good + "gluLookAt(1, 2, 3);")), "unread-call@2"));
    EXPECT_TRUE(holds(findingsIn(read(good + "v = bx::mtxLookAt(a, b, c);")), "unread-call@2"));
    EXPECT_TRUE(
        holds(findingsIn(read(good + "gluLookAt(1, 2, 1.0 / 0, 0, 0, 0, 0, 1, 0);")), "unread-call@2"));
    EXPECT_TRUE(
        holds(findingsIn(read(good + "void keys() { glOrtho(0, 1, 0, 1, 0, 1); }")), "unused-call@2"));
    EXPECT_TRUE(holds(errorOf([] { read("int main() { return 0; }"); }), "no camera call"));
}

TEST(Reader, ACameraBehindAMenuIsSaidToBeUnjudged) {
    const std::string menu = "int state = 0; if (state == 0) glOrtho(-1, 1, -1, 1, -1, 1);\n";
    EXPECT_TRUE(holds(findingsIn(read(menu + "else gluPerspective(45, 1, 1, 9);")), "unused-call@2"));
    EXPECT_FALSE(holds(findingsIn(read(menu + "else glOrtho(-2, 2, -2, 2, -1, 1);")), "unused-call"));
}

TEST(Reader, ABranchThatWasGuessedIsNotSaidToBeUnreachable) {
    const Scene scene =
        read("if (mode == 0) glOrtho(-1, 1, -1, 1, -1, 1); else gluPerspective(45, 1, 1, 9);");
    const std::vector<Finding>& findings = scene.source->reading->views.begin()->second.findings;
    const auto unused = std::ranges::find(findings, "unused-call", &Finding::id);
    ASSERT_NE(unused, findings.end());
    EXPECT_TRUE(holds(unused->message, "Frusta did not reach this gluPerspective"));
}

TEST(Reader, RunawayTextIsRefusedOrLeftUndecided) {
    std::string macros = "#define A0 1\n";
    std::string calls = "void f0() { glutSolidCube(1); }\n";
    for (int i = 1; i < 60; ++i) {
        macros += fmt::format("#define A{0} A{1} + A{1}\n", i, i - 1);
        calls += fmt::format("void f{0}() {{ f{1}(); f{1}(); }}\n", i, i - 1);
    }
    EXPECT_TRUE(holds(errorOf([&] { read(macros + "gluPerspective(A59, 1, 1, 9);"); }), "without end"));
    EXPECT_EQ(surveyOf(read(calls), {}).diagnoses[0].verdict, Verdict::Undecided);
    EXPECT_TRUE(holds(errorOf([] { read("gluPerspective" + std::string(201, '(')); }), "200 levels"));
    EXPECT_TRUE(holds(errorOf([] { read("x = " + std::string(100'000, '!') + "y;"); }), "200 levels"));
    EXPECT_NO_THROW(read("#define A A\nvoid f() { f(); for (;;) gluPerspective(45, A, 1, 9); }"));
}

TEST(PastedMatrix, GivesBackItsArgumentsHoweverItWasPrinted) {
    const Perspective wanted{70, 1, 1, 50};
    for (const std::string& text :
         {glm::to_string(glm::mat4(*projectionMatrix(wanted))),
          std::string("array([[ 1.428148 ,  0.,  0.,  0.],\n [ 0., 1.428148, 0., 0.],\n [0., 0., -1.0408163, "
                      "-2.0408163],\n [0., 0., -1., 0.]], dtype=float32)"),
          std::string(
              "$1 = {1.42814803, 0, 0, 0, 0, 1.42814803, 0, 0, 0, 0, -1.04081631, -1, 0, 0, -2.04081631, 0}"),
          std::string("[0] = {x=1.428 y=0 z=0 w=0}\n[1] = {x=0 y=1.428 z=0 w=0}\n[2] = {x=0 y=0 z=-1.041 "
                      "w=-1}\n[3] = {x=0 y=0 z=-2.041 w=0}")}) {
        EXPECT_EQ(read(text).views[0].projection, Projection(wanted)) << text;
        EXPECT_EQ(findingsIn(read(text), Severity::Warning), "") << text;
    }
    EXPECT_EQ(read(glm::to_string(glm::lookAt(glm::vec3(6, 9, 10), glm::vec3(0), glm::vec3(0, 0, 1))))
                  .views[0]
                  .camera,
              Camera(LookAt{{6, 9, 10}, {0, 0, 0}, {0, 0, 1}}));
    EXPECT_EQ(read(glm::to_string(glm::frustum(-1.F, 3.F, -1.F, 2.F, 5.F, 50.F))).views[0].projection,
              Projection(Frustum{{-1, 3, -1, 2, 5, 50}}));
    EXPECT_EQ(read(glm::to_string(glm::ortho(-3.F, 3.F, -3.F, 3.F, 1.F, 50.F))).views[0].projection,
              Projection(Ortho()));
}

TEST(PastedMatrix, NoticesAnotherDepthConvention) {
    for (const Convention convention : {Convention{Api::Vulkan}, Convention{Api::Vulkan, false, true},
                                        Convention{Api::Direct3d}, Convention{Api::Vulkan, true}}) {
        const Perspective wanted{45, 16.0 / 9, 0.1, 100};
        const View view = read(glm::to_string(*projectionMatrix(wanted, convention))).views[0];
        EXPECT_EQ(view.convention, convention);
        EXPECT_EQ(view.projection, Projection(wanted));
    }
}

} // namespace
} // namespace frusta::test

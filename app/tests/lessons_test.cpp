#include "scene/lessons.h"

#include "scene/anchors.h"
#include "scene/scene_file.h"
#include "tests/real_window.h"

#include <sstream>

namespace frusta::test {
namespace {

TEST(Lessons, EachRendersSavesAndHasNoUnintendedFault) {
    std::istringstream list(runFrusta(Folder(), {"lessons"}).out);
    EXPECT_GE(lessons().size(), 24);
    for (const Lesson& lesson : lessons()) {
        SCOPED_TRACE(lesson.name);
        std::string line;
        std::getline(list, line);
        EXPECT_TRUE(line.starts_with(std::string(lesson.name) + " "));
        const Scene scene = lessonScene(lesson.name);
        EXPECT_GT(scene.notes.size(), 100);
        EXPECT_EQ(scene.notes.ends_with('?'),
                  !scene.answer.empty() && lesson.name != "triangle" && lesson.name != "snowman");
        EXPECT_EQ(sceneOf(sceneText(scene, {})), scene);
        const Survey survey = surveyOf(scene, {{1120, 700}});
        for (const Diagnosis& diagnosis : survey.diagnoses) {
            for (const Finding& finding : diagnosis.findings) {
                const bool taught = finding.id == "distorted" ? lesson.name == "aspect-ratio"
                                                              : lesson.name == "depth-precision";
                EXPECT_TRUE(finding.severity == Severity::Note ||
                            (finding.severity == Severity::Warning && taught))
                    << finding.message;
            }
        }
        // A diagram with annotations may have no objects.
        EXPECT_GT(rendered(scene, {560, 350}, {.bare = scene.annotations.empty(), .transparent = true})
                      .count([](Color c) { return c.a > 0; }),
                  2000);
    }
}

/// A lesson after `settings`, as what its notes tell the reader to drag would leave it.
struct Followed {
    explicit Followed(std::string_view lesson, const std::vector<std::string>& settings = {})
        : scene(sceneOf(sceneText(lessonScene(lesson), {}), settings)),
          survey(surveyOf(scene, {{1280, 720}})) {}

    [[nodiscard]] dvec3 at(std::string_view place) const {
        return Locator(scene, *survey.world, survey.shots).find(parsePlace(place)).value();
    }
    [[nodiscard]] const Shot& shot(std::string_view view) const {
        return survey.shots[viewNamed(scene, view)];
    }
    [[nodiscard]] dvec2 pixel(std::string_view view, std::string_view place) const {
        return transformed(shot(view).windowFromNdc() * *shot(view).clipFromScene(), at(place));
    }

    Scene scene;
    Survey survey;
};

TEST(Lessons, WhatTheNotesOnTransformsAndCamerasPromiseHappens) {
    const Followed stood("shapes", {"cone.transform=[{ rotate = [-90, 1, 0, 0] }]"});
    EXPECT_TRUE(same(stood.at("cone.point(0, 0, 1)"), {0, 1, 0}));

    const Followed order("transform-order");
    EXPECT_TRUE(same(order.at("turned first.point(1.7, 0.4, 0)"), {3.6, 1.7, 0}));
    EXPECT_TRUE(same(order.at("moved first.point(1.7, 0.4, 0)"), {-0.4, 5.7, 0}));

    const Followed up("up-vector");
    EXPECT_TRUE(same(up.shot("up is y").eyeFromWorld, up.shot("the same v").eyeFromWorld));

    const auto above = [](const char* yaw, const char* roll) {
        return Followed("euler-orbit", {"camera.camera.pitch=90", yaw, roll}).shot("camera").eyeFromWorld;
    };
    EXPECT_TRUE(same(above("camera.camera.yaw=30", "camera.camera.roll=0"),
                     above("camera.camera.yaw=0", "camera.camera.roll=30")));

    const Followed views("multiview");
    const auto dot = [&views](const char* view) { return views.pixel(view, "house.corner(2)"); };
    EXPECT_NEAR(dot("top").x, dot("front").x, 0.5);
    EXPECT_NEAR(dot("bottom").x, dot("front").x, 0.5);
    for (const char* view : {"left", "right", "back"}) {
        EXPECT_NEAR(dot(view).y, dot("front").y, 0.5) << view;
    }
    EXPECT_GT(dot("top").y, dot("front").y);
    EXPECT_GT(dot("right").x, dot("front").x);
}

TEST(Lessons, WhatTheNotesOfTheDiagramsPromiseHappens) {
    const auto film = [](const Followed& any) { return any.at("camera.film(letter.corner(8))"); };
    EXPECT_LT(std::max(film(Followed("pinhole")).x, film(Followed("pinhole")).y), 0);
    EXPECT_LT(film(Followed("pinhole", {"camera.projection.near=4.5"})).y, film(Followed("pinhole")).y);

    const auto height = [](const std::vector<std::string>& settings) {
        return Followed("similar-triangles", settings).at("camera.image(tree.corner(2))").y;
    };
    EXPECT_NEAR(height({"camera.projection.near=4.5"}) / height({}), 1.5, 1e-9);
    EXPECT_NEAR(height({"tree.transform=[{ translate = [0, 0, -7.2] }]"}) / height({}), 0.5, 1e-9);

    const Followed still("projectors");
    const Followed nearer("projectors", {"triangle.transform.0.translate.z=2"});
    EXPECT_GT(nearer.at("perspective.image(triangle.corner(2))").y,
              still.at("perspective.image(triangle.corner(2))").y + 0.1);
    EXPECT_TRUE(same(nearer.at("orthographic.image(triangle.corner(2))"),
                     still.at("orthographic.image(triangle.corner(2))")));

    const Followed frustum("frustum-matrix", {"frustum.projection.right=2"});
    EXPECT_TRUE(
        same(transformed(*frustum.shot("frustum").clipFromScene(), frustum.at("frustum.near.top_right")),
             {1, 1, -1}));

    EXPECT_NEAR(Followed("fovy", {"camera.projection.fovy=90"}).at("camera.near.top").y, 3.4, 1e-9);
    EXPECT_LT(glm::distance(Followed("fovy", {"camera.projection.near=2"}).pixel("camera", "house.corner(0)"),
                            Followed("fovy").pixel("camera", "house.corner(0)")),
              1e-6);

    const Followed level("up-and-v", {"camera.camera.eye.y=0"});
    EXPECT_TRUE(same(level.at("camera.up"), level.at("camera.eye(0, 1, 0)")));
    EXPECT_TRUE(same(Followed("up-and-v", {"camera.camera.up.z=-0.5"}).shot("camera").eyeFromWorld,
                     Followed("up-and-v").shot("camera").eyeFromWorld));

    const auto width = [](const Followed& any) {
        return any.pixel("screen", "house.corner(1)").x - any.pixel("screen", "house.corner(0)").x;
    };
    EXPECT_GT(
        width(Followed("window-to-viewport", {"screen.projection.right=5.5", "screen.projection.top=4.5"})),
        1.1 * width(Followed("window-to-viewport")));

    // Swung fully open, the top pane lies in the plane of the front one.
    const Followed open("glass-box", {"top pane.transform.1.angle=90"});
    EXPECT_NEAR(open.at("top pane.point(1, 0, -3)").z, open.at("front pane.origin").z, 1e-9);

    const Followed tree("projection-tree");
    for (const char* leaf : {"isometric", "dimetric", "trimetric", "cavalier", "cabinet", "one-point",
                             "two-point", "three-point"}) {
        EXPECT_EQ(tree.shot(leaf).kind().name, leaf);
    }
}

bool isOrange(Color color) {
    return color.r > color.b + 80;
}

TEST(Pixels, FacesFightWhenNearIsSmallAndReversedFloatsCureIt) {
    const auto poster = [](const char* view, double near, DepthFormat format) {
        Scene scene = lessonScene("depth-precision");
        View only = scene.views[viewNamed(scene, view)];
        only.projection = withDepthRange(only.projection, near, 20);
        only.depthBuffer = format;
        scene.views = {only};
        scene.look = {};
        return static_cast<double>(rendered(scene, {300, 300}, {.bare = true}).count(isOrange));
    };
    const double whole = poster("near 2", 2, DepthFormat::Bits24);
    EXPECT_NEAR(poster("near 2", 2, DepthFormat::Bits16) / whole, 1, 0.03);
    EXPECT_LT(poster("near 2", 0.01, DepthFormat::Bits16) / whole, 0.7);
    EXPECT_LT(poster("near 2", 1e-5, DepthFormat::Bits24) / whole, 0.7);
    EXPECT_NEAR(poster("near 0.01, cured", 1e-5, DepthFormat::Float) / whole, 1, 0.03);
}

TEST(Pixels, TheDepthViewShowsTheStoredValue) {
    const Scene scene = sceneOf(snowman, {"side.show_depth=true"});
    EXPECT_NEAR(rendered(scene, {600, 400}, {.bare = true}).at({100, 200}).r, 0.125 * 255, 2);
}

TEST(Pixels, EachApiShowsItsOwnPicture) {
    const auto door = [](const std::vector<std::string>& settings) {
        const Image image = rendered(sceneOf("[[view]]\nname = 'v'", settings), {200, 200}, {.bare = true});
        return glm::sign(image.middleOf([](Color color) { return color.b > color.r + 20; }) - 100.0);
    };
    EXPECT_EQ(door({}), dvec2(-1, -1));
    EXPECT_EQ(door({"v.reversed_z=true"}), dvec2(-1, -1));
    EXPECT_EQ(door({"v.convention=vulkan"}), dvec2(-1, 1));
    EXPECT_EQ(door({"v.convention=vulkan", "v.flip_y=true"}), dvec2(-1, -1));
    EXPECT_EQ(door({"v.convention=direct3d"}), dvec2(1, -1));
    EXPECT_EQ(door({"v.convention=direct3d", "v.camera.type=steps", "v.projection.type=matrix"}),
              dvec2(1, -1));
}

TEST(Window, HandlesAreDraggedAndPointsPicked) {
    const Folder folder;
    RealWindow window(folder, {"--lesson", "near-far"});
    const double unit = (window.middleOf("handle.eye") - window.middleOf("handle.center")).x / 8.0;
    window.drag("handle.near", {20, 0});
    EXPECT_LT(std::stod(window.shown("projection.near")), 4.4 - 10 / unit);
    window.key("ctrl+z");
    window.drag("handle.eye", {-40, -40});
    EXPECT_NEAR(std::stod(window.shown("camera.eye.y")), 40 / unit, 0.02);
    window.click("tab.Trace");
    window.click("view.camera");
    EXPECT_EQ(window.shown("trace.verdict"), "Inside the view volume.");
    const Scene scene = window.saved();
    EXPECT_EQ(scene.trace->object, "ball 2");
    EXPECT_NEAR(glm::length(scene.trace->point), 1, 0.01);
}

TEST(Window, OneClickAddsAnObserverWhoseStageSlidesAndPlays) {
    const Folder folder;
    RealWindow window(folder, {"--set", "perspective.turntable.speed=0"});
    window.click("tools.Observe");
    const Image before = window.pixelsOf("view.observer");
    window.hover("projection.fovy");
    EXPECT_GT(differingShare(before, window.pixelsOf("view.observer"), 20), 0.02);
    const Rect slider = window.placeOf("stage.slider");
    window.clickAt(slider.origin + ivec2(8 + (slider.size.x - 16) * 3 / 4, 10));
    EXPECT_EQ(window.saved().views[4].stage, 3);
    window.click("stage.eye");
    EXPECT_EQ(window.saved().views[4].stage, 2);
    window.click("stage.play");
    EXPECT_TRUE(eventually([&] { return window.shown("stage.slider") == "1.00"; }));
}

TEST(Window, AnObserverTurnsSideOnAndKeepsTheEyeInSightUnderAPreset) {
    const Folder folder;
    RealWindow window(folder, {"--lesson", "look-at"});
    window.key("Tab");
    const auto seen = [&window](bool center) {
        const std::vector<Shot> shots = shotsOf(window.saved(), {{1120, 760}});
        const LookAt pose = std::get<LookAt>(shots[0].view.camera);
        return transformed(*shots[1].clipFromScene(), center ? pose.center : pose.eye);
    };
    window.click("tools.Side-on");
    EXPECT_NEAR(seen(false).y, seen(true).y, 1e-3);
    EXPECT_NEAR(seen(false).z, seen(true).z, 1e-3);
    EXPECT_GT(seen(false).x, -1);
    EXPECT_LT(seen(false).x, seen(true).x - 0.5);
    window.click("tools.Preset");
    window.click("tools.Preset.top");
    EXPECT_LT(std::max(std::abs(seen(false).x), std::abs(seen(false).y)), 1);
}

TEST(Window, ViewsAreAddedComparedAndNamedLive) {
    const Folder folder;
    RealWindow window(folder);
    window.key("ctrl+t");
    EXPECT_EQ(window.shown("tools.kind"), "isometric");
    window.drag("view.isometric", {30, 0});
    EXPECT_EQ(window.shown("tools.kind"), "trimetric");
    window.click("tab.Compare");
    window.click("compare.compare.choose");
    window.click("compare.compare.perspective");
    const auto marked = [](Color color) { return color.r > color.b + 25; };
    EXPECT_GT(window.pixelsOf("compare.A.P[2][3]").count(marked), 500);
    EXPECT_EQ(window.pixelsOf("compare.A.P[1][0]").count(marked), 0);
    window.click("view.perspective", 2);
    window.key("ctrl+w");
    const Scene scene = window.saved();
    EXPECT_EQ(scene.views.size(), 4);
    EXPECT_EQ(scene.views[3].compare, "");
    window.click("tab.Camera");
    window.click("tools.Preset");
    window.click("tools.Preset.cabinet");
    EXPECT_TRUE(window.has("view.cabinet"));
}

TEST(Window, APresentationPagesThroughAFolderAndHidesAnswers) {
    const Folder folder;
    folder.write("talk/2.toml", "[[view]]\nname = 'first'");
    folder.write("talk/10.toml", "notes = 'Why?'\nanswer = 'Because.'\n[[view]]\nname = 'second'");
    RealWindow window(folder, {"--present", "talk"});
    EXPECT_TRUE(eventually([&] { return window.placeOf("view.first").size == ivec2(1920, 1080); }));
    EXPECT_FALSE(window.has("tab.Camera"));
    window.drag("view.first", {50, 0});
    window.key("Next");
    EXPECT_FALSE(window.placeOf("view.second").empty());
    EXPECT_FALSE(window.has("notes.answer"));
    window.key("a");
    EXPECT_EQ(window.shown("notes.answer"), "Because.");
    window.key("Escape");
    EXPECT_FALSE(window.placeOf("tab.Camera").empty());
}

} // namespace
} // namespace frusta::test

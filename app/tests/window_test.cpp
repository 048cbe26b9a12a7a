#include "tests/real_window.h"

#include <fstream>

namespace frusta::test {
namespace {

const Words still{"--set", "perspective.turntable.speed=0"};

bool isRoof(Color color) {
    return color.r > color.g + 50 && color.r > color.b + 60 && color.g > 60;
}

LookAt lookAtIn(const Scene& scene, std::size_t view) {
    return std::get<LookAt>(scene.views[view].camera);
}

TEST(Window, StartsWithTheHouseInFourViewsAndItsMatrices) {
    const Folder folder;
    RealWindow window(folder);
    for (const char* view : {"view.top", "view.right", "view.perspective"}) {
        EXPECT_GT(window.pixelsOf(view).count(isRoof), 3000) << view;
    }
    EXPECT_EQ(window.shown("matrix.P[1][1]"), "1.428");
    EXPECT_EQ(window.shown("matrix.V[3][2]"), "−5.000");
    EXPECT_TRUE(window.has("matrix.P·V·M[3][3]"));
}

TEST(Window, SpacePausesAndOnlyChangedViewsArePainted) {
    const Folder folder;
    RealWindow window(folder);
    const std::string angle = window.shown("matrix.M[0][0]");
    EXPECT_TRUE(eventually([&] { return window.shown("matrix.M[0][0]") != angle; }));
    window.key("space");
    // Once the glow has faded and the picture is smooth, no frame at all is drawn.
    EXPECT_TRUE(window.fallsIdle());
    const int painted = std::stoi(window.shown("painted"));
    window.hover("menu.File");
    EXPECT_EQ(std::stoi(window.shown("painted")), painted);
    window.enter("projection.near", "1.5");
    const int more = std::stoi(window.shown("painted")) - painted;
    EXPECT_TRUE(more >= 1 && more <= 3) << more;
}

TEST(Window, DrawingOnlyWhatChangedGivesThePictureThatDrawingAllDoes) {
    const Folder folder;
    RealWindow window(folder, {"--lesson", "snowman"});
    window.key("x");
    const Rect whole{{0, 0}, {1600, 874}}; // Less the status line, whose notices come and go by the clock.
    ASSERT_TRUE(window.fallsIdle());
    const long drawn = std::stol(window.shown("drawn"));
    window.hover("menu.File");
    EXPECT_LT(std::stol(window.shown("drawn")) - drawn, 1600 * 900 / 10);

    const std::vector<std::function<void()>> steps{[&] { window.drag("view.side", {30, 20}); },
                                                   [&] { window.click("menu.Lessons"); },
                                                   [&] { window.key("Escape"); },
                                                   [&] { window.click("tab.Style"); },
                                                   [&] { window.key("ctrl+e"); },
                                                   [&] { window.click("dialog.drawing.lines"); },
                                                   [&] { window.click("dialog.theme.dark"); },
                                                   [&] { window.key("Escape"); },
                                                   [&] { window.key("m"); }};
    for (std::size_t i = 0; i < steps.size(); ++i) {
        steps[i]();
        ASSERT_TRUE(window.fallsIdle());
        const Image patched = window.pixelsIn(whole);
        const long before = std::stol(window.shown("drawn"));
        window.uncover();
        EXPECT_GE(std::stol(window.shown("drawn")) - before, 1600 * 900);
        EXPECT_EQ(differingShare(patched, window.pixelsIn(whole), 0), 0) << "step " << i;
    }
}

TEST(Window, ATypedNumberChangesThePictureTheMatrixAndTheFile) {
    const Folder folder;
    RealWindow window(folder, still);
    const std::size_t before = window.pixelsOf("view.perspective").count(isRoof);
    window.enter("projection.fovy", "90");
    EXPECT_EQ(window.shown("matrix.P[1][1]"), "1.000");
    EXPECT_LT(window.pixelsOf("view.perspective").count(isRoof), before * 6 / 10);
    window.enter("camera.eye.x", "1,5");
    window.enter("camera.eye.y", "five");
    EXPECT_TRUE(holds(window.shown("status"), "\"five\" is not a number"));
    const Scene scene = window.saved();
    EXPECT_EQ(lookAtIn(scene, 3).eye, dvec3(1.5, 0, 5));
    EXPECT_EQ(std::get<Perspective>(scene.views[3].projection).fovy, 90);
}

TEST(Window, TabGoesOnToTheNextNumber) {
    const Folder folder;
    RealWindow window(folder, still);
    window.click("camera.eye.x", 2);
    window.type("1\t2\t7");
    window.key("Return");
    EXPECT_EQ(lookAtIn(window.saved(), 3).eye, dvec3(1, 2, 7));
}

TEST(Window, OneDragIsOneUndoStep) {
    const Folder folder;
    RealWindow window(folder, still);
    window.drag("projection.fovy", {40, 0});
    EXPECT_EQ(window.shown("projection.fovy"), "90.0°");
    window.drag("view.perspective", {-100, 0});
    EXPECT_GT(lookAtIn(window.saved(), 3).eye.x, 2);
    window.key("ctrl+z");
    EXPECT_EQ(window.shown("camera.eye.x"), "0.00");
    EXPECT_EQ(window.shown("projection.fovy"), "90.0°");
    window.key("ctrl+z");
    EXPECT_EQ(window.shown("projection.fovy"), "70.0°");
    window.key("ctrl+shift+z");
    EXPECT_EQ(window.shown("projection.fovy"), "90.0°");
}

TEST(Window, ALockedViewPansUnderTheHandThenZoomsMaximisesAndResets) {
    const Folder folder;
    RealWindow window(folder, still);
    const dvec2 roof = window.pixelsOf("view.top").middleOf(isRoof);
    window.drag("view.top", {60, 30});
    EXPECT_LT(glm::distance(window.pixelsOf("view.top").middleOf(isRoof), roof + dvec2(60, -30)), 1.5);
    window.xdotool({"click", "4"});
    const Scene scene = window.saved();
    EXPECT_EQ(lookAtIn(scene, 0).eye - lookAtIn(scene, 0).center, dvec3(0, 5, 0));
    EXPECT_NEAR(volumeOf(scene.views[0].projection).top, 3 / 1.1, 0.01);
    window.click("view.top", 2);
    EXPECT_FALSE(window.has("view.front"));
    window.key("r");
    EXPECT_EQ(window.saved().views[0], defaultScene().views[0]);
}

TEST(Window, ResizingNeitherDistortsNorDrifts) {
    const Folder folder;
    RealWindow window(folder, still);
    const std::string cell = window.shown("matrix.P[0][0]");
    for (const ivec2 size : {ivec2(900, 1000), ivec2(1, 1), ivec2(1280, 720)}) {
        window.resize(size);
    }
    // The roof is 2.4 by 3.2 of a window that is 6 high, less its outline.
    const double unit = window.placeOf("view.top").size.y / 6.0;
    EXPECT_NEAR(window.pixelsOf("view.top").count(isRoof) / (2.4 * 3.2 * unit * unit), 0.97, 0.03);
    window.resize({1600, 900});
    EXPECT_EQ(window.shown("matrix.P[0][0]"), cell);
    EXPECT_NEAR(std::stod(window.shown("projection.aspect")), window.placeOf("view.perspective").aspect(),
                0.01);
    EXPECT_EQ(window.saved().views[3].projection, Projection(Perspective()));
}

TEST(Window, HoveringExplainsArgumentsAndCells) {
    const Folder folder;
    RealWindow window(folder, still);
    const auto glows = [](Color color) { return color.r > color.b + 25; };
    window.hover("projection.near");
    EXPECT_TRUE(holds(window.shown("hint"), "nearest thing drawn"));
    EXPECT_GT(window.pixelsOf("matrix.P[2][2]").count(glows), 500);
    EXPECT_EQ(window.pixelsOf("matrix.P[1][1]").count(glows), 0);
    window.hover("matrix.P[1][1]");
    EXPECT_TRUE(holds(window.shown("matrix.formula"), R"(\frac{1}{\tan(70°/2)})"));
}

TEST(Window, ADegenerateCameraIsExplained) {
    const Folder folder;
    RealWindow window(folder, still);
    window.enter("camera.eye.z", "0");
    EXPECT_TRUE(holds(window.shown("status"), "eye and center are both (0, 0, 0)"));
    EXPECT_EQ(window.shown("matrix.V"), "does not exist");
    window.drag("view.perspective", {30, 30});
    window.enter("projection.aspect", "0");
    EXPECT_EQ(window.shown("matrix.P"), "does not exist");
}

TEST(Window, ObjectsAreAddedRecolouredTransformedAndRemoved) {
    const Folder folder;
    RealWindow window(folder, still);
    window.click("tab.Objects");
    window.click("objects.Add");
    window.click("objects.Add.teapot");
    window.click("objects.object.color.#6cbf9a");
    window.click("objects.object.steps.+ rotate");
    window.enter("objects.object.steps.0.angle", "45");
    window.click("objects.object.steps.0.down");
    window.click("objects.list.house");
    window.click("objects.Remove");
    const Scene scene = window.saved();
    ASSERT_EQ(scene.objects.size(), 1);
    EXPECT_EQ(scene.objects[0].color, rgb(0x6cbf9a));
    ASSERT_EQ(scene.objects[0].transform.size(), 2);
    EXPECT_EQ(scene.objects[0].transform[1], rotateStep(45, {0, 1, 0}));
}

TEST(Window, UnsavedWorkIsAskedAbout) {
    const Folder folder;
    RealWindow window(folder, still);
    window.enter("projection.far", "20");
    window.key("ctrl+n");
    window.click("dialog.Cancel");
    EXPECT_EQ(window.shown("projection.far"), "20.00");
    window.key("ctrl+q");
    window.click("dialog.Save");
    window.type("kept");
    window.key("Return");
    EXPECT_EQ(window.process().wait().status, 0);
    EXPECT_TRUE(holds(folder.read("kept.toml"), "far = 20"));
}

TEST(Window, ABadFileLeavesTheSceneUntouched) {
    const Folder folder;
    folder.write("bad.toml", "[[view]]\ncamra = 1\n");
    RealWindow window(folder, {"--set", "perspective.projection.far=20"});
    window.key("ctrl+o");
    window.type("bad.toml");
    window.key("Return");
    EXPECT_TRUE(holds(window.shown("dialog.message"), "bad.toml:2: \"camra\""));
    window.key("Escape");
    EXPECT_EQ(window.shown("projection.far"), "20.00");
}

TEST(Window, ADroppedBunnyShowsInAllFourViews) {
    const Folder folder;
    std::filesystem::copy(STANFORD_BUNNY, folder / "the bunny.obj");
    RealWindow window(folder);
    window.drop(folder / "the bunny.obj");
    const auto isFur = [](Color color) { return color.b > color.r + 30; };
    for (const char* view : {"view.top", "view.right", "view.front", "view.perspective"}) {
        EXPECT_TRUE(eventually([&] {
            return !window.has("dialog.title") && window.pixelsOf(view).count(isFur) > 8000;
        })) << view;
    }
    EXPECT_EQ(window.saved().objects[0].name, "the bunny");
    EXPECT_TRUE(holds(folder.read("saved.toml"), "path = \"the bunny.obj\""));
}

TEST(Window, TheScreenshotKeyNeverOverwritesAndSaysWhere) {
    const Folder folder;
    folder.write("frusta-001.png", "mine");
    RealWindow window(folder, still);
    window.key("F12");
    EXPECT_TRUE(
        eventually([&] { return bool(holds(window.shown("status"), utf8Of(folder / "frusta-002.png"))); }));
    EXPECT_EQ(folder.read("frusta-001.png"), "mine");
    const Image image = readPng(folder / "frusta-002.png");
    EXPECT_EQ(image.size, window.placeOf("view.top").size * 2);
    EXPECT_GT(image.count(isRoof), 20000);
}

} // namespace
} // namespace frusta::test

#include "base/numbers.h"
#include "base/text.h"
#include "scene/lessons.h"
#include "tests/fixed_function.h"
#include "tests/real_window.h"

namespace frusta::test {
namespace {

/// A 1366 by 768 screen, less a panel and a title bar.
constexpr ivec2 laptop(1366, 700);

Words onLaptop(Words arguments = {}) {
    arguments.insert(arguments.begin(), {"--size", fmt::format("{}x{}", laptop.x, laptop.y)});
    return arguments;
}

bool inFullSight(RealWindow& window, const std::string& widget) {
    return window.has(widget) && window.placeOf(widget).end().y <= window.placeOf("status").origin.y;
}

dmat4 shownMatrix(RealWindow& window, const std::string& name) {
    dmat4 matrix;
    for (int i = 0; i < 16; ++i) {
        matrix[i / 4][i % 4] =
            parseNumber(window.shown(fmt::format("{}[{}][{}]", name, i / 4, i % 4))).value();
    }
    return matrix;
}

TEST(Window, OnALaptopEveryLessonShowsItsNumbersWithoutScrollingOrSmallPrint) {
    const Folder folder;
    RealWindow window(folder, onLaptop());
    for (const Lesson& lesson : lessons()) {
        window.key("Next");
        ASSERT_TRUE(eventually([&] {
            return window.shown("notes.text") == replaced(lessonScene(lesson.name).notes, "\n", " ");
        }));
        if (!lessonScene(lesson.name).tasks.empty()) {
            EXPECT_TRUE(inFullSight(window, "task.Check")) << lesson.name;
            window.click("task.Explore");
        }
        // K and [R | t] take the room of M and the product.
        const char* last = window.has("matrix.K") ? "matrix.[R | t][3][2]" : "matrix.P·V·M[3][3]";
        EXPECT_TRUE(inFullSight(window, "tools.Fit") && inFullSight(window, last)) << lesson.name;
        EXPECT_GE(std::stod(window.shown("smallest text")), 11) << lesson.name;
        if (lessonScene(lesson.name).trace) {
            window.key("ctrl+4");
            EXPECT_TRUE(inFullSight(window, "trace.window")) << lesson.name;
        }
    }
    window.key("F1");
    EXPECT_EQ(window.shown("dialog.sheet"), "fits");
    window.xdotool({"key", "Escape", "ctrl+e"});
    EXPECT_EQ(window.shown("dialog.sheet"), "fits");
}

TEST(Window, OnALaptopTheLessonOnConventionsShowsItsFourMatrices) {
    const Folder folder;
    RealWindow window(folder, onLaptop({"--lesson", "conventions"}));
    // The cells that differ from OpenGL's are tinted, in the last three.
    const Rect first = window.placeOf("view.OpenGL");
    for (const char* view : {"view.Vulkan", "view.Vulkan, y flipped", "view.Direct3D"}) {
        const Rect picture = window.placeOf(view);
        const Rect beside{picture.origin + ivec2(first.size.x, 0), {250, picture.size.y}};
        EXPECT_GT(window.pixelsIn(beside).count([](Color c) { return c.r > c.b + 25; }), 1000) << view;
    }
}

TEST(Window, ALessonOpensOnTheViewThatItsNotesAreAbout) {
    const Folder folder;
    RealWindow window(folder, onLaptop({"--lesson", "bare-projection"}));
    EXPECT_EQ(window.shown("matrix.P[2][2]"), "1.000");
}

TEST(Window, TheMatricesOfBothTabsTakeTheTracedVertexToItsDot) {
    const Folder folder;
    RealWindow window(folder, onLaptop({"--set", "perspective.turntable={tilt=30,angle=-35,speed=0}", "--set",
                                        "house.transform=[{rotate=[20,0,0,1]}]", "--set",
                                        "trace={object='house',point=[1.2,0.5,1.6]}"}));
    const Rect view = window.placeOf("view.perspective");
    const dvec2 drawn =
        window.pixelsIn(view).middleOf([](Color color) { return difference(color, rgb(0xc2188f)) < 20; });
    EXPECT_TRUE(inFullSight(window, "matrix.window"));
    for (const std::string tab : {"matrix.", "trace."}) {
        const dvec3 predicted =
            gluProjected({1.2, 0.5, 1.6}, shownMatrix(window, tab + "V") * shownMatrix(window, tab + "M"),
                         shownMatrix(window, tab + "P"), {{0, 0}, view.size});
        EXPECT_LT(glm::distance(dvec2(predicted), drawn), 1) << tab;
        EXPECT_EQ(window.shown(tab + "V[3][2]"), "−5.000");
        window.click("tab.Trace");
    }
}

TEST(Window, ASuppliedArgumentIsMarkedTakenOverAndHandedBack) {
    const Folder folder;
    RealWindow window(folder, onLaptop({"--set", "perspective.turntable.speed=0"}));
    const std::string supplied = window.shown("projection.aspect");
    const Image before = window.pixelsOf("view.perspective");
    EXPECT_TRUE(window.has("projection.aspect.supplied"));
    EXPECT_FALSE(window.has("projection.fovy.supplied"));
    window.enter("projection.aspect", "3/10");
    EXPECT_EQ(window.shown("projection.aspect"), "0.30");
    EXPECT_EQ(window.shown("matrix.P[0][0]"), "4.760");
    EXPECT_FALSE(window.has("projection.aspect.supplied"));
    EXPECT_GT(differingShare(before, window.pixelsOf("view.perspective"), 32), 0.2);
    window.key("k");
    EXPECT_TRUE(window.has("dialog.findings.distorted.message"));
    window.key("Escape");
    window.click("projection.Follow the view's shape");
    EXPECT_EQ(window.shown("projection.aspect"), supplied);
    EXPECT_EQ(window.saved().views[3].aspectMode, AspectMode::Expand);
}

TEST(Window, AnObserverChangesNoNumberAndShowsTheObservedOnesFirst) {
    const Folder folder;
    RealWindow window(folder, onLaptop({"--set", "perspective.turntable.speed=0"}));
    window.enter("projection.fovy", "50");
    const dmat4 before = shownMatrix(window, "matrix.P·V·M");
    window.xdotool({"key", "o", "Tab"});
    EXPECT_EQ(window.shown("tools.observed camera"), "on");
    EXPECT_EQ(window.shown("projection.fovy"), "50.0°");
    EXPECT_EQ(shownMatrix(window, "matrix.P·V·M"), before);
    window.enter("camera.eye.z", "6");
    window.click("tools.own camera");
    EXPECT_TRUE(window.has("camera.yaw"));
    EXPECT_EQ(std::get<LookAt>(window.saved().views[3].camera).eye.z, 6);
}

TEST(Window, TheExportStartsFromTheMaximisedViewAndCanKeepItsMatrices) {
    const Folder folder;
    RealWindow window(folder, onLaptop({"--set", "perspective.turntable.speed=0"}));
    window.xdotool({"key", "d", "m"});
    const std::string aspect = shortText(window.placeOf("view.perspective").aspect());
    window.key("ctrl+e");
    EXPECT_TRUE(holds(window.shown("dialog.command"), "--view perspective"));
    EXPECT_TRUE(holds(window.shown("dialog.changes"), "perspective: aspect " + aspect + " → 1.778"));
    window.click("dialog.Keep P as on screen");
    EXPECT_EQ(window.shown("dialog.changes"), "");
    window.xdotool({"key", "Return", "Return"});
    ASSERT_TRUE(eventually([&] { return exists(folder / "figure.png"); }));
    EXPECT_TRUE(holds(runFrusta(folder, {"inspect", "figure.png", "--view", "perspective"}).out,
                      "fovy 70, aspect " + aspect.substr(0, 4)));
    EXPECT_GT(readPng(folder / "figure.png").at({960, 1070}).r, 240)
        << "the window's theme is not the figure's";
}

TEST(Window, ANarrowOneFoldsItsInspectorAway) {
    const Folder folder;
    RealWindow window(folder);
    EXPECT_EQ(window.smallestSize(), ivec2(640, 480));
    window.resize({700, 600});
    EXPECT_FALSE(window.has("tab.Camera"));
    EXPECT_EQ(window.placeOf("view.top").size.x, 350);
    window.click("menu.Inspector");
    EXPECT_TRUE(window.has("projection.fovy"));
    window.key("i");
    window.resize({1200, 600});
    EXPECT_TRUE(window.has("projection.fovy"));
}

} // namespace
} // namespace frusta::test

#include "tests/real_window.h"

#include <csignal>
#include <thread>

namespace frusta::test {
namespace {

const Words standingStill{"--set", "perspective.turntable.speed=0"};

/// Presses Tab until that widget has the focus.
void tabTo(RealWindow& window, const std::string& widget) {
    for (int i = 0; i < 60; ++i) {
        if (window.has("focus") && window.shown("focus") == widget) {
            return;
        }
        window.key("Tab");
    }
    throw std::runtime_error("Tab never reaches " + widget);
}

TEST(Window, FieldsListsAndTabsWorkFromTheKeyboard) {
    const Folder folder;
    RealWindow window(folder, standingStill);
    window.key("Return");
    tabTo(window, "camera.eye.x");
    window.type("1\t2\t14/2");
    window.xdotool({"key", "shift+Tab", "3", "Return", "Right", "Down", "minus", "1", "Return"});
    window.key("ctrl+2");
    window.xdotool({"key", "Return", "m", "i", "n", "e", "Tab"});
    tabTo(window, "camera_from.choose");
    window.xdotool({"key", "Return", "Down", "Escape", "ctrl+Tab", "Return", "Down", "Return"});
    EXPECT_EQ(window.shown("tab.Objects"), "on");
    const Scene scene = window.saved();
    EXPECT_EQ(scene.views[3].camera, Camera(LookAt{{1, 3.1, 7}, {0, -1, 0}}));
    EXPECT_EQ(scene.views[3].name, "mine");
    EXPECT_EQ(scene.views[3].cameraFrom, "");
    EXPECT_EQ(scene.objects.size(), 2);
}

TEST(Window, MenusAndDialogsWorkFromTheKeyboard) {
    const Folder folder;
    RealWindow window(folder, standingStill);
    window.xdotool({"key", "F10", "Right", "Right", "Right"});
    EXPECT_EQ(window.shown("focus"), "menu.Add view");
    window.key("Return");
    EXPECT_TRUE(window.has("view.isometric"));
    window.xdotool({"key", "alt+v", "Escape"});
    EXPECT_FALSE(window.has("menu.Next view"));
    window.key("ctrl+e");
    tabTo(window, "dialog.svg");
    window.key("space");
    tabTo(window, "dialog.width");
    window.type("800\t600\n");
    tabTo(window, "dialog.Export…");
    window.xdotool({"key", "Return", "a", "Return"});
    ASSERT_TRUE(eventually([&] { return exists(folder / "a.svg") && !window.has("dialog.title"); }));
    EXPECT_TRUE(holds(folder.read("a.svg"), "figure 800x600"));
    window.xdotool({"key", "ctrl+o", "Up"});
    EXPECT_EQ(window.shown("focus"), "dialog.a.svg");
    window.key("Return");
    tabTo(window, "dialog.Discard");
    window.key("Return");
    EXPECT_TRUE(eventually([&] { return !window.has("dialog.title"); }));
    window.xdotool({"key", "alt+f", "Up", "Up"});
    EXPECT_EQ(window.shown("focus"), "menu.Open a.svg");
}

TEST(Window, CtrlSSavesWhatIsBeingTypedAndEscapeKeepsCode) {
    const Folder folder;
    RealWindow window(folder);
    window.setClipboard("gluPerspective(45, 2, 1, 9);\n");
    window.key("ctrl+v");
    window.click("code.text");
    window.type("// one");
    EXPECT_TRUE(holds(window.saved().source->text, "// one"));
    window.click("code.text");
    window.type(" two");
    EXPECT_TRUE(holds(window.saved().source->text, "// one two"));
    window.type(" three");
    window.key("Escape");
    window.click("projection.far", 2);
    window.type("33");
    const Scene scene = window.saved();
    EXPECT_TRUE(holds(scene.source->text, "// one two three"));
    EXPECT_EQ(volumeOf(scene.views[0].projection).zFar, 33);
}

TEST(Window, ModifiersDoNotStick) {
    const Folder folder;
    RealWindow window(folder, standingStill);
    const std::string capsLock = "66";
    window.run({"setxkbmap", "-option", "ctrl:nocaps"});
    window.hover("view.top");
    // No other key may come between, since it would put things right.
    window.xdotool({"keydown", capsLock, "key", "t", "keyup", capsLock, "key", capsLock, "click", "4"});
    Scene scene = window.saved();
    EXPECT_EQ(scene.views.size(), 5);
    EXPECT_EQ(scene.views[0].camera, defaultScene().views[0].camera)
        << "Ctrl and the wheel would move the eye";
    EXPECT_LT(volumeOf(scene.views[0].projection).top, 3);

    window.hover("view.perspective");
    window.setFocused(false);
    window.run({XDOTOOL_PROGRAM, "keydown", "shift", "mousedown", "1", "mousemove_relative", "30", "0",
                "mouseup", "1", "keyup", "shift", "mousemove_relative", "0", "30"});
    window.setFocused(true);
    window.xdotool({"mousedown", "1", "mousemove_relative", "0", "40", "mouseup", "1"});
    const LookAt pose = std::get<LookAt>(window.saved().views[3].camera);
    EXPECT_LT(pose.center.x, -0.1) << "the first drag pans";
    EXPECT_EQ(pose.center.y, 0) << "the second orbits";
    EXPECT_GT(pose.eye.y, 0.5);
}

TEST(Window, SlowFramesLoseNeitherADoubleClickNorWhatIsTypedAfterIt) {
    const Folder folder;
    RealWindow window(folder);
    window.hover("projection.fovy");
    {
        // The program runs for a moment in each 0.4 seconds, which is longer than a double click may take.
        const std::jthread starver([id = window.process().id()](const std::stop_token& stop) {
            using namespace std::chrono_literals;
            while (!stop.stop_requested()) {
                kill(id, SIGSTOP);
                std::this_thread::sleep_for(400ms);
                kill(id, SIGCONT);
                std::this_thread::sleep_for(10ms);
            }
        });
        window.run({XDOTOOL_PROGRAM, "click", "--repeat", "2", "--delay", "1", "1", "key", "--delay", "1",
                    "4", "2", "Return"});
        std::this_thread::sleep_for(std::chrono::seconds(5));
    }
    window.key("F2");
    EXPECT_EQ(window.shown("projection.fovy"), "42.0°");
}

} // namespace
} // namespace frusta::test

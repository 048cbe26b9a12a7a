#include "base/text.h"
#include "tests/real_window.h"

#include <csignal>

namespace frusta::test {
namespace {

TEST(Window, ItsSizeAndThemeAreRememberedWithoutAQuestion) {
    const Folder folder;
    {
        RealWindow window(folder, {"--"});
        window.resize({1100, 650});
        window.xdotool({"key", "d", "ctrl+q"});
        EXPECT_EQ(window.process().wait().status, 0);
    }
    RealWindow window(folder, {"--"});
    EXPECT_EQ(window.size(), ivec2(1100, 650));
    EXPECT_LT(window.pixelsOf("view.top").at({200, 5}).r, 60);
}

TEST(Window, TheDesktopsFileDialogIsUsedAndNamesStayText) {
    const Folder folder;
    permissions(folder.write("bin/zenity", "#!/bin/sh\nprintf '%s\\n' \"$@\" >asked\necho \"$PWD/chosen\"\n"),
                std::filesystem::perms::owner_all);
    folder.write("$(a) b.toml", "format = 1");
    RealWindow window(folder, {"$(a) b.toml"},
                      {"XDG_CURRENT_DESKTOP=GNOME", "PATH=" + utf8Of(folder / "bin")});
    window.key("ctrl+shift+s");
    ASSERT_TRUE(eventually([&] { return exists(folder / "chosen.toml"); }));
    EXPECT_TRUE(holds(folder.read("asked"), "--filename=" + utf8Of(folder / "$(a) b.toml") + "\n--save\n"));
}

TEST(Window, AHangUpDuringAnExportLeavesOnlyTheUnsavedScene) {
    const Folder folder;
    RealWindow window(folder);
    window.enter("projection.far", "17");
    window.key("ctrl+e");
    window.click("dialog.Choose");
    window.click("dialog.Choose.turntable");
    window.click("dialog.png");
    window.enter("dialog.frames", "2000");
    window.click("dialog.Export…");
    window.run({XDOTOOL_PROGRAM, "key", "Return"});
    const auto temporaries = [&] {
        return std::ranges::count_if(folder.names(),
                                     [](const std::string& name) { return name.ends_with(".tmp"); });
    };
    ASSERT_TRUE(eventually([&] { return temporaries() > 1; }));
    kill(window.process().id(), SIGHUP);
    EXPECT_EQ(window.process().wait().status, 128 + SIGHUP);
    EXPECT_EQ(temporaries(), 0);
    EXPECT_TRUE(holds(RealWindow(folder).shown("dialog.title"), "Recover"));
}

} // namespace
} // namespace frusta::test

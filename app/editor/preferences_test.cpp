#include "tests/test_editor.h"

namespace frusta::test {
namespace {

TEST(Preferences, AreRememberedAndAreNoEdits) {
    const Folder folder;
    {
        TestEditor first(folder);
        TestEditor second(folder);
        first.open({folder.write("a \"b\".toml", "title = 'recent'")});
        first.command("Dark window");
        first.editor.noteWindowSize({1000, 700});
        second.command("Larger text");
        EXPECT_FALSE(first.editor.document().edited() || second.editor.document().edited());
        EXPECT_EQ(first.editor.scene().look.theme, Theme::Light);
        first.editor.wrapUp();
        second.editor.wrapUp();
    }
    TestEditor app(folder);
    EXPECT_EQ(app.editor.theme(), Theme::Dark);
    EXPECT_EQ(app.editor.display().textSize, 1.125);
    EXPECT_EQ(app.editor.preferences().windowSize, ivec2(1000, 700));
    app.command("Open a \"b\".toml");
    EXPECT_EQ(app.title(), "recent");
}

TEST(Preferences, AScenesOwnThemeShowsUntilTheUserSwitches) {
    const Folder folder;
    TestEditor app(folder);
    app.open({.settings = {"theme=dark"}});
    EXPECT_EQ(app.editor.theme(), Theme::Dark);
    app.command("Dark window");
    EXPECT_EQ(app.editor.theme(), Theme::Light);
    EXPECT_EQ(app.editor.scene().look.theme, Theme::Dark);
}

TEST(Preferences, ABadFileIsNamedAndWildValuesAreLeftOut) {
    const Folder folder;
    folder.write("settings/preferences.toml",
                 "theme = 'dark'\ntext_size = nan\nwindow_size = '0x99999'\nrecent_files = 3");
    EXPECT_EQ(TestEditor(folder).editor.preferences(), Preferences{.dark = true});
    for (const std::string& text :
         {std::string("theme ="), "a = " + std::string(30'000, '['), std::string(40'000, '#')}) {
        folder.write("settings/preferences.toml", text);
        EXPECT_TRUE(holds(TestEditor(folder).editor.notice().text, "preferences.toml"));
    }
}

} // namespace
} // namespace frusta::test

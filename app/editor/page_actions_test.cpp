#include "tests/test_editor.h"

namespace frusta::test {
namespace {

TEST(Pages, AnExploredLessonIsLeftWithoutAQuestionAndComesBackAsItWas) {
    const Folder folder;
    TestEditor app(folder);
    app.open({.lesson = "look-at"});
    app.setTitle("explored");
    app.command("Next view");
    app.command("Ctrl+4");
    app.command("Next page");
    EXPECT_FALSE(app.editor.asking());
    EXPECT_EQ(app.name(), "up-vector");
    EXPECT_EQ(app.editor.selection().tab, Tab::Arguments);
    app.command("Previous page");
    EXPECT_EQ(app.title(), "explored");
    EXPECT_EQ(app.editor.selection().view, 1);
    EXPECT_EQ(app.editor.selection().tab, Tab::Trace);
    app.command("Undo");
    EXPECT_EQ(app.title(), "lookAt");
    app.command("Redo");
    app.command("1.  Four views");
    app.command("Quit");
    EXPECT_TRUE(app.editor.finished());
}

TEST(Pages, TheOpenLessonStartsAfreshFromItsMenuItem) {
    const Folder folder;
    TestEditor app(folder);
    app.open({.lesson = "look-at"});
    app.setTitle("explored");
    app.command("4.  lookAt");
    app.discard();
    EXPECT_EQ(app.title(), "lookAt");
}

TEST(Pages, APresentationGivesTheUsersSceneBack) {
    for (const bool editedBefore : {true, false}) {
        const Folder folder;
        TestEditor app(folder);
        editedBefore ? app.setTitle("mine") : app.command("Present");
        editedBefore ? app.command("Present") : app.setTitle("mine");
        app.command("Next page");
        app.command("Next page");
        EXPECT_FALSE(app.editor.asking());
        EXPECT_EQ(app.name(), "shapes");
        app.command("Present");
        EXPECT_EQ(app.title(), "mine");
        EXPECT_TRUE(app.editor.history().unsaved());
    }
}

TEST(Pages, TheUsersSceneComesBeforeTheFirstLessonAndIsAskedAboutAtTheEnd) {
    const Folder folder;
    TestEditor app(folder);
    app.setTitle("mine");
    app.command("Next page");
    app.command("Previous page");
    EXPECT_EQ(app.title(), "mine");
    app.command("4.  lookAt");
    app.command("Back to Untitled (unsaved)");
    EXPECT_EQ(app.title(), "mine");
    app.command("Next page");
    app.command("Quit");
    EXPECT_FALSE(app.editor.finished());
    EXPECT_EQ(app.title(), "mine");
    app.discard();
    app.editor.wrapUp();
    EXPECT_TRUE(app.editor.finished());
    EXPECT_TRUE(is_empty(folder / "state"));
}

TEST(Pages, CodePastedOnALessonIsTheUsersOwn) {
    const Folder folder;
    TestEditor app(folder);
    app.open({.lesson = "look-at"});
    app.host.clipboardText = "gluPerspective(45, 2, 1, 9);";
    app.command("Ctrl+V");
    app.command("Next page");
    app.command("Quit");
    EXPECT_TRUE(app.asks<SaveQuestion>());
    EXPECT_TRUE(app.editor.scene().source);
}

TEST(Pages, AFileIsReadAgainUnlessItWasLeftWithChanges) {
    const Folder folder;
    TestEditor app(folder);
    folder.write("2.toml", "title = 'two'");
    app.open({folder.write("1.toml", "title = 'one'")});
    app.command("Next page");
    app.setTitle("changed");
    folder.write("1.toml", "title = 'rewritten'");
    app.command("Previous page");
    EXPECT_EQ(app.title(), "rewritten");
    app.open({folder / "2.toml"});
    EXPECT_EQ(app.title(), "changed");
}

} // namespace
} // namespace frusta::test

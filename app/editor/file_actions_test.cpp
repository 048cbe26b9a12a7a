#include "editor/file_actions.h"

#include "editor/recovery_actions.h"
#include "tests/test_editor.h"

namespace frusta::test {
namespace {

TEST(Recovery, ASceneComesBackUnderItsFilesNameEvenFromTheShelf) {
    const Folder folder;
    const Path file = folder.write("week 3\nslides.toml", "title = 'saved'");
    {
        TestEditor killed(folder);
        killed.open({file});
        killed.setTitle("unsaved");
        killed.command("4.  lookAt");
        TestEditor beside(folder);
        offerRecovery(beside.editor);
        EXPECT_FALSE(beside.editor.asking());
    }
    TestEditor app(folder);
    offerRecovery(app.editor);
    const Orphan orphan = std::get<RecoveryQuestion>(app.editor.dialog()).orphan;
    app.editor.show({});
    app.act([&] { recoverDocument(app.editor, orphan); });
    EXPECT_EQ(app.editor.document().origin.file, file);
    app.command("Save");
    EXPECT_TRUE(holds(folder.read("week 3\nslides.toml"), "unsaved"));
    EXPECT_TRUE(is_empty(folder / "state"));
}

TEST(FileDialogs, TheSystemsAnswerGetsItsEndingButReplacesNothingUnasked) {
    const Folder folder;
    TestEditor app(folder);
    app.host.dialogAnswer = {.file = folder / "mine"};
    app.command("Save as…");
    EXPECT_EQ(app.name(), "mine.toml");
    app.setTitle("later");
    app.command("Save as…");
    EXPECT_FALSE(std::get<FileQuestion>(app.editor.dialog()).system);
    EXPECT_FALSE(holds(folder.read("mine.toml"), "later"));
}

TEST(FileDialogs, TheWindowAsksByItselfWhenTheSystemsBreaks) {
    const Folder folder;
    TestEditor app(folder);
    app.host.dialogAnswer = FileAnswer();
    app.command("Open…");
    EXPECT_FALSE(app.editor.asking());
    app.host.dialogAnswer = {.failed = true};
    app.command("Open…");
    EXPECT_TRUE(app.asks<FileQuestion>());
}

TEST(Editor, ABadFileLeavesTheDocumentAsItWas) {
    const Folder folder;
    TestEditor app(folder);
    app.setTitle("mine");
    app.open({folder.write("bad.toml", "titel = 1")});
    EXPECT_TRUE(holds(std::get<Failure>(app.editor.dialog()).message, "bad.toml:1"));
    EXPECT_EQ(app.title(), "mine");
    EXPECT_TRUE(app.editor.preferences().recentFiles.empty());
}

} // namespace
} // namespace frusta::test

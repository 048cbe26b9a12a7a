#include "editor/export_changes.h"
#include "editor/file_actions.h"
#include "editor/task_actions.h"
#include "scene/lessons.h"
#include "tests/test_editor.h"

#include <set>

namespace frusta::test {
namespace {

Shot shotOnShow(const Editor& editor) {
    return shotsOf(editor.scene(), editor.arrangement())[editor.subject()];
}

TEST(Editor, AnObserverLeavesItsCameraAsItWasAndPutsItFirst) {
    const Folder folder;
    for (const Lesson& lesson : lessons()) {
        for (const bool maximised : {false, true}) {
            TestEditor app(folder);
            app.open({.lesson = std::string(lesson.name)});
            leaveTask(app.editor);
            app.editor.selection().maximised = maximised;
            const Shot before = shotOnShow(app.editor);
            app.command("Observe from outside");
            if (app.editor.document().edited()) {
                EXPECT_EQ(shotOnShow(app.editor).used, before.used) << lesson.name;
                EXPECT_NEAR(shotOnShow(app.editor).viewport.aspect() / before.viewport.aspect(), 1, 0.02)
                    << lesson.name;
                app.command("Next view");
                EXPECT_EQ(shotOnShow(app.editor).clipFromScene(), before.clipFromScene()) << lesson.name;
            }
        }
    }
}

TEST(Editor, AnExportNamesTheArgumentsThatChangeOrKeepsThem) {
    const Folder folder;
    TestEditor app(folder);
    app.editor.display().size = {800, 1000};
    app.command("Export figure…");
    EXPECT_FALSE(app.editor.turning());
    const std::vector<Rect> cells = std::get<ExportSheet>(app.editor.dialog()).cells;
    const std::vector<Shot> onScreen = shotsOf(app.editor.scene(), app.editor.arrangement());
    const Arrangement slide;
    Scene scene = app.editor.scene();
    EXPECT_EQ(changesInFigure(scene, cells, slide),
              (std::vector<std::string>{
                  "top, right and front: left −3 → −5.333, right 3 → 5.333, bottom −3.75 → −3, top 3.75 → 3",
                  "perspective: fovy 82.39 → 70, aspect 0.8 → 1.778"}));
    EXPECT_TRUE(changesInFigure(scene, cells, {{1600, 2000}}).empty());
    keepMatricesInFigure(scene, cells, slide);
    EXPECT_TRUE(changesInFigure(scene, cells, slide).empty());
    for (std::size_t i = 0; i < onScreen.size(); ++i) {
        EXPECT_EQ(shotsOf(scene, slide)[i].clipFromScene(), onScreen[i].clipFromScene());
    }
}

TEST(Editor, EachActionOnAViewIsOneUndoStep) {
    const Folder folder;
    TestEditor app(folder);
    app.host.clipboardText = "gluPerspective(45, 2, 1, 9);";
    for (const char* chord : {"F", "L", "O", "C", "Ctrl+T", "Ctrl+D", "Ctrl+W", "3 × 3", "Ctrl+V"}) {
        app.command(chord);
        EXPECT_NE(app.editor.scene(), defaultScene()) << chord;
        app.command("Undo");
        EXPECT_EQ(app.editor.scene(), defaultScene()) << chord;
        app.editor.selection().view = 3;
    }
}

TEST(Editor, NoTwoCommandsShareAChord) {
    const Folder folder;
    TestEditor app(folder);
    std::set<std::string> taken;
    for (const MenuCommand& command : commandsFor(app.editor, {})) {
        for (const Chord& chord : {command.chord, command.otherChord}) {
            EXPECT_TRUE(chord.key == 0 || taken.insert(nameOf(chord)).second) << nameOf(chord);
        }
    }
}

TEST(Editor, TheLockedViewsShowTheObservedCameraAndComeBackAsTheyWere) {
    const Folder folder;
    TestEditor app(folder);
    app.command("O");
    app.command("Next view");
    const Scene before = app.editor.scene();
    app.command("C");
    EXPECT_EQ(app.editor.scene().views[0].observes, "perspective");
    EXPECT_EQ(shotsOf(app.editor.scene(), {})[0].kind().name, "top");
    app.command("C");
    EXPECT_EQ(app.editor.scene(), before);
}

} // namespace
} // namespace frusta::test

#include "editor/task_actions.h"

#include "editor/practice_actions.h"
#include "exercises/exercise.h"
#include "scene/scene_file.h"
#include "tests/test_editor.h"

namespace frusta::test {
namespace {

constexpr std::string_view brokenScene = R"(
    view = [{ name = "a", projection = { fovy = 60, near = 1, far = 2 } }]
    task = [{ type = "mend", free = ["far"] }, { ask = "near" }])";

void setPlanes(TestEditor& user, double zNear, double zFar) {
    user.editor.change([&](Scene& scene) {
        scene.views[0].projection = withDepthRange(scene.views[0].projection, zNear, zFar);
    });
}

void giveTheRightAnswers(TestEditor& user) {
    OpenTask& open = *user.editor.document().task;
    for (std::size_t i = 0; i < open.answers.size(); ++i) {
        std::ranges::transform(open.answers[i].value, open.replies[i].cells.begin(),
                               [](double number) { return std::to_string(number); });
    }
    checkAnswer(user.editor, {});
}

TEST(OpenTask, ATryNeverChangesTheDocument) {
    const Folder folder;
    TestEditor user(folder);
    user.open({folder.write("a.toml", brokenScene)});
    ASSERT_TRUE(user.editor.task());
    setPlanes(user, 2, 20);
    EXPECT_TRUE(holds(user.editor.notice().text, "only far"));
    setPlanes(user, 1, 5);
    checkAnswer(user.editor, {});
    EXPECT_EQ(user.editor.task()->marking.cause, "cut");
    setPlanes(user, 1, 20);
    checkAnswer(user.editor, {});
    EXPECT_TRUE(user.editor.task()->solved);
    user.command("Undo");
    EXPECT_EQ(volumeOf(user.editor.scene().views[0].projection).zFar, 5);
    EXPECT_FALSE(user.editor.unsaved());
    user.command("Save");
    EXPECT_EQ(sceneOf(folder.read("a.toml")), sceneOf(brokenScene));
    user.command("X");
    EXPECT_EQ(user.editor.scene(), sceneOf(brokenScene));
}

TEST(OpenTask, NoCommandGivesItAway) {
    const Folder folder;
    TestEditor user(folder);
    user.open({.lesson = "triangle"});
    for (const MenuCommand& command : commandsFor(user.editor, {})) {
        const bool reveals = command.label.starts_with("Copy as") || command.label == "Findings…" ||
                             command.label == "Fit the scene" || command.menu == "Layout";
        EXPECT_FALSE(reveals && command.enabled) << command.label;
    }
}

TEST(OpenTask, ProgressOutlivesTheRunButASeenSolutionIsNone) {
    const Folder folder;
    {
        TestEditor user(folder);
        user.open({.lesson = "triangle"});
        giveTheRightAnswers(user);
        goToNextTask(user.editor);
        showSolution(user.editor);
        giveTheRightAnswers(user);
        EXPECT_TRUE(user.editor.task()->solved);
    }
    TestEditor later(folder);
    later.open({.lesson = "triangle"});
    EXPECT_EQ(later.editor.task()->index, 1);
    EXPECT_TRUE(isSolved(later.editor, 0));
    EXPECT_FALSE(isSolved(later.editor, 1));
    later.command("Forget progress…");
    std::get<ChoiceSheet>(later.editor.dialog()).answer({});
    EXPECT_TRUE(TestEditor(folder).editor.study().score().solved.empty());
}

TEST(OpenTask, ATryWaitsWhileTheSceneIsExploredButThenDoesNotCount) {
    const Folder folder;
    TestEditor user(folder);
    user.open({.lesson = "triangle"});
    user.editor.document().task->replies[0].cells[0] = "7";
    user.command("X");
    user.command("X");
    EXPECT_EQ(user.editor.task().value().replies[0].cells[0], "7");
    giveTheRightAnswers(user);
    EXPECT_TRUE(user.editor.task()->solved);
    EXPECT_FALSE(isSolved(user.editor, 0));
    EXPECT_TRUE(user.editor.task()->viewsConcealed()); // For the second task.
}

TEST(Practice, EachNextPageIsTheNextSeedAndCountsOnce) {
    const Folder folder;
    TestEditor user(folder);
    user.open({.lesson = "euler-7"});
    giveTheRightAnswers(user);
    giveTheRightAnswers(user);
    user.act([&] { goToNextTask(user.editor); });
    EXPECT_EQ(user.name(), "euler-8");
    giveTheRightAnswers(user);
    EXPECT_EQ(TestEditor(folder).editor.study().score().rightByTopic.at("euler"), 2);
    user.command("Framing a scene");
    EXPECT_EQ(exerciseNamed(user.name()).value().topic, "framing");
    EXPECT_TRUE(user.editor.task());
    EXPECT_FALSE(exerciseNamed("framing") || exerciseNamed("framing--1") ||
                 exerciseNamed("framing-1000000000") || exerciseNamed("ortho-2"));
}

TEST(Practice, ADamagedFileOfProgressOrWordingIsReportedAndHarmsNothing) {
    const Folder folder;
    folder.write("settings/progress.toml", "solved = [");
    folder.write("settings/wording.toml", "a = 'b'");
    TestEditor user(folder);
    EXPECT_TRUE(user.editor.study().score().solved.empty());
    EXPECT_TRUE(holds(user.editor.notice().text, "progress.toml:1"));
    EXPECT_FALSE(user.editor.study().ownWording());
    EXPECT_TRUE(holds(user.editor.notice().text, "wording.toml:1"));
    user.open({.lesson = "uvn-1"});
    EXPECT_EQ(user.title(), "u, v, n and V");
}

TEST(Practice, AnotherWordingIsKept) {
    const Folder folder;
    TestEditor user(folder);
    user.host.dialogAnswer = {folder.write("es.toml", "uvn.title = 'Ejes'\nlabel.V = 'Vista'")};
    user.command("Use another wording…");
    TestEditor later(folder);
    later.command("Ejes");
    EXPECT_EQ(later.title(), "Ejes");
    EXPECT_EQ(later.editor.task()->answers.back().label, "Vista");
    later.command("Use Frusta's wording");
    EXPECT_EQ(later.editor.study().wording()("uvn.title"), "u, v, n and V");
}

TEST(Practice, AKeyReplacesNoFileOfAnotherSheet) {
    const Folder folder;
    TestEditor user(folder);
    folder.write("a-key.pdf", "mine");
    user.host.dialogAnswer = {folder / "a.pdf"};
    user.act(
        [&] { askToWriteWorksheet(user.editor, {.output = "worksheet.pdf", .key = "key.pdf", .count = 1}); });
    EXPECT_EQ(folder.read("a-key.pdf"), "mine");
    EXPECT_TRUE(holds(folder.read("a-key-001.pdf"), "%PDF"));
    EXPECT_TRUE(holds(user.editor.notice().text, "Its key is a-key-001.pdf."));
}

TEST(Authoring, AMatchStartsAwayFromItsTarget) {
    const Folder folder;
    TestEditor user(folder);
    addTask(user.editor, TaskType::Match);
    EXPECT_EQ(user.editor.scene().tasks.at(0).target, "perspective");
    user.command("X");
    EXPECT_EQ(user.editor.task().value().task().view, "yours");
    user.command("X");
    addTask(user.editor, TaskType::Mend);
    user.command("X");
    EXPECT_FALSE(user.editor.task());
    EXPECT_TRUE(holds(user.editor.notice().text, "Task 2 cannot be set: nothing is wrong"));
}

} // namespace
} // namespace frusta::test

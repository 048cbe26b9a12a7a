#include "tests/real_window.h"

namespace frusta::test {
namespace {

TEST(PracticeWindow, TheTriangleIsTriedBeforeItIsShown) {
    const Folder folder;
    RealWindow window(folder, {"--lesson", "triangle", "--size", "1366x768"});
    EXPECT_FALSE(window.has("matrix.V") || window.has("tab.Camera"));
    window.click("task.n.0");
    window.type("2\t0\t0");
    window.key("Return");
    EXPECT_TRUE(holds(window.shown("task.verdict"), "not normalised"));
    window.click("task.n.0");
    window.type("2/2\t0\t0\t0\t1\t0\t0\t0\t1\t0\t1\t0\t-5\t0\t0\t1\t-7\t1\t0\t0\t-3\t0\t0\t0\t1");
    window.click("task.Check");
    EXPECT_EQ(window.shown("task.verdict"), "Right.");
    EXPECT_TRUE(window.has("task.solved"));
    window.click("task.Next task");
    EXPECT_FALSE(window.has("task.solution"));
    window.click("task.Show solution");
    EXPECT_TRUE(holds(window.shown("task.solution"), "(-1, 2, -3, 1)"));
    window.click("task.Explore");
    EXPECT_TRUE(window.has("matrix.V"));
}

TEST(PracticeWindow, ABrokenCameraKeepsItsFindingsToItself) {
    const Folder folder;
    folder.write("a.toml", "view = [{ name = 'a', projection = { far = 2 } }]\ntask = [{ type = 'mend' }]");
    RealWindow window(folder, {"a.toml"});
    const auto isRed = [](Color c) { return c.r > 150 && c.g < 100 && c.b < 100; };
    EXPECT_EQ(window.pixelsOf("view.a").count(isRed), 0);
    EXPECT_FALSE(window.has("blank.a.Fix") || window.has("status.Fix") ||
                 holds(window.shown("status"), "far"));
    window.key("x");
    EXPECT_GT(window.pixelsOf("view.a").count(isRed), 50);
    window.key("x");
    window.enter("task.projection.far", "20");
    window.click("task.Check");
    EXPECT_EQ(window.shown("task.verdict"), "Mended.");
}

TEST(PracticeWindow, ALecturerAddsAMatchThatIsSolvedByDragging) {
    const Folder folder;
    folder.write("a.toml", "view = [{ name = 'a', camera = { eye = [0, 0, 7] } }]");
    RealWindow window(folder, {"a.toml"});
    window.click("tab.Tasks");
    window.click("tasks.Add a task");
    window.click("tasks.Add a task.Match the picture");
    window.click("tasks.free.center");
    window.click("tasks.Try it");
    window.click("task.Check");
    EXPECT_TRUE(holds(window.shown("task.verdict"), "another direction"));
    window.drag("view.a", {40, 0});
    EXPECT_TRUE(holds(window.shown("status"), "only eye and up"));
    window.drag("view.yours", {-100, -37});
    window.click("task.Check");
    EXPECT_EQ(window.shown("task.verdict"), "That is the picture.");
    window.key("ctrl+s");
    const Scene saved = sceneOf(folder.read("a.toml"));
    EXPECT_EQ(saved.tasks.at(0).free, Words({"eye", "up"}));
    EXPECT_LT(std::get<LookAt>(saved.views.at(1).camera).eye.x, -4);
}

TEST(PracticeWindow, TheMenuServesExercisesAndTheDialogWritesWhatTheCommandDoes) {
    const Folder folder;
    RealWindow window(folder, {"--size", "1280x720"});
    window.click("menu.Practice");
    window.click("menu.From a vertex to its pixel");
    const std::string first = window.shown("task.question");
    window.click("task.Next");
    EXPECT_TRUE(eventually([&] { return window.shown("task.question") != first; }));
    window.click("menu.Practice");
    window.click("menu.Write a worksheet…");
    EXPECT_EQ(window.shown("dialog.sheet"), "fits");
    window.click("dialog.None");
    window.click("dialog.euler");
    window.enter("dialog.each", "3");
    window.enter("dialog.seed", "77");
    window.click("dialog.JSON");
    window.click("dialog.Write");
    window.key("Return");
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "worksheet-key.pdf"); }));
    runFrusta(folder, {"worksheet", "-o", "a.json", "--topic", "euler", "--count", "3", "--seed", "77"});
    EXPECT_EQ(folder.read("worksheet.json"), folder.read("a.json"));
}

} // namespace
} // namespace frusta::test

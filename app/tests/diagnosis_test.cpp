#include "tests/real_window.h"

namespace frusta::test {
namespace {

constexpr std::string_view black = "glViewport(0, 0, w, h);\ngluPerspective(45, (float)w / h, 1, "
                                   "3);\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);\n";

TEST(CommandLine, CheckPointsAtTheLineAndExitsWithOne) {
    const Folder folder;
    folder.write("my code.CPP", std::string(black) + "glutSolidCube(1);");
    const Outcome outcome =
        runFrusta(folder, {"check", "my code.CPP", "--define", "w=900", "--define", "h=600"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(outcome.out, "my code.CPP:2: error [beyond-far] in \"perspective\": \"cube\" is 4.5 to 5.5 "
                           "units away, but far is 3. Make far larger than 5.5.\n");
    EXPECT_EQ(runFrusta(folder, {"check", "my code.CPP", "--fit"}).status, 0);
    EXPECT_TRUE(
        holds(runFrusta(folder, {"check", "my code.CPP", "--define", "ww=1"}).err, "Did you mean \"w\"?"));
    folder.write("none.py", "print('hello')");
    EXPECT_EQ(runFrusta(folder, {"check", "none.py"}).status, 2);
    EXPECT_EQ(runFrusta(folder, {"check"}).out, "");
}

TEST(Window, PastedCodeIsExplainedEditedFixedAndCopiedBack) {
    const Folder folder;
    RealWindow window(folder);
    window.setClipboard(black);
    window.key("ctrl+v");
    EXPECT_TRUE(holds(window.shown("code.findings.beyond-far.message"), "far is 3"));
    window.click("code.open.w");
    window.type("1200");
    window.key("Return");
    EXPECT_EQ(window.shown("projection.aspect"), "2.00");
    const int edge = window.placeOf("code.splitter").origin.x;
    window.drag("code.splitter", {-60, 0});
    EXPECT_NEAR(window.placeOf("code.splitter").origin.x, edge - 60, 6);
    window.click("blank.perspective.Show me why");
    EXPECT_GT(window.placeOf("handle.eye").origin.x, window.placeOf("view.observer").origin.x);
    window.click("code.findings.beyond-far.Fix");
    EXPECT_FALSE(window.has("code.findings.beyond-far.message"));
    window.key("ctrl+z");
    EXPECT_TRUE(window.has("code.findings.beyond-far.message"));
    window.click("code.text");
    window.type("glLoadIdentity(); gluPerspective(30, 1, 1, 20); glTranslatef(0, 0, -5);");
    window.click("tab.Camera");
    window.key("ctrl+c");
    EXPECT_TRUE(holds(window.clipboard(), "glm::perspective(glm::radians(30.0f), 1.0f, 1.0f, 20.0f)"));
    window.click("matrix.Copy");
    window.click("matrix.Copy.V as LaTeX");
    EXPECT_TRUE(holds(window.clipboard(), "0 & 0 & 1 & -5"));
}

} // namespace
} // namespace frusta::test

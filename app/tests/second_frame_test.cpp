#include "tests/judging.h"

// What holds in the first frame need not hold in the next.

namespace frusta::test {
namespace {

/// A GLUT program that draws without end. `once` comes before the loop.
std::string animationOf(std::string_view once, std::string_view frame) {
    return judgementOf(fmt::format(R"(
        float depth = 2;
        void display() {{ {} glutSolidCube(1); glutSwapBuffers(); }}
        void idle() {{ glutPostRedisplay(); }}
        int main() {{
            glutInitWindowSize(400, 400); glutCreateWindow("a"); glutDisplayFunc(display); glutIdleFunc(idle);
            {}
            glutMainLoop();
        }})",
                                   frame, once),
                       "behind-camera second-frame-differs");
}

constexpr std::string_view lensOnce =
    "glMatrixMode(GL_PROJECTION); gluPerspective(60, 1, 1, 20); glMatrixMode(GL_MODELVIEW);";

TEST(SecondFrame, ASceneThatFliesInGetsNoError) {
    EXPECT_EQ(animationOf(lensOnce, "glLoadIdentity(); glTranslatef(0, 0, depth); depth -= 0.1f;"),
              "perspective: undecided note behind-camera");
}

TEST(SecondFrame, ASceneThatStaysBehindOrFliesOffKeepsItsError) {
    for (const char* change : {"", "depth += 0.1f;"}) {
        EXPECT_EQ(
            animationOf(lensOnce, fmt::format("glLoadIdentity(); glTranslatef(0, 0, depth); {}", change)),
            "perspective: faulty error behind-camera");
    }
}

TEST(SecondFrame, AMatrixThatIsNeverResetIsNamed) {
    EXPECT_EQ(animationOf(lensOnce, "glTranslatef(0, 0, -5);"),
              "perspective: faulty warning missing-load-identity");
    EXPECT_EQ(animationOf(lensOnce, "glLoadIdentity(); glTranslatef(0, 0, -5);"), "perspective: sound");
}

TEST(SecondFrame, AFixIsOfferedOnlyWhereThereIsAnEdit) {
    for (const char* id : {"missing-load-identity", "radians-as-degrees"}) {
        EXPECT_FALSE(hasFix({.id = id})) << id;
        EXPECT_TRUE(hasFix({.id = id, .edits = {{0, 0, "glLoadIdentity();"}}})) << id;
    }
}

TEST(SecondFrame, ATurnThatAddsUpIsAnAnimation) {
    EXPECT_EQ(animationOf(fmt::format("{} glTranslatef(0, 0, -5);", lensOnce), "glRotatef(1, 0, 1, 0);"),
              "perspective: sound");
}

TEST(SecondFrame, AProjectionThatIsNeverResetIsNamed) {
    EXPECT_EQ(animationOf("", fmt::format("{} glLoadIdentity(); glTranslatef(0, 0, -5);", lensOnce)),
              "perspective: faulty warning missing-load-identity");
}

TEST(SecondFrame, ALeapOfTheProgramsOwnIsNotCalledSound) {
    EXPECT_EQ(animationOf(lensOnce, "glLoadIdentity(); glTranslatef(0, 0, -2 * depth); depth *= 2;"),
              "perspective: undecided note second-frame-differs");
}

TEST(SecondFrame, ACameraThatWaitsForTheMouseGetsNoError) {
    const auto with = [](std::string_view onMove) {
        return judgementOf(fmt::format(R"(
            float ahead;
            void moved(GLFWwindow* window, double x, double y) {{ {} }}
            int main() {{
                GLFWwindow* window = glfwCreateWindow(400, 400, "a", 0, 0);
                glfwSetCursorPosCallback(window, moved); {}
                while (!glfwWindowShouldClose(window)) {{
                    glLoadIdentity(); gluLookAt(0, 0, 5, 0, 0, 5 - ahead, 0, 1, 0); glutSolidCube(1);
                    glfwSwapBuffers(window); glfwPollEvents();
                }}
            }})",
                                       onMove, lensOnce),
                           "");
    };
    EXPECT_EQ(with("ahead = 1;"), "perspective: undecided");
    EXPECT_EQ(with("ahead = -1;"), "perspective: undecided");
    EXPECT_EQ(with(""), "perspective: faulty error eye-at-center");
}

} // namespace
} // namespace frusta::test

#include "base/text.h"
#include "tests/judging.h"

// Code that looks right, but whose numbers never reach the picture.

namespace frusta::test {
namespace {

/// A program that sends one matrix. It has `link`, `locate`, `use` and `send` to arrange.
std::string sending(std::string_view steps, std::string_view more = "") {
    return judgementOf(fmt::format(R"code(
        #define link glLinkProgram(program)
        #define locate int at = glGetUniformLocation(program, "mvp")
        #define use glUseProgram(program)
        #define send glUniformMatrix4fv(at, 1, GL_FALSE, &mvp[0][0])
        const char* source = "in vec3 a; uniform mat4 mvp; void main() {{ gl_Position = mvp * vec4(a, 1); }}";
        int main() {{
            glfwCreateWindow(400, 400, "a", 0, 0);
            GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram(), buffer;
            glShaderSource(shader, 1, &source, NULL); glAttachShader(program, shader);
            float corners[] = {{-1, -1, 0, 1, -1, 0, 0, 1, 0}};
            glGenBuffers(1, &buffer); glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glBufferData(GL_ARRAY_BUFFER, sizeof(corners), corners, GL_STATIC_DRAW);
            glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, 0); glEnableVertexAttribArray(0);
            glm::mat4 mvp = glm::perspective(1.0f, 1.0f, 1.0f, 20.0f) *
                            glm::lookAt(glm::vec3(0, 0, 5), glm::vec3(0), glm::vec3(0, 1, 0));
            {}
            {};
            glDrawArrays(GL_TRIANGLES, 0, 3);
        }})code",
                                   more, steps),
                       "");
}

constexpr std::string_view rightOrder = "link; locate; use; send";

TEST(LostValues, AnUploadThatOpenGLRefusesIsNamed) {
    EXPECT_EQ(sending(rightOrder), "perspective: sound");
    for (const char* steps : {"link; locate; send; use", "locate; link; use; send",
                              "link; int at = glGetAttribLocation(program, \"mvp\"); use; send",
                              "link; locate; use; glUniformMatrix4fv(at, 16, GL_FALSE, &mvp[0][0])"}) {
        EXPECT_TRUE(sending(steps).ends_with(": faulty warning refused-call")) << sending(steps);
    }
}

TEST(LostValues, AnUploadThatIsMadeGoodIsNoFault) {
    EXPECT_EQ(sending("link; locate; send; use; send"), "perspective: sound");
}

TEST(LostValues, ARotationAboutNoAxisIsNotANumber) {
    EXPECT_EQ(sending(rightOrder, "mvp = glm::rotate(mvp, 0.0f, glm::vec3(0));"),
              "perspective: faulty warning not-a-number");
}

TEST(LostValues, AnAngleThatIsConvertedTwiceIsNamed) {
    const auto with = [](std::string_view fovy) {
        return judgementOf(
            fmt::format("glm::mat4 p = glm::perspective(glm::radians({}), 1.0f, 1.0f, 20.0f);", fovy), "");
    };
    EXPECT_TRUE(holds(with("glm::radians(45.0f)"), "warning radians-as-degrees"));
    for (const char* narrow : {"0.5f", "1.0f", "2.0f", "3.0f"}) {
        EXPECT_TRUE(with(narrow).ends_with(": undecided")) << with(narrow);
    }
}

TEST(LostValues, AMatrixCallInsideBeginAndEndDoesNothing) {
    EXPECT_EQ(
        judgementOf(stillLifeWith("", usualLens,
                                  "glTranslatef(0, 0, -5); glBegin(GL_TRIANGLES); glTranslatef(0, 0, 90);"
                                  "glVertex2f(0, 0); glVertex2f(1, 0); glVertex2f(0, 1); glEnd();"),
                    "refused-call"),
        "perspective: sound note refused-call");
}

TEST(LostValues, AProjectionBeforeTheWindowIsLost) {
    const std::string words = judgementOf(
        stillLifeWith("", usualLens, fmt::format("glutCreateWindow(\"a\"); {}", cubeAhead)), "refused-call");
    EXPECT_TRUE(holds(words, "note refused-call")) << words;
    EXPECT_TRUE(holds(words, "no-projection")) << words;
}

TEST(LostValues, TheNegativeOfAnUnsignedSizeIsHuge) {
    const auto with = [](std::string_view type) {
        return judgementOf(
            stillLifeWith(fmt::format("{} half = 2;", type), "glOrtho(-half, half, -2, 2, 1, 20)", cubeAhead),
            "");
    };
    EXPECT_TRUE(holds(with("unsigned"), "warning unsigned-negative")) << with("unsigned");
    EXPECT_TRUE(with("int").ends_with(": sound")) << with("int");
}

TEST(LostValues, TheSizeOfAVectorIsNotThatOfItsItems) {
    const Scene scene = code::sceneFromCode(
        {"int main() { std::vector<float> v(10); gluPerspective(45, 1, 1, sizeof(v)); }", Language::C});
    EXPECT_EQ(volumeOf(scene.views[0].projection).zFar, 24);
}

TEST(LostValues, AScaleOfZeroLeavesNothing) {
    EXPECT_EQ(
        judgementOf(stillLifeWith("float size;", usualLens,
                                  "glTranslatef(0, 0, -5); glScalef(size, size, size); glutSolidCube(1);"),
                    ""),
        "perspective: faulty warning too-small");
}

TEST(LostValues, AStarDoesNotMultiplyTheMatricesOfJavaScript) {
    const std::string words = judgementOf(R"(
        const p = mat4.perspective(mat4.create(), 1, 1, 1, 20);
        const v = mat4.lookAt(mat4.create(), [0, 0, 5], [0, 0, 0], [0, 1, 0]);
        gl.uniformMatrix4fv(gl.getUniformLocation(program, "mvp"), false, p * v);)",
                                          "", Language::JavaScript);
    EXPECT_TRUE(holds(words, "warning not-a-product")) << words;
}

TEST(LostValues, ThreeJsMakesNaNOfAnObjectToLookAt) {
    const auto lookingAt = [](std::string_view target) {
        return judgementOf(fmt::format(R"(
            const scene = new THREE.Scene(), camera = new THREE.PerspectiveCamera(60, 1, 1, 20);
            const cube = new THREE.Mesh(new THREE.BoxGeometry(1, 1, 1), new THREE.MeshBasicMaterial());
            scene.add(cube); camera.position.z = 5; camera.lookAt({});
            new THREE.WebGLRenderer().render(scene, camera);)",
                                       target),
                           "", Language::JavaScript);
    };
    EXPECT_TRUE(lookingAt("cube").ends_with(": faulty warning not-a-number")) << lookingAt("cube");
    EXPECT_TRUE(lookingAt("cube.position").ends_with(": sound")) << lookingAt("cube.position");
}

TEST(LostValues, ATextIsLostWithThePointAtWhichItStarts) {
    const auto at = [](int z) {
        return judgementOf(
            stillLifeWith("", usualLens,
                          fmt::format("glRasterPos3f(0, 0, {}); glutBitmapCharacter(font, 'a');", z)),
            "text-as-point");
    };
    EXPECT_EQ(at(-5), "perspective: sound note text-as-point");
    EXPECT_TRUE(holds(at(5), "error behind-camera")) << at(5);
}

TEST(LostValues, GlfwDoesNotCallTheSizeCallbackAtTheStart) {
    const auto with = [](std::string_view start) {
        return judgementOf(fmt::format(R"(
            void resized(GLFWwindow* window, int w, int h) {{
                glMatrixMode(GL_PROJECTION); glLoadIdentity(); {}; glMatrixMode(GL_MODELVIEW);
            }}
            int main() {{
                GLFWwindow* window = glfwCreateWindow(400, 400, "a", 0, 0);
                glfwSetFramebufferSizeCallback(window, resized); {}
                while (!glfwWindowShouldClose(window)) {{ glLoadIdentity(); {} glfwSwapBuffers(window); }}
            }})",
                                       usualLens, start, cubeAhead),
                           "");
    };
    EXPECT_EQ(with(""), "perspective: undecided");
    EXPECT_EQ(with("resized(window, 400, 400);"), "perspective: sound");
}

} // namespace
} // namespace frusta::test

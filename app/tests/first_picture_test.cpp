#include "tests/judging.h"

namespace frusta::test {
namespace {

/// Its center is at its eye until `ahead` is set, at the end of the first frame.
constexpr const char* lateCenter = R"(
        while (!glfwWindowShouldClose(w)) {
            glLoadIdentity(); gluLookAt(0, 0, 5, 0, 0, 5 - ahead, 0, 1, 0); glutSolidCube(1);
            ahead = 1; glfwSwapBuffers(w);
        })";

/// It sends P before it has made it. `next` asks for another frame, or does not.
std::string pageWith(std::string_view zFar, std::string_view next) {
    return fmt::format(R"(
        const gl = canvas.getContext('webgl'); const program = gl.createProgram(); const p = mat4.create();
        const shader = gl.createShader(gl.VERTEX_SHADER);
        gl.shaderSource(shader, 'attribute vec4 a; uniform mat4 P; void main() {{ gl_Position = P * a; }}');
        gl.attachShader(program, shader); gl.linkProgram(program); gl.useProgram(program);
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([0, 0, -5, 1, 0, -5, 0, 1, -5]), gl.STATIC_DRAW);
        gl.vertexAttribPointer(gl.getAttribLocation(program, 'a'), 3, gl.FLOAT, false, 0, 0);
        function draw() {{
            {}
            gl.uniformMatrix4fv(gl.getUniformLocation(program, 'P'), false, p);
            mat4.perspective(p, 1, 1, 1, {});
            gl.drawArrays(gl.TRIANGLES, 0, 3);
        }}
        requestAnimationFrame(draw);)",
                       next, zFar);
}

TEST(FirstPicture, TheSecondFrameIsJudgedWhereTheFirstLacksItsCamera) {
    const char* again = "requestAnimationFrame(draw);";
    EXPECT_EQ(judgementOf(pageWith("20", again), "second-frame unsent-matrix", Language::JavaScript),
              "perspective: sound note second-frame");
    EXPECT_EQ(judgementOf(pageWith("3", again), "", Language::JavaScript),
              "perspective: faulty error beyond-far");
}

TEST(FirstPicture, OneThatIsAlsoTheLastIsJudgedAsItIs) {
    const std::string words =
        judgementOf(pageWith("20", ""), "second-frame unsent-matrix", Language::JavaScript);
    EXPECT_TRUE(holds(words, "faulty"));
    EXPECT_TRUE(holds(words, "note unsent-matrix"));
}

TEST(FirstPicture, AnEyeThatLeavesItsCenterAfterOneFrameIsNoFault) {
    EXPECT_EQ(judgementOf(stillLifeWith("float ahead;", usualLens, lateCenter), "second-frame"),
              "perspective: sound note second-frame");
}

TEST(FirstPicture, OneThatIsTooCostlyToFollowFurtherGetsNoError) {
    const std::string costly = R"(
        for (int i = 0; i < 90000; ++i) sum += i * i + i;
        for (int i = 0; i < 90000; ++i) sum += i * i + i;)";
    EXPECT_EQ(judgementOf(stillLifeWith("float ahead, sum;", usualLens, costly + lateCenter),
                          "second-frame eye-at-center"),
              "perspective: undecided note eye-at-center");
}

TEST(FirstPicture, ACameraThatIsErasedBeforeTheDrawingGetsNoAllClear) {
    EXPECT_EQ(
        judgementOf(stillLifeWith(
                        "", usualLens,
                        fmt::format("gluLookAt(3, 0, 5, 0, 0, 0, 0, 1, 0); glLoadIdentity(); {}", cubeAhead)),
                    "unsent-matrix"),
        "perspective: undecided note unsent-matrix");
}

TEST(FirstPicture, CamerasThatNothingIsSeenToReachAreShownByThemselves) {
    const char* page = R"(const gl = canvas.getContext('webgl'); const waiting = {};
        waiting[name()] = [() => { mat4.perspective(mat4.create(), 45, 1, 1, 100); }];)";
    EXPECT_TRUE(holds(judgementOf(page, "degrees-as-radians", Language::JavaScript), "undecided"));
    EXPECT_TRUE(
        holds(judgementOf(page, "degrees-as-radians", Language::JavaScript), "note degrees-as-radians"));
}

TEST(FirstPicture, GlauxCallsItsFunctionsAsGlutDoes) {
    EXPECT_EQ(judgementOf(R"(
        void show() { glTranslatef(0, 0, -5); glRectf(0, 0, 1, 1); }
        void fit(int w, int h) { glMatrixMode(GL_PROJECTION); glLoadIdentity(); gluPerspective(60, 1, 1, 3);
                                 glMatrixMode(GL_MODELVIEW); }
        int main() { auxReshapeFunc(fit); auxMainLoop(show); })",
                          ""),
              "perspective: faulty error beyond-far");
}

} // namespace
} // namespace frusta::test

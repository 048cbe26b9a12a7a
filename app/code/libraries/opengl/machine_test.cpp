#include "code/evaluate/interpreter.h"
#include "code/syntax/syntax.h"

#include <glm/gtc/matrix_transform.hpp>
#include <gtest/gtest.h>

#include <algorithm>

namespace frusta::test {
namespace {

/// What a text draws, and the warnings that its sightings carry.
struct Drawn {
    std::vector<code::Sighting> sightings;
    std::string warnings;
    bool guessed = false;
};

Drawn drawnBy(const std::string& text, Language language = Language::C) {
    code::Notebook notebook(text, language);
    notebook.wholeProgram = text.find("int main") != std::string::npos;
    const std::vector<code::Token> tokens = code::tokensOf(text, language);
    const code::Program program = code::parsed(tokens, language);
    code::Graphics graphics(notebook, {});
    code::Interpreter(program, notebook, graphics).run();
    Drawn drawn{graphics.finish()};
    code::Taint taint = notebook.always;
    for (const code::Sighting& sighting : drawn.sightings) {
        taint.add(sighting.taint);
        taint.add(sighting.geometryTaint);
    }
    for (const std::size_t remark : taint.remarks()) {
        const Finding& finding = notebook.remark(remark).finding;
        drawn.warnings += finding.severity == Severity::Note
                              ? ""
                              : std::string(finding.id) + "@" + std::to_string(finding.line);
    }
    drawn.guessed = notebook.restsOnGuess(taint);
    return drawn;
}

TEST(OpenGl, EachModeJoinsItsVertices) {
    const std::vector<std::pair<std::string, std::array<std::size_t, 3>>> modes{
        {"POINTS", {6, 0, 0}},       {"LINES", {0, 3, 0}},     {"LINE_STRIP", {0, 5, 0}},
        {"LINE_LOOP", {0, 6, 0}},    {"TRIANGLES", {0, 0, 2}}, {"TRIANGLE_STRIP", {0, 0, 4}},
        {"TRIANGLE_FAN", {0, 0, 4}}, {"QUADS", {0, 0, 2}},     {"QUAD_STRIP", {0, 0, 4}},
        {"POLYGON", {0, 0, 4}}};
    for (const auto& [mode, counts] : modes) {
        const Drawn drawn = drawnBy("glColor3ub(255, 0, 0); glBegin(GL_" + mode +
                                    "); for (int i = 0; i < 6; i++) glVertex2f(i, i * i); glEnd();");
        ASSERT_EQ(drawn.sightings.size(), 1) << mode;
        ASSERT_TRUE(drawn.sightings[0].primitives) << mode;
        const Primitives& all = *drawn.sightings[0].primitives;
        EXPECT_EQ((std::array{all.points.size(), all.lines.size(), all.triangles.size()}), counts) << mode;
        EXPECT_EQ(all.positions[5], dvec3(5, 25, 0));
        EXPECT_EQ(all.colors[5], rgb(0xff0000));
    }
}

TEST(OpenGl, EveryWayToHandOverATriangleGivesItsCorners) {
    const std::vector<std::pair<Language, std::string>> texts{
        {Language::C, "glNewList(1, GL_COMPILE); glBegin(GL_TRIANGLES); glVertex2f(1, 2); glVertex2f(3, 4); "
                      "glVertex2f(5, 6); glEnd(); glEndList(); glCallList(1);"},
        {Language::C, "float v[] = {1, 2, 3, 4, 5, 6}; glVertexPointer(2, GL_FLOAT, 0, v); "
                      "glDrawArrays(GL_TRIANGLES, 0, 3);"},
        {Language::C,
         "float v[] = {5, 6, 1, 2, 3, 4}; glVertexPointer(2, GL_FLOAT, 0, v); glBegin(GL_TRIANGLES);"
         "glArrayElement(1); glArrayElement(2); glArrayElement(0); glEnd();"},
        {Language::C,
         "float v[] = {9, 5, 6, 9, 1, 2, 9, 3, 4}; int e[] = {0, 1, 2, 0}; glBindVertexArray(a);"
         "glBindBuffer(GL_ARRAY_BUFFER, b); glBufferData(GL_ARRAY_BUFFER, 36, v, GL_STATIC_DRAW);"
         "glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, c); glBufferData(GL_ELEMENT_ARRAY_BUFFER, 16, e, "
         "GL_STATIC_DRAW);"
         "glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 12, 4); glBindVertexArray(0); glBindVertexArray(a);"
         "glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 4);"},
        {Language::JavaScript,
         "const g = canvas.getContext('webgl'); g.bindBuffer(g.ARRAY_BUFFER, g.createBuffer());"
         "g.bufferData(g.ARRAY_BUFFER, new Float32Array([0, 0, 1, 2, 3, 4, 5, 6]), g.STATIC_DRAW);"
         "g.vertexAttribPointer(g.getAttribLocation(p, 'a_position'), 2, g.FLOAT, false, 0, 0);"
         "g.drawArrays(g.TRIANGLES, 1, 3);"},
        {Language::Java, "float[] v = {1, 2, 3, 4, 5, 6}; FloatBuffer b = BufferUtils.createFloatBuffer(6); "
                         "b.put(v); b.position(0);"
                         "GLES20.glVertexAttribPointer(0, 2, GLES20.GL_FLOAT, false, 8, b); "
                         "GLES20.glDrawArrays(GLES20.GL_TRIANGLES, 0, 3);"}};
    for (const auto& [language, text] : texts) {
        const Drawn drawn = drawnBy(text, language);
        ASSERT_EQ(drawn.sightings.size(), 1) << text;
        ASSERT_TRUE(drawn.sightings[0].primitives) << text;
        EXPECT_EQ(drawn.sightings[0].primitives->positions,
                  (std::vector<dvec3>{{1, 2, 0}, {3, 4, 0}, {5, 6, 0}}))
            << text;
    }
}

TEST(OpenGl, WhatIsNotKnownHasNoVertices) {
    for (const std::string draw :
         {"model.Draw(shader);", "glCallList(7);", "glDrawArrays(GL_TRIANGLES, 0, 3);",
          "glBegin(GL_LINES); glVertex3fv(loaded); glEnd();"}) {
        const Drawn drawn = drawnBy("gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);" + draw);
        ASSERT_EQ(drawn.sightings.size(), 1) << draw;
        EXPECT_TRUE(drawn.sightings[0].drawn && !drawn.sightings[0].primitives && !drawn.sightings[0].object)
            << draw;
    }
}

Drawn throughShader(const std::string& body, const std::string& flag = "GL_FALSE",
                    const std::string& first = "proj", const std::string& second = "view") {
    return drawnBy("const char* source = \"in vec3 pos; uniform mat4 proj, view; void main() { " + body +
                   " }\";\n"
                   "glm::mat4 p = glm::frustum(-1.f, 1.f, -1.f, 1.f, 1.f, 9.f);\n"
                   "glm::mat4 v = glm::lookAt(glm::vec3(1, 2, 3), glm::vec3(0), glm::vec3(0, 1, 0));\n"
                   "glUniformMatrix4fv(glGetUniformLocation(id, \"" +
                   first + "\"), 1, " + flag +
                   ", &p[0][0]);\n"
                   "glUniformMatrix4fv(glGetUniformLocation(id, \"" +
                   second + "\"), 1, " + flag +
                   ", &v[0][0]);\n"
                   "glDrawArrays(GL_TRIANGLES, 0, 3);");
}

TEST(OpenGl, TheShadersProductIsFollowed) {
    const std::string plain = "gl_Position = proj * view * vec4(pos, 1.0);";
    const std::string left = "gl_Position = vec4(pos, 1.0) * view * proj;";
    const dmat4 wanted =
        glm::frustum(-1., 1., -1., 1., 1., 9.) * glm::lookAt(dvec3(1, 2, 3), dvec3(0), dvec3(0, 1, 0));
    for (const Drawn& drawn :
         {throughShader(plain), throughShader(left, "GL_TRUE"),
          throughShader("vec3 e = vec3(view * vec4(pos, 1)); gl_Position = (proj * vec4(e, 1)).xyww;")}) {
        ASSERT_EQ(drawn.sightings.size(), 1);
        const dvec4 error = (code::productOf(drawn.sightings[0].factors) - wanted) * dvec4(1, 2, 3, 4);
        EXPECT_LT(glm::length(error), 1e-9);
        EXPECT_EQ(drawn.warnings, "");
        EXPECT_FALSE(drawn.guessed);
    }
    EXPECT_EQ(throughShader("gl_Position = view * proj * vec4(pos, 1.0);").warnings, "product-order@1");
    EXPECT_EQ(throughShader(left).warnings, "product-order@1");
    EXPECT_EQ(throughShader(plain, "GL_TRUE").warnings, "transposed@4transposed@5");
    EXPECT_EQ(throughShader(plain, "GL_FALSE", "view", "proj").warnings, "product-order@4");
    EXPECT_TRUE(throughShader("gl_Position = proj * view * vec4(wave(pos), 1.0);").guessed);
}

TEST(OpenGl, AMatrixThatIsNeverSentIsNamed) {
    const std::string start =
        "const char* s = \"in vec4 p; uniform mat4 proj; void main() { gl_Position = proj * p; }\";"
        "int main() { int v = glCreateShader(GL_VERTEX_SHADER); glShaderSource(v, 1, &s, 0);"
        "int g = glCreateProgram(); glAttachShader(g, v); glLinkProgram(g); glUseProgram(g);";
    const std::string end = "glDrawArrays(GL_TRIANGLES, 0, 3); }";
    EXPECT_EQ(drawnBy(start + end).warnings, "uninitialised-matrix@1");
    EXPECT_EQ(drawnBy(start + "prepare(g);" + end).warnings, "");
}

TEST(OpenGl, WindowsAndFramebuffersAreSeparatePasses) {
    const std::string window = "glutCreateWindow(\"w\"); glMatrixMode(GL_PROJECTION); glOrtho(0, 2, 0, 2, "
                               "-1, 1); glRectf(0, 0, 1, 1);";
    const Drawn drawn =
        drawnBy("int main() { glutInitWindowSize(300, 300);" + window + window +
                "glBindFramebuffer(GL_FRAMEBUFFER, 3); glLoadIdentity(); glRectf(0, 0, 1, 1); }");
    ASSERT_EQ(drawn.sightings.size(), 3);
    EXPECT_EQ(drawn.warnings, "");
    for (std::size_t i = 0; i < 3; ++i) {
        EXPECT_EQ(drawn.sightings[i].pass, i);
        EXPECT_EQ(drawn.sightings[i].offscreen, i == 2);
        EXPECT_EQ(drawn.sightings[i].projectionErasedAt.has_value(), i == 2);
        EXPECT_EQ(drawn.sightings[i].viewport, (code::Viewport{{0, 0, 300, 300}, true}));
    }
}

} // namespace
} // namespace frusta::test

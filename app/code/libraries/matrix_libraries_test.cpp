#include "code/libraries/matrix/measured_test.h"
#include "code/reader.h"
#include "code/write/rewriting.h"
#include "scene/shot.h"
#include "tests/support.h"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace frusta::test {
namespace {

Scene sceneInLanguage(Language language, std::string_view text) {
    return code::sceneFromCode({.text = std::string(text), .language = language});
}

/// The text's matrix m, as OpenGL reads it.
dmat4 loadedMatrix(Language language, std::string_view text) {
    const Scene scene = sceneInLanguage(
        language,
        fmt::format("{}\nglMatrixMode(GL_PROJECTION);\nglLoadMatrixf(m);\nglutSolidCube(1);", text));
    return shotsOf(scene, {}).at(0).clipFromScene().value_or(dmat4(0)) *
           productOf(scene.objects.at(0).transform);
}

std::vector<Finding> remarksOn(const Scene& scene, Severity mildest) {
    std::vector<Finding> all;
    for (const auto& [name, view] : scene.source->reading->views) {
        std::ranges::copy_if(view.findings, std::back_inserter(all),
                             [mildest](const Finding& finding) { return finding.severity <= mildest; });
    }
    return all;
}

std::string findingWords(const std::vector<Finding>& findings) {
    std::string words;
    for (const Finding& finding : findings) {
        words += fmt::format("{}: {}\n", finding.id, finding.message);
    }
    return words;
}

TEST(MatrixLibraries, GiveTheNumbersThatTheRealOnesGave) {
    for (const auto& [library, language, text, cells] : measuredMatrices) {
        EXPECT_TRUE(same(loadedMatrix(language, text), glm::make_mat4(cells.data()), 1e-4)) << library;
    }
}

TEST(MatrixLibraries, ThoseThatWereOnlyReadAgreeWithGlm) {
    const dmat4 view = glm::lookAt(dvec3(1, 2, 9), dvec3(0), dvec3(0, 1, 0));
    const dmat4 model = glm::rotate(glm::translate(dmat4(1), {1, 2, 0}), glm::radians(30.0), {1, 0, 0});
    const dmat4 wanted = glm::perspective(glm::radians(60.0), 1.5, 1.0, 30.0) * view * model;
    const std::vector<std::pair<Language, std::string_view>> texts{
        {Language::JavaScript,
         R"(const pose = m4.lookAt(m4.addVectors([1, 2, 3], [0, 0, 6]), [0, 0, 0], [0, 1, 0]);
let m = m4.multiply(m4.perspective(Math.PI / 3, 1.5, 1, 30), m4.inverse(pose));
m = m4.xRotate(m4.translate(m, 1, 2, 0), Math.PI / 6);)"},
        {Language::JavaScript, R"(var eye = add(vec3(1, 2, 3), scale(6, vec3(0, 0, 1)));
var m = mult(mult(perspective(60, 1.5, 1, 30), lookAt(eye, vec3(), vec3(0, 1, 0))),
             mult(mat4(1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 0, 0, 0, 0, 1), rotateX(30)));
m = flatten(m);)"},
        {Language::C, R"(#include "Angel.h"
mat4 start;
mat4 m = transpose(Perspective(60, 1.5, 1, 30) * LookAt(vec4(1, 2, 9, 1), vec4(0, 0, 0, 1), vec4(0, 1, 0, 0)) *
                   start * Translate(1, 2, 0) * RotateX(30));)"},
        {Language::Java, R"(float[] p = new float[16], v = new float[16], m = new float[16];
Matrix.perspectiveM(p, 0, 60, 1.5f, 1, 30); Matrix.setLookAtM(v, 0, 1, 2, 9, 0, 0, 0, 0, 1, 0);
Matrix.translateM(v, 0, 1, 2, 0); Matrix.rotateM(v, 0, 30, 1, 0, 0); Matrix.multiplyMM(m, 0, p, 0, v, 0);)"},
        {Language::CSharp,
         R"(var m = Matrix4.CreateRotationX(MathHelper.PiOver6) * Matrix4.CreateTranslation(1, 2, 0) *
    Matrix4.LookAt(new Vector3(1, 2, 9), Vector3.Zero, Vector3.UnitY) *
    Matrix4.CreatePerspectiveFieldOfView(MathHelper.PiOver3, 1.5f, 1, 30);)"}};
    for (const auto& [language, text] : texts) {
        EXPECT_TRUE(same(loadedMatrix(language, text), wanted, 1e-6)) << text;
    }
    EXPECT_TRUE(same(
        loadedMatrix(Language::CSharp, "var m = Matrix4x4.CreatePerspectiveFieldOfView(1, 1.5f, 1, 30);"),
        glm::perspectiveRH_ZO(1.0, 1.5, 1.0, 30.0)));
    EXPECT_TRUE(
        same(loadedMatrix(Language::C,
                          "#define GLM_FORCE_DEPTH_ZERO_TO_ONE\nauto m = glm::ortho(0.f, 8.f, 0.f, 6.f);"),
             glm::ortho(0.0, 8.0, 0.0, 6.0)));
}

TEST(MatrixLibraries, TheInverseOfAPoseIsALookAtAndThatOfStepsIsSteps) {
    const auto cameraOf = [](std::string_view pose) {
        return sceneInLanguage(
                   Language::JavaScript,
                   fmt::format("const proj = m4.perspective(1, 1, 1, 30);\nconst view = m4.inverse({});",
                               pose))
            .views.at(0)
            .camera;
    };
    EXPECT_EQ(cameraOf("m4.lookAt([3, 2, 7], [0, 1, 0], [0, 1, 0])"),
              Camera(LookAt{{3, 2, 7}, {0, 1, 0}, {0, 1, 0}}));
    EXPECT_EQ(cameraOf("m4.translate(m4.yRotation(Math.PI / 2), 0, 0, 7)"),
              Camera(CameraSteps{{translateStep({0, 0, -7}), rotateStep(-90, {0, 1, 0})}}));
}

TEST(MatrixLibraries, EachSlipIsNamedAndItsFixClearsIt) {
    const std::string lens = "glm::mat4 proj = glm::perspective(1.f, 1.5f, 1.f, 30.f);\n";
    const std::vector<std::tuple<std::string_view, Language, std::string>> slips{
        {"uninitialised-matrix", Language::C,
         lens + "auto view = glm::translate(glm::mat4(), glm::vec3(0, 0, -3));"},
        {"product-order", Language::C, lens + "glm::vec4 clip = glm::vec4(1, 2, -3, 1) * proj;"},
        {"product-order", Language::C, R"(XMMATRIX all = XMMatrixPerspectiveFovLH(1, 1, 1, 30) *
    XMMatrixLookAtLH(XMVectorSet(0, 0, -5, 1), XMVectorZero(), XMVectorSet(0, 1, 0, 0));)"},
        {"aliased-result", Language::Java, R"(Matrix.perspectiveM(p, 0, 60, 1.5f, 1, 30);
Matrix.setLookAtM(view, 0, 1, 2, 9, 0, 0, 0, 0, 1, 0); Matrix.multiplyMM(view, 0, p, 0, view, 0);)"},
        {"degrees-as-radians", Language::Java,
         "Matrix4f proj = new Matrix4f().perspective(70, 1.5f, 1, 30);"},
        {"degrees-as-radians", Language::C, "mat4 proj; glm_perspective(60, 1.5f, 1, 30, proj);"},
        {"radians-as-degrees", Language::C, "QMatrix4x4 proj; proj.perspective(M_PI / 3, 1.5f, 1, 30);"}};
    for (const auto& [id, language, text] : slips) {
        const Scene scene = sceneInLanguage(language, text);
        const std::vector<Finding> found = remarksOn(scene, Severity::Warning);
        EXPECT_TRUE(found.size() == 1 && found[0].id == id) << text << '\n' << findingWords(found);
        for (const Finding& finding : found) {
            EXPECT_EQ(findingWords(remarksOn(code::sceneFromCode(code::withFix(*scene.source, finding)),
                                             Severity::Warning)),
                      "");
        }
    }
}

TEST(MatrixLibraries, WorkingOrUnknownCodeGetsNoWarning) {
    const std::string start =
        "glm::mat4 proj = glm::perspective(1.f, 1.5f, 1.f, 30.f), model(1.f);\n"
        "glm::mat4 view = glm::lookAt(glm::vec3(0, 0, 9), glm::vec3(0), glm::vec3(0, 1, 0));\n";
    for (const char* ending :
         {"auto mvp = proj * view * glm::rotate(model, 90.f, glm::vec3(0, 1, 0));",
          "model = glm::scale(model, vec3(2)); auto mvp = proj * view * model * model * glm::inverse(view);",
          "vec3 a = {1, 2, 3}, c; scale(a, a, &c); rotate(1, 2);", "view = glm::lookAt(a, b);",
          "float fov = slider() * 60; proj = glm::perspective(fov, 1.5f, 1.f, 30.f);",
          "int w = measure(); proj = glm::ortho(0, w, 0, 480);"}) {
        EXPECT_EQ(findingWords(remarksOn(sceneInLanguage(Language::C, start + ending), Severity::Warning)),
                  "")
            << ending;
    }
}

TEST(MatrixLibraries, WhatIsNotKnownIsSaid) {
    const auto notesOn = [](std::string_view text) {
        return findingWords(remarksOn(sceneInLanguage(Language::C, text), Severity::Note));
    };
    EXPECT_TRUE(holds(notesOn("auto p = glm::perspective(rig.Zoom, 1.f, 1.f, 9.f);"), "needs it in radians"));
    EXPECT_TRUE(holds(notesOn("gluPerspective(45, 1, 1, 9); glTranslatef(1, 2);"), "unread-call"));
    EXPECT_TRUE(holds(errorOf([&] { notesOn("gluPerspective(45, 1, 1, 1.1e30);"); }), "limit of 1e30"));
}

} // namespace
} // namespace frusta::test

#include "code/write/rewriting.h"

#include "editor/view_actions.h"
#include "tests/test_editor.h"

namespace frusta::test {
namespace {

/// The code after a click on the fix of its first finding.
std::string fixed(const std::string& text) {
    const Folder folder;
    TestEditor app(folder);
    Editor& editor = app.editor;
    app.paste(text);
    const Survey survey = surveyOf(editor.scene(), {});
    const Finding& finding = survey.diagnoses.at(0).findings.at(0);
    applyFix(editor, survey.shots[0], finding);
    const Survey after = surveyOf(editor.scene(), {});
    EXPECT_EQ(std::ranges::count(after.diagnoses[0].findings, finding.id, &Finding::id), 0) << text;
    return editor.scene().source->text;
}

TEST(Rewriting, AFixChangesOnlyTheArgumentsAtFault) {
    EXPECT_EQ(
        fixed("float far = 3; gluPerspective(90 / 2, 1, 1, far); gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);"),
        "float far = 3; gluPerspective(90 / 2, 1, 1, 6.7f); gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);");
    EXPECT_TRUE(
        holds(fixed("auto p = glm::perspective(0.8f, 1.f, 1.f, 9.f);\n"
                    "auto v = glm::lookAt(glm::vec3(0, 0, 5), glm::vec3(0, 0, 9), glm::vec3(0, 1, 0));"),
              "lookAt(glm::vec3(0, 0, 5), glm::vec3(0.0f, 0.0f, 0.0f), glm::vec3(0, 1, 0))"));
    EXPECT_TRUE(holds(
        fixed("const p = mat4.create(), v = mat4.create(); mat4.perspective(p, -1 * Math.PI / 4, 1, 1, 9);\n"
              "mat4.lookAt(v, [0, 0, 5], [0, 0, 0], [0, 1, 0]);"),
        "perspective(p, 45 * Math.PI / 180, 1, 1, 9)"));
    EXPECT_TRUE(
        holds(fixed("const camera = new THREE.PerspectiveCamera(45, 1, 1, 3); camera.position.z = 5;"),
              "PerspectiveCamera(45, 1, 1, 6.7)"));
}

TEST(Rewriting, FixesCarryAProgramWithFourFaultsToOneWithNone) {
    const Folder folder;
    TestEditor app(folder);
    Editor& editor = app.editor;
    app.paste("const int W = 800, H = 600;\n"
              "auto v = glm::translate(glm::mat4(1.0f), glm::vec3(0.0f, 0.0f, 3.0f));\n"
              "auto p = glm::perspective(45.0f, (float)(W / H), 0.0f, 100.0f);");

    for (const std::string_view id :
         {"behind-camera", "degrees-as-radians", "near-not-positive", "integer-division"}) {
        const Survey survey = surveyOf(editor.scene(), {});
        const std::vector<Finding>& findings = survey.diagnoses[0].findings;
        const auto found = std::ranges::find(findings, id, &Finding::id);
        ASSERT_NE(found, findings.end()) << id;
        applyFix(editor, survey.shots[0], *found);
    }
    const std::string text = editor.scene().source->text;
    EXPECT_TRUE(holds(text, "glm::vec3(0.0f, 0.0f, -3.0f)"));
    EXPECT_TRUE(holds(text, "(glm::radians(45.0f), (float)(1.0f * W / H), 1.1f, 100.0f)"));
    EXPECT_EQ(surveyOf(editor.scene(), {}).diagnoses[0].findings.at(0).id, "assumed-value");
}

TEST(Rewriting, ATranslationOfTheWrongSignIsTurnedRound) {
    EXPECT_TRUE(holds(fixed("gluPerspective(45, 1, 1, 9); glTranslatef(0, 0, 5); glRotatef(30, 1, 0, 0);"),
                      "glTranslatef(0, 0, -5.0f); glRotatef(30, 1, 0, 0);"));
}

TEST(Rewriting, APictureLostToTheProductsOrderBlamesThatAlone) {
    const std::string cameras = "auto view = glm::translate(glm::mat4(1), glm::vec3(0, 0, -3));\n"
                                "auto proj = glm::perspective(0.8f, 1.f, 0.1f, 100.f);\n";
    const std::string use = "glUniformMatrix4fv(0, 1, GL_FALSE, &mvp[0][0]); glDrawArrays(0, 0, 3);";
    EXPECT_EQ(fixed(cameras + "auto mvp = view * proj;" + use), cameras + "auto mvp = proj * view;" + use);
}

TEST(Rewriting, CodeThatCannotSayTheFixIsLeftAlone) {
    const std::string text =
        "#define DEPTHS 1, 3\ngluPerspective(45, 1, DEPTHS); gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);";
    EXPECT_EQ(fixed(text), text);
}

TEST(Rewriting, ABlankViewBlamesTheDistanceBeforeTheAngle) {
    const Folder folder;
    TestEditor app(folder);
    Editor& editor = app.editor;
    app.paste("auto p = glm::perspective(60.f, 1.f, 1.f, 3.f);\n"
              "auto v = glm::lookAt(glm::vec3(0, 0, 5), glm::vec3(0), glm::vec3(0, 1, 0));");
    EXPECT_EQ(surveyOf(editor.scene(), {}).diagnoses[0].findings[0].id, "beyond-far");
}

} // namespace
} // namespace frusta::test

#include "code/reader.h"
#include "diagnose/survey.h"
#include "scene/scene_file.h"
#include "tests/support.h"

#include <algorithm>

namespace frusta::test {
namespace {

Scene programWith(std::string_view camera, std::string_view drawing) {
    return code::sceneFromCode(
        {fmt::format("glMatrixMode(GL_PROJECTION); gluPerspective(45, 1, 1, 9);\n"
                     "glMatrixMode(GL_MODELVIEW); gluLookAt({}, 0, 0, 0, 0, 1, 0);\n{}",
                     camera, drawing),
         Language::C});
}

Verdict verdictFor(std::string_view camera, std::string_view drawing) {
    return surveyOf(programWith(camera, drawing), {}).diagnoses.at(0).verdict;
}

constexpr std::string_view triangle =
    "glBegin(GL_TRIANGLES); glVertex2f(-1, 0); glVertex2f(1, 0); glVertex2f(0, 1); glEnd();";

TEST(Verdict, OnlyWhatIsAllKnownIsSound) {
    EXPECT_EQ(verdictFor("0, 0, 5", triangle), Verdict::Sound);
    EXPECT_EQ(verdictFor("0, 0, distance", triangle), Verdict::Undecided);
    EXPECT_EQ(verdictFor("0, 0, 5", "snowman(); " + std::string(triangle)), Verdict::Undecided);
    EXPECT_EQ(verdictFor("0, 0, 5", "glDrawArrays(GL_TRIANGLES, 0, count);"), Verdict::Undecided);
    EXPECT_EQ(verdictFor("0, 0, 5", "glTranslatef(0, 0, z); glutSolidCube(1);"), Verdict::Undecided);
}

TEST(Verdict, AFaultRestsOnNoAssumption) {
    EXPECT_EQ(verdictFor("0, 0, 50", triangle), Verdict::Faulty);
    EXPECT_EQ(verdictFor("0, 0, 50 + distance", triangle), Verdict::Undecided);
    EXPECT_EQ(verdictFor("0, 0, 50", "glDrawArrays(GL_TRIANGLES, 0, count);"), Verdict::Undecided);
    EXPECT_EQ(verdictFor("0, 0, 50", "glTranslatef(0, 0, z); glutSolidCube(1);"), Verdict::Undecided);
    // No angle brings it nearer.
    EXPECT_EQ(verdictFor("0, 0, 50", "glRotatef(spin, 0, 1, 0); glutSolidCube(1);"), Verdict::Faulty);
}

TEST(Verdict, DegreesAreNamedEvenWhereTheyWereWorkedOutFromPi) {
    const auto firstFinding = [](std::string_view fovy) {
        const Scene scene = code::sceneFromCode(
            {fmt::format("const p = m4.perspective({}, 1.5, 1, 9);", fovy), Language::JavaScript});
        return surveyOf(scene, {}).diagnoses.at(0).findings.at(0).id;
    };
    EXPECT_EQ(firstFinding("Math.PI / 3 * 57.29578"), "degrees-as-radians");
    EXPECT_EQ(firstFinding("60 * Math.PI"), "degrees-as-radians");
    EXPECT_EQ(firstFinding("200 * Math.PI / 180"), "fovy-out-of-range");
}

TEST(Verdict, TheLimitsOfCsNumbersAreKnown) {
    EXPECT_EQ(verdictFor("0, 0, fmin(FLT_MAX, 5) + FLT_EPSILON", triangle), Verdict::Sound);
}

TEST(Verdict, AStandInIsMarkedAndItsFateIsACondition) {
    const Scene scene = programWith("0, 0, 50", "glDrawArrays(GL_TRIANGLES, 0, count);");
    EXPECT_TRUE(scene.objects.at(0).assumed);
    const Finding first = surveyOf(scene, {}).diagnoses.at(0).findings.at(0);
    EXPECT_EQ(first.severity, Severity::Note);
    EXPECT_TRUE(holds(first.message, "Anything at the origin would be beyond far"));
}

TEST(Verdict, AProgramsOwnVerticesAndItsVerdictSurviveSaving) {
    const Scene scene = programWith("0, 0, 50", triangle);
    const Scene reopened = sceneOf(sceneText(scene, {}));
    EXPECT_FALSE(reopened.objects.at(0).assumed);
    EXPECT_EQ(reopened, scene);
    EXPECT_EQ(surveyOf(reopened, {}).diagnoses.at(0).verdict, Verdict::Faulty);
}

TEST(Verdict, APictureThatIsLostAtEveryTimeTriedIsAFault) {
    EXPECT_EQ(verdictFor("0, 0, 50", "glTranslatef(0, 0, sin(glfwGetTime())); glutSolidCube(1);"),
              Verdict::Faulty);
    EXPECT_EQ(verdictFor("0, 0, 5", "glTranslatef(0, 0, 9 + rand() % 5); glutSolidCube(1);"),
              Verdict::Faulty);
    // These come into view later, or in another run.
    EXPECT_EQ(verdictFor("0, 0, 50", "glTranslatef(0, 0, glfwGetTime() / 7); glutSolidCube(1);"),
              Verdict::Undecided);
    EXPECT_EQ(verdictFor("0, 0, 50", "glTranslatef(0, 0, rand() % 100); glutSolidCube(1);"),
              Verdict::Undecided);
    EXPECT_EQ(verdictFor("0, 0, 50", "glTranslatef(0, 0, z + sin(glfwGetTime())); glutSolidCube(1);"),
              Verdict::Undecided);
}

TEST(Verdict, KnownObjectsBeyondFarAreAFaultUnlessTheRestMayShow) {
    const std::string both =
        std::string(triangle) + "glTranslatef(0, 0, {}); glDrawArrays(GL_TRIANGLES, 0, count);";
    EXPECT_EQ(verdictFor("0, 0, 50", fmt::format(fmt::runtime(both), 1)), Verdict::Faulty);
    EXPECT_EQ(verdictFor("0, 0, 50", fmt::format(fmt::runtime(both), 45)), Verdict::Undecided);
}

TEST(Verdict, AFloorThatComesIntoViewPastFarIsBeyondFar) {
    const Scene scene =
        programWith("0, 0, 5", "glTranslatef(0, -6, 0); glScalef(100, 0.1, 100); glutSolidCube(1);");
    EXPECT_EQ(surveyOf(scene, {}).diagnoses.at(0).findings.at(0).id, "beyond-far");
}

TEST(Verdict, OnlyTheCamerasOwnStacksMoveIt) {
    const auto after = [](std::string_view mode) {
        return verdictFor("0, 0, 5", fmt::format("glMatrixMode({}); glLoadIdentity(); {}", mode, triangle));
    };
    EXPECT_EQ(after("GL_MODELVIEW"), Verdict::Faulty);
    EXPECT_EQ(after("GL_MATRIX0_ARB"), Verdict::Sound);
    EXPECT_EQ(after("saved"), Verdict::Undecided);
}

TEST(Verdict, AnUnknownFunctionMayDrawThroughAShaderToo) {
    const auto with = [](std::string_view call) {
        const Scene scene = code::sceneFromCode(
            {fmt::format(
                 "glm::mat4 mvp = glm::ortho(-2.f, 2.f, -2.f, 2.f);\n"
                 "glUniformMatrix4fv(glGetUniformLocation(program, \"mvp\"), 1, GL_FALSE, &mvp[0][0]); {} {}",
                 call, triangle),
             Language::C});
        return surveyOf(scene, {}).diagnoses.at(0).verdict;
    };
    EXPECT_EQ(with(""), Verdict::Sound);
    EXPECT_EQ(with("robot.show();"), Verdict::Undecided);
}

TEST(Verdict, ANearOfZeroHidesNoOtherFault) {
    const Scene scene =
        code::sceneFromCode({fmt::format("glMatrixMode(GL_PROJECTION); gluPerspective(45, 1, 0, 9);\n"
                                         "glMatrixMode(GL_MODELVIEW); glTranslatef(20, 0, -5); {}",
                                         triangle),
                             Language::C});
    const std::vector<Finding> findings = surveyOf(scene, {}).diagnoses.at(0).findings;
    EXPECT_EQ(std::ranges::count(findings, "near-not-positive", &Finding::id), 1);
    EXPECT_EQ(std::ranges::count(findings, "outside-sides", &Finding::id), 1);
}

TEST(Verdict, PiWrittenOutGivesRadiansAway) {
    const Scene scene = code::sceneFromCode({"gluPerspective(64 * 3.14159 / 180, 1, 1, 9);", Language::C});
    EXPECT_EQ(surveyOf(scene, {}).diagnoses.at(0).findings.at(0).id, "radians-as-degrees");
}

} // namespace
} // namespace frusta::test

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

} // namespace
} // namespace frusta::test

#include "code/reader.h"

#include "tests/support.h"

#include <glm/gtc/matrix_transform.hpp>
#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/string_cast.hpp>

namespace frusta::test {
namespace {

/// The errors and warnings.
std::string complaintsAbout(const std::string& text) {
    const Survey survey = surveyOf(code::sceneFromCode({text}), {});
    std::string all;
    for (const auto& [view, finding] : allFindings(survey)) {
        all +=
            finding->severity == Severity::Note ? "" : fmt::format("{}: {}\n", finding->id, finding->message);
    }
    return all;
}

TEST(PastedMatrix, ABrokenOneIsExplained) {
    const glm::vec3 above(0, 12, 0);
    const glm::vec3 up(0, 1, 0);
    for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
             {glm::to_string(glm::lookAt(above, glm::vec3(0), up)), "up-parallel"},
             {glm::to_string(glm::lookAt(above, above, up)), "eye-at-center"},
             {glm::to_string(glm::perspective(1.F, 1.F, 0.F, 9.F)), "near is 0"},
             {glm::to_string(glm::perspective(1.F, 1.F, 9.F, 9.F)), "near equals far"},
             {glm::to_string(glm::mat4(0)), "never given a value"},
             {"0 0 0 0\n0 0 0 0\n0 1 0 -12\n0 0 0 1", "up-parallel"},
             {"0 0 1 0\n0 1 0 0\n1 0 0 -7\n0 0 0 1", "mirrored"},
             {"1 0 0 -nan(ind)\n0 1 0 1.#QNAN\n0 0 1 nan\n0 0 0 1", "holds NaN"}}) {
        EXPECT_TRUE(holds(complaintsAbout(text), words)) << text;
    }
}

TEST(PastedMatrix, AProductGivesBothFactors) {
    const std::string text =
        glm::to_string(glm::perspective(glm::radians(50.F), 1.5F, 0.5F, 40.F) *
                       glm::lookAt(glm::vec3(4, 3, 6), glm::vec3(0), glm::vec3(0, 1, 0)));
    const View view = code::sceneFromCode({text}).views[0];
    EXPECT_EQ(view.projection, Projection(Perspective{50, 1.5, 0.5, 40}));
    EXPECT_EQ(view.camera, Camera(LookAt{{4, 3, 6}}));
    EXPECT_EQ(complaintsAbout(text), "");
}

TEST(PastedMatrix, DecimalCommasAndCglmsRowsAreRead) {
    const std::string commas = "1,1547 0 0 0\n0 1,7321 0 0\n0 0 -1,0202 -2,0202\n0 0 -1 0";
    EXPECT_EQ(code::sceneFromCode({commas}).views[0].projection, Projection(Perspective{60, 1.5, 1, 100}));
    const std::string cglm =
        "Matrix (float4x4): \033[36m\n|1.0 0.0 0.0 -2.0|\n|0.0 1.0 0.0 0.0|\n|0.0 0.0 1.0 -9.0|\n"
        "|0.0 0.0 0.0 1.0|\033[0m";
    EXPECT_EQ(code::sceneFromCode({cglm}).views[0].camera, Camera(LookAt{{2, 0, 9}, {2, 0, 0}}));
    EXPECT_EQ(complaintsAbout(commas) + complaintsAbout(cglm), "");
}

TEST(TypedMatrix, BecomesItsCallAndAShadowIsNoMistake) {
    const std::string text = "float wide[16] = {0.57735,0,0,0, 0,0.57735,0,0, 0,0,-1.25,-1, 0,0,-2.25,0};\n"
                             "float shadow[16] = {1,0,0,0, 0,0,0,-0.1, 0,0,1,0, 0,0,0,1};\n"
                             "glMatrixMode(GL_PROJECTION); glLoadMatrixf(wide); glMatrixMode(GL_MODELVIEW);\n"
                             "gluLookAt(0, 2, 5, 0, 0, 0, 0, 1, 0); glutSolidCube(1);\n"
                             "glMultMatrixf(shadow); glutSolidCube(1);";
    EXPECT_EQ(code::sceneFromCode({text}).views[0].projection, Projection(Perspective{120, 1, 1, 9}));
    EXPECT_EQ(complaintsAbout(text), "");
}

} // namespace
} // namespace frusta::test

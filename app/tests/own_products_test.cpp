#include "tests/judging.h"

#include <glm/gtc/matrix_transform.hpp>

namespace frusta::test {
namespace {

/// It multiplies P, V and M in a loop of its own, and draws a triangle at the origin.
std::string multiplying(std::string_view lens, std::string_view center, std::string_view model) {
    return fmt::format(R"(
        glm::mat4 p = glm::perspective({}), m = {};
        glm::mat4 v = glm::lookAt(glm::vec3(3, 0, 4), glm::vec3({}), glm::vec3(0, 1, 0));
        float all[16];
        int main() {{
            for (int i = 0; i < 16; ++i) for (int j = 0; j < 16; ++j)
                all[i] += p[j / 4][i % 4] * v[j % 4][j / 4] * m[i / 4][j % 4];
            glMatrixMode(GL_PROJECTION); glLoadMatrixf(all); glMatrixMode(GL_MODELVIEW);
            glBegin(GL_TRIANGLES); glVertex2f(0, 0); glVertex2f(0.5, 0); glVertex2f(0, 0.5); glEnd();
        }})",
                       lens, model, center);
}

constexpr std::string_view stretched =
    "glm::scale(glm::rotate(glm::mat4(1), 1.f, glm::vec3(0, 0, 1)), glm::vec3(2, 1, 3))";

TEST(OwnProducts, TheTwoHalvesHaveTheProgramsProductAndItsNearAndFar) {
    const Scene scene =
        code::sceneFromCode({multiplying("1.f, 1.5f, 2.f, 30.f", "0", stretched), Language::C});
    const Shot shot = surveyOf(scene, {}).shots.at(0);
    const dmat4 wanted = glm::perspective(1.0, 1.5, 2.0, 30.0) *
                         glm::lookAt(dvec3(3, 0, 4), dvec3(0), dvec3(0, 1, 0)) *
                         glm::scale(glm::rotate(dmat4(1), 1.0, dvec3(0, 0, 1)), dvec3(2, 1, 3));
    EXPECT_TRUE(same(shot.clipFromScene(), wanted, 1e-8));
    EXPECT_NEAR(volumeOf(shot.plain).zNear, 2, 1e-6);
    EXPECT_NEAR(volumeOf(shot.plain).zFar, 30, 1e-6);
}

TEST(OwnProducts, EachFaultKeepsItsOwnName) {
    for (const std::string_view model : {stretched, std::string_view("glm::mat4(1)")}) {
        EXPECT_EQ(judgementOf(multiplying("1.f, 1.f, 2.f, 30.f", "0", model), ""), "perspective: sound");
        EXPECT_EQ(judgementOf(multiplying("1.f, 1.f, 2.f, 30.f", "6, 0, 8", model), ""),
                  "perspective: faulty error behind-camera");
        EXPECT_EQ(judgementOf(multiplying("1.f, 1.f, 2.f, 3.f", "0", model), ""),
                  "perspective: faulty error beyond-far");
    }
}

} // namespace
} // namespace frusta::test

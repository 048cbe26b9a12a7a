#include "scene/lessons.h"
#include "tests/image.h"
#include "tests/support.h"

#include <map>

namespace frusta::test {
namespace {

/// Where each text of the figure starts.
std::multimap<std::string, dvec2> textsOf(const Scene& scene, std::optional<std::size_t> only = {}) {
    std::multimap<std::string, dvec2> texts;
    const Typefaces typefaces;
    for (const Panel& panel : figureOf(scene, surveyOf(scene, {{1200, 800}, only}), {}, typefaces).panels) {
        for (const Mark& mark : panel.marks) {
            if (const auto* text = std::get_if<TextMark>(&mark)) {
                texts.emplace(text->text, text->start);
            }
        }
    }
    return texts;
}

TEST(Figure, TheTrianglesCornersAreLetteredAsItsNotesSay) {
    const auto texts = textsOf(lessonScene("triangle"), 0);
    // The window of 6 by 5 is 800 pixels high, and the answer gives the corners in eye space.
    for (const auto& [letter, eye] :
         {std::pair("A", dvec2(-2, 0)), std::pair("B", dvec2(2, 0)), std::pair("C", dvec2(-1, 2))}) {
        ASSERT_EQ(texts.count(letter), 1);
        EXPECT_LT(glm::distance(texts.find(letter)->second, dvec2(600, 400) + eye * 160.0), 40) << letter;
    }
}

TEST(Figure, AnObserversLabelsCanLeaveOutTheirNumbers) {
    Scene scene = lessonScene("euler-orbit");
    EXPECT_FALSE(textsOf(scene).contains("yaw"));
    scene.views[1].observer = {.numbers = false};
    const auto texts = textsOf(scene);
    for (const char* name : {"yaw", "distance", "near", "fovy"}) {
        EXPECT_TRUE(texts.contains(name)) << name;
    }
    for (const auto& [text, place] : texts) {
        EXPECT_FALSE(holds(text, "="));
    }
}

TEST(Figure, EitherMatrixCanStandAlone) {
    for (const auto& [which, p, v] :
         {std::tuple("both", true, true), std::tuple("P", true, false), std::tuple("V", false, true)}) {
        const auto texts = textsOf(
            sceneOf("[[view]]\nname = 'v'", {"matrices=numbers", std::string("which_matrices=") + which}));
        EXPECT_EQ(texts.contains("1.428"), p) << which;
        EXPECT_EQ(texts.contains("−5.000"), v) << which;
    }
}

TEST(Figure, TheAxesLettersNeverOverlap) {
    Scene scene = sceneOf("[[view]]");
    for (int yaw = 0; yaw < 360; yaw += 15) {
        for (const double pitch : {-50, -3, 0, 4, 45, 88}) {
            scene.views[0].camera = Euler{.yaw = static_cast<double>(yaw), .pitch = pitch};
            const auto texts = textsOf(scene);
            for (const auto& [a, b] : {std::pair("x", "y"), std::pair("y", "z"), std::pair("z", "x")}) {
                EXPECT_GT(glm::distance(texts.find(a)->second, texts.find(b)->second), 10)
                    << yaw << " " << pitch;
            }
        }
    }
}

} // namespace
} // namespace frusta::test

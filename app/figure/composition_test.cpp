#include "tests/image.h"
#include "tests/support.h"

#include "scene/lessons.h"
#include "text/formula.h"

#include <random>

namespace frusta::test {
namespace {

std::vector<TextMark> wordsIn(const Figure& figure) {
    std::vector<TextMark> words;
    for (const Panel& panel : figure.panels) {
        for (const Mark& mark : panel.marks) {
            if (const auto* text = std::get_if<TextMark>(&mark)) {
                words.push_back(*text);
            }
        }
    }
    return words;
}

std::string allSaidBy(const Scene& scene) {
    std::string all;
    for (const TextMark& text : wordsIn(figureFor(scene, {1280, 720}))) {
        all += text.text + "\n";
    }
    return all;
}

TEST(Cells, FollowTheirWeightsAndSpans) {
    const Scene scene =
        sceneOf("column_widths = [2, 1]\nrow_heights = [1, 3]\n"
                "[[view]]\nname = 'a'\nspan = [1, 2]\n[[view]]\nname = 'b'\n[[view]]\nname = 'c'");
    EXPECT_EQ(cellsOf(scene, {{900, 400}}),
              std::vector<Rect>({{{0, 0}, {600, 400}}, {{600, 300}, {300, 100}}, {{600, 0}, {300, 300}}}));
}

TEST(Cells, AlwaysTileTheFigure) {
    std::mt19937 random(1);
    const auto upTo = [&random](int most) {
        return 1 + static_cast<int>(random() % static_cast<unsigned>(most));
    };
    for (int round = 0; round < 300; ++round) {
        Scene scene{.title = "t", .caption = round % 2 == 0 ? "c" : "", .look = {.heading = round % 3 == 0}};
        for (int count = upTo(6); count > 0; --count) {
            scene.views.push_back({.name = std::to_string(count), .span = {upTo(3), upTo(2)}});
        }
        scene.views.back().observes = round % 7 == 0 ? scene.views[0].name : "";
        scene.layout = round % 4 == 0 ? std::optional(ivec2(upTo(4), upTo(4))) : std::nullopt;
        scene.columnWidths.resize(static_cast<std::size_t>(upTo(3) - 1), 0.1 * upTo(40));
        scene.rowHeights.resize(static_cast<std::size_t>(upTo(3) - 1), 0.1 * upTo(40));
        const Arrangement arrangement{{upTo(900), upTo(900)}};
        std::vector<Rect> parts = cellsOf(scene, arrangement);
        ASSERT_GE(parts.size(), scene.views.size());
        parts.insert(parts.end(), {headingStrip(scene, arrangement), captionStrip(scene, arrangement)});
        int area = 0;
        for (const Rect& part : parts) {
            area += part.size.x * part.size.y;
            for (const Rect& other : parts) {
                ASSERT_TRUE(&part == &other || intersection(part, other).empty()) << round;
            }
        }
        ASSERT_EQ(area, arrangement.size.x * arrangement.size.y) << round;
    }
}

TEST(Composition, ALetterboxIsAFrameOnThePage) {
    const Image image = rendered(sceneOf("grid = false\n[[view]]\naspect_mode = 'letterbox'"), {800, 400});
    EXPECT_EQ(image.at({100, 200}), rgb(0xffffff));
    EXPECT_EQ(image.at({199, 200}), rgb(0xffffff));
    EXPECT_GT(difference(image.at({200, 200}), rgb(0xffffff)), 40);
    EXPECT_EQ(image.at({202, 200}), rgb(0xffffff));
}

TEST(Composition, TheTitleHeadsTheFigureAndNamesAreAsTyped) {
    const std::string toml = "title = 'Boxes'\n[[view]]\nname = 'glOrtho'";
    EXPECT_TRUE(holds(allSaidBy(sceneOf(toml)), "glOrtho\n"));
    EXPECT_FALSE(holds(allSaidBy(sceneOf(toml)), "Boxes"));
    const Scene headed = sceneOf(toml, {"heading=true"});
    const TextMark title = wordsIn(figureFor(headed, {1280, 720})).back();
    EXPECT_EQ(title.text, "Boxes");
    EXPECT_GT(title.start.y, shotsOf(headed, {{1280, 720}})[0].cell.end().y);
}

TEST(Composition, ALongCaptionKeepsItsSize) {
    const auto sizesWith = [](int words) {
        Scene scene = defaultScene();
        scene.math = true;
        for (int i = 0; i < words; ++i) {
            scene.caption += "whole $\\dfrac{a}{b}$ ";
            scene.views[1].caption += "single ";
        }
        dvec2 sizes(0);
        for (const TextMark& text : wordsIn(figureFor(scene, {1280, 720}))) {
            sizes.x = text.text.starts_with("whole") ? text.style.size : sizes.x;
            sizes.y = text.text.starts_with("single") ? text.style.size : sizes.y;
        }
        return sizes;
    };
    for (const int words : {1, 12, 20, 30, 50}) {
        EXPECT_EQ(sizesWith(words), dvec2(print::caption, print::viewCaption)) << words;
    }
}

constexpr std::string_view cardBesideItsView = R"(
column_widths = [2, 1]
[[view]]
name = "camera"
camera = { type = "lookAt", eye = [0, 0, 7] }
projection = { type = "frustum", left = -1, right = 1, bottom = -1, top = 1, near = 2, far = 9 }
[[view]]
name = "card"
card = "P"
projection_from = "camera"
camera_from = "camera"
)";

TEST(Composition, ACardShowsTheMatrixThatDrewItsSourcesPicture) {
    const Scene scene = sceneOf(cardBesideItsView, {"matrices=numbers", "which_matrices=V"});
    const std::vector<Shot> shots = shotsOf(scene, {{1280, 720}});
    EXPECT_TRUE(same(shots[1].clipFromEye, shots[0].clipFromEye));
    EXPECT_TRUE(holds(allSaidBy(scene), fmt::format("{:.3f}", 2 * shots[0].viewport.aspect())));
    EXPECT_TRUE(holds(allSaidBy(sceneOf(cardBesideItsView, {"card.card=V"})), "$u_x$"));
}

TEST(Composition, ACardHasItsSourcesConventionUnlessItNamesOne) {
    // From near 2 and far 9: 2fn / (f - n) in OpenGL, and half of that in Vulkan.
    EXPECT_TRUE(holds(allSaidBy(sceneOf(cardBesideItsView, {"matrices=numbers"})), "−5.143"));
    for (const char* setting : {"camera.convention=vulkan", "card.convention=vulkan"}) {
        const Scene scene = sceneOf(cardBesideItsView, {"matrices=numbers", "which_matrices=V", setting});
        EXPECT_TRUE(holds(allSaidBy(scene), "−2.571")) << setting;
        EXPECT_NEAR((*shotsOf(scene, {})[1].clipFromEye)[3][2], -18.0 / 7, 1e-9) << setting;
    }
}

TEST(Composition, TheLetterNHasOneMeaningInAFigure) {
    EXPECT_TRUE(holds(allSaidBy(sceneOf(cardBesideItsView)), "$\\frac{2n}{r - l}$"));
    const std::string withAxes = allSaidBy(sceneOf(cardBesideItsView, {"matrices=formulas"}));
    EXPECT_TRUE(holds(withAxes, "$n_x$"));
    EXPECT_TRUE(holds(withAxes, "\\mathit{near}"));
    EXPECT_FALSE(holds(withAxes, "2n"));
}

TEST(Composition, EveryLessonsFormulasAreSound) {
    for (const Lesson& lesson : lessons()) {
        for (const Shot& shot : shotsOf(lessonScene(lesson.name), {})) {
            if (!shot.clipFromScene()) {
                continue;
            }
            for (const Formulas& formulas :
                 {formulasOf(shot.used, shot.view.convention), formulasOf(shot.view.camera)}) {
                for (std::size_t i = 0; i < 16; ++i) {
                    const Term& term = formulas.rows[i / 4][i % 4];
                    EXPECT_EQ(mistakeIn(fmt::format("${}$ ${}$ {} ${} $", term.symbols, term.numbers,
                                                    formulas.notes[i / 4], formulas.workings[i / 4])),
                              std::nullopt);
                }
            }
        }
    }
}

} // namespace
} // namespace frusta::test

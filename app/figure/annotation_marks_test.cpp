#include "tests/image.h"
#include "tests/support.h"

#include <glm/ext/matrix_projection.hpp>

#include <algorithm>

namespace frusta::test {
namespace {

constexpr ivec2 markedSize{1280, 720};
constexpr std::string_view markedScene = R"(
grid = false
axes = false
[[object]]
name = "flag"
shape = "polygon"
points = [[-1, 0, -3], [2, 0, -3], [2, 4, -3]]
label = "flag"
[[view]]
name = "camera"
projection = { type = "frustum", left = -1, right = 1, bottom = -1, top = 1.6, near = 3, far = 9 }
aspect_mode = "letterbox"
[[view]]
name = "outside"
observes = "camera"
camera = { type = "euler", distance = 15, yaw = 65, pitch = 10 }
)";

Panel outsideOf(const std::string& more, const std::vector<std::string>& settings = {}) {
    return figureFor(sceneOf(std::string(markedScene) + more, settings), markedSize).panels.back();
}

std::optional<TextMark> wordsIn(const Panel& panel, std::string_view text) {
    for (const Mark& mark : panel.marks) {
        if (const auto* words = std::get_if<TextMark>(&mark); words != nullptr && words->text == text) {
            return *words;
        }
    }
    return std::nullopt;
}

TEST(AnnotationMarks, APointOnAnImageFollowsTheCamera) {
    for (const double near : {3.0, 5.0}) {
        const Scene scene =
            sceneOf(std::string(markedScene) + "[[annotation]]\ntype = 'point'\nview = 'outside'\nat = "
                                               "'camera.image(flag.corner(2))'\ncolor = '#00ff00'",
                    {fmt::format("camera.projection.near={}", near)});
        const Shot shot = shotsOf(scene, {markedSize})[1];
        const dvec3 image(2 * near / 8, 4 * near / 8, 5 - near);
        const dvec2 wanted(glm::project(image, *shot.eyeFromScene(), *shot.clipFromEye,
                                        dvec4(shot.viewport.origin, shot.viewport.size)));
        EXPECT_LT(glm::distance(rendered(scene, markedSize).middleOf([](Color c) { return c.g > c.r + 150; }),
                                wanted),
                  0.8);
    }
}

TEST(AnnotationMarks, MeasuresAreThoseOfTheScene) {
    const Panel panel =
        outsideOf("[[annotation]]\ntype = 'dimension'\nfrom = 'flag.corner(0)'\nto = 'flag.corner(2)'\n"
                  "[[annotation]]\ntype = 'angle'\nfrom = 'flag.corner(1)'\nat = 'flag.corner(0)'\nto = "
                  "'flag.corner(2)'\ntext = 'a'\nvalue = true");
    EXPECT_TRUE(wordsIn(panel, "5"));
    EXPECT_TRUE(wordsIn(panel, "a = 53.1°").value().style.math);
}

TEST(AnnotationMarks, AConcavePolygonLeavesItsNotchAndShowsWhatIsBehind) {
    const Scene scene =
        sceneOf("object = []\ngrid = false\n[[view]]\n[[annotation]]\ntype = 'polygon'\ncolor = "
                "'#0000ff'\nopacity = 0.5\n"
                "points = ['cell(0.9, 0.1)', 'cell(0.5, 0.9)', 'cell(0.1, 0.1)', 'cell(0.5, 0.5)']");
    const Image image = rendered(scene, {400, 400});
    EXPECT_LE(difference(image.at({190, 260}), rgb(0x8080ff)), 2);
    EXPECT_EQ(image.at({200, 120}), rgb(0xffffff));
}

TEST(AnnotationMarks, OwnLabelsAreRenamedMovedAndHidden) {
    EXPECT_TRUE(wordsIn(outsideOf(""), "flag"));
    EXPECT_TRUE(wordsIn(outsideOf(""), "center"));
    const Panel panel = outsideOf("hidden_labels = ['center']",
                                  {"names.near=F", "names.eye=OBS", "outside.label_offsets.eye=0,-20"});
    EXPECT_TRUE(wordsIn(panel, "F = 3"));
    EXPECT_FALSE(wordsIn(panel, "center"));
    const Panel moved = outsideOf("", {"names.eye=OBS", "outside.label_offsets.eye=30,-60"});
    EXPECT_LT(
        glm::distance(wordsIn(moved, "OBS").value().start - wordsIn(panel, "OBS").value().start, {30, -40}),
        1e-6);
}

TEST(AnnotationMarks, TheThreeEdgesAtTheHiddenCornerAreDashed) {
    const auto dashedIn = [](const Panel& panel) {
        return std::ranges::count_if(panel.layers.back().strokes,
                                     [](const Stroke& any) { return any.dash > 0; });
    };
    EXPECT_EQ(dashedIn(outsideOf("observer = { sight = false }")), 0);
    // From there the near face, the right and the bottom or top are in sight, or only the first two.
    EXPECT_EQ(dashedIn(outsideOf("observer = { sight = false, dashed = true }", {"outside.camera.pitch=35"})),
              3);
    // From behind the eye only the near face is, and it hides none of its own edges.
    EXPECT_EQ(dashedIn(outsideOf("observer = { sight = false, dashed = true }",
                                 {"outside.camera.yaw=1", "outside.camera.pitch=1",
                                  "outside.camera.distance=4", "outside.projection.fovy=120"})),
              8);
}

TEST(AnnotationMarks, ProjectorsRunFromTheCornersToTheEye) {
    const Panel panel = outsideOf("observer = { sight = false, volume = 'none', projectors = true }");
    const std::vector<Stroke>& strokes = panel.layers.back().strokes;
    ASSERT_EQ(strokes.size(), 3);
    const dmat4 clipFromScene = *shotsOf(sceneOf(markedScene), {markedSize})[1].clipFromScene();
    EXPECT_TRUE(same(dvec3(strokes[2].from) / strokes[2].from.w, transformed(clipFromScene, {2, 4, -3})));
    EXPECT_TRUE(same(dvec3(strokes[2].to) / strokes[2].to.w, transformed(clipFromScene, {0, 0, 5})));
}

} // namespace
} // namespace frusta::test

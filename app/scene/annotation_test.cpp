#include "scene/anchors.h"

#include "scene/annotation_edits.h"
#include "scene/changes.h"
#include "scene/corners.h"
#include "scene/links.h"
#include "scene/scene_file.h"
#include "tests/support.h"

#include <glm/ext/matrix_projection.hpp>

namespace frusta::test {
namespace {

/// The names hold what a place is written with.
constexpr std::string_view annotatedScene = R"toml(
trace = { point = [1, 2, -3] }
names = { eye = "OBS", near = "$n$" }
[[object]]
name = "box (1.5, big)"
shape = "cube"
label = "$T \\cdot R$"
label_offset = [3, 4]
transform = [{ translate = [0, 0, -3] }]
[[view]]
name = "camera"
camera = { eye = [0, 0, 5] }
projection = { type = "frustum", left = -1, right = 3, bottom = -1, top = 2, near = 2, far = 10 }
aspect_mode = "letterbox"
[[view]]
name = "outside"
observes = "camera"
camera = { type = "euler", distance = 20, yaw = 50, pitch = 20 }
label_offsets = { eye = [-20, 12] }
hidden_labels = ["up"]
[[annotation]]
type = "arrow"
view = "outside"
from = "camera.eye"
to = "camera.image(box (1.5, big).corner(7))"
color = "#123456"
[[annotation]]
type = "polygon"
points = [[0, 0, 0], "cell(0.5, 0.25)", "trace"]
opacity = 0.5
)toml";

std::optional<dvec3> located(const Scene& scene, std::string_view place) {
    const Survey survey = surveyOf(scene, {{1200, 600}});
    return Locator(scene, *survey.world, survey.shots).find(parsePlace(place));
}

TEST(Anchors, EachIsWhereThePaperSaysAndReadsBack) {
    const Scene scene = sceneOf(annotatedScene);
    const std::vector<std::pair<std::string, dvec3>> places{
        {"camera.eye", {0, 0, 5}},
        {"camera.center", {0, 0, 0}},
        {"camera.up", {0, 1, 5}},
        {"camera.near", {0, 0, 3}},
        {"camera.far", {0, 0, -5}},
        {"camera.near.top_right", {3, 2, 3}},
        {"camera.near.middle", {1, 0.5, 3}},
        {"camera.far.bottom_left", {-5, -5, -5}},
        {"camera.eye(1, 0, -2)", {1, 0, 3}},
        {"camera.ndc(1, -1, 1)", {15, -5, -5}},
        {"trace", {1, 2, -3}},
        {"camera.image(trace)", {0.25, 0.5, 3}},
        {"camera.film(trace)", {-0.25, -0.5, 7}},
        {"camera.foot(trace)", {0, 0, -3}},
        {"camera.foot(camera.image([1, 2, -3]))", {0, 0, 3}},
        {"box (1.5, big).center", {0, 0, -3}},
        {"box (1.5, big).origin", {0, 0, -3}},
        {"box (1.5, big).corner(1)", {1, -1, -4}},
        {"box (1.5, big).point(1, 0, 1)", {1, 0, -2}}};
    for (const auto& [text, point] : places) {
        EXPECT_TRUE(same(located(scene, text).value(), point, 1e-6)) << text;
        EXPECT_EQ(placeText(parsePlace(text)), text);
    }
    EXPECT_EQ(located(scene, "camera.image"), located(scene, "camera.image(trace)"));
    EXPECT_FALSE(located(scene, "camera.image([0, 0, 6])"));
    EXPECT_FALSE(
        located(sceneOf(annotatedScene, {"camera.projection.type=perspective", "camera.projection.far=inf"}),
                "camera.far"));
}

TEST(Anchors, AnImageIsOnTheNearPlaneAndOnItsPointsPixel) {
    for (const char* setting : {"camera.camera.eye=3,2,4", "camera.projection.type=oblique",
                                "camera.projection.type=ortho", "camera.turntable.angle=25"}) {
        const Scene scene = sceneOf(annotatedScene, {setting});
        const Shot shot = shotsOf(scene, {{1200, 600}})[0];
        const auto window = [&](std::string_view place) {
            return glm::project(located(scene, place).value(), *shot.eyeFromScene(), *shot.clipFromEye,
                                dvec4(0, 0, 1, 1));
        };
        EXPECT_TRUE(same(window("camera.image"), {dvec2(window("trace")), 0})) << setting;
        EXPECT_TRUE(same(window("camera.far.top_left"), {0, 1, 1})) << setting;
    }
}

TEST(Anchors, ASmoothShapeHasItsOutermostPointsForCorners) {
    EXPECT_EQ(cornersOf(Cube()).size(), 8);
    EXPECT_EQ(cornersOf(Platonic<12>()).size(), 20);
    const std::vector<dvec3> corners = cornersOf(Sphere{2});
    ASSERT_EQ(corners.size(), 6);
    EXPECT_TRUE(same(corners.back(), {0, 0, 2}, 1e-6));
}

TEST(Annotations, AreSavedAndSet) {
    const Scene scene = sceneOf(annotatedScene);
    EXPECT_EQ(sceneOf(sceneText(scene, {})), scene);
    const Scene changed = sceneOf(
        annotatedScene, {"annotation.0.text=$v$", "annotation.0.from=1,2,3", "annotation.0.to=camera.far",
                         "names.center=VRP", "outside.label_offsets.eye=[]", "outside.hidden_labels=far"});
    EXPECT_EQ(changed.annotations[0].places[0].numbers, dvec3(1, 2, 3));
    EXPECT_EQ(changed.names.at("center"), "VRP");
    EXPECT_EQ(changed.views[1].labels, (LabelEdits{.hidden = {"far"}}));
    EXPECT_EQ(sceneOf(annotatedScene, settingsBetween(scene, changed).value()), changed);
}

TEST(Annotations, FollowNewNamesAndLeaveWithWhatTheyName) {
    const Scene renamed =
        sceneOf(annotatedScene, {"camera.name=lens", "outside.name=side", "box (1.5, big).name=die"});
    EXPECT_EQ(renamed.annotations[0].view, "side");
    EXPECT_EQ(placeText(renamed.annotations[0].places[1]), "lens.image(die.corner(7))");
    const std::array<std::function<void(Scene&)>, 3> removals{
        [](Scene& scene) { scene.objects.clear(); }, [](Scene& scene) { scene.views.pop_back(); },
        [](Scene& scene) { scene.views.erase(scene.views.begin()); }};
    for (const auto& remove : removals) {
        Scene scene = renamed;
        remove(scene);
        followLinks(renamed, scene);
        EXPECT_EQ(scene.annotations, std::vector{renamed.annotations[1]});
        EXPECT_NO_THROW(validate(scene));
    }
    const Scene reshaped = sceneOf(annotatedScene, {"box (1.5, big).shape=tetrahedron"});
    EXPECT_EQ(placeText(reshaped.annotations[0].places[1]), "camera.image(box (1.5, big).point(1, 1, 1))");
}

TEST(Annotations, MistakesAndLimitsAreNamed) {
    const auto repeated = [](std::string_view text, int times) {
        std::string all;
        for (int i = 0; i < times; ++i) {
            all += text;
        }
        return all;
    };
    const std::vector<std::pair<std::string, std::string>> cases{
        {"at = 'frnt.eye'", ":2: at: there is no view or object called \"frnt\""},
        {"at = 'front.near.topleft'", "top_left"},
        {"at = 'house.eye'", "is an object, so it has no \"eye\""},
        {"at = 'front.corner(0)'", "is a view"},
        {"at = 'house.corner(900)'", "counted from 0"},
        {"at = 'house.corner(0.5)'", "not 0.5"},
        {"at = 'house.image(trace)'", "no view called \"house\""},
        {"at = 'cell(1)'", "cell takes 2 numbers"},
        {"at = 'cell(inf, 1)'", "too large"},
        {"at = 'front.image(cell(0, 0))'", "has no image"},
        {"at = ''", "is not a place"},
        {"at = 'trace'\nview = 'nowhere'", ":3: view: there is no view"},
        {"at = 'trace'\ncolor = 'pink'", "magenta"},
        {"at = 'trace'\noffset = [1]", "two numbers"},
        {"type = 'line'\nfrom = 'trace'", "needs the key to"},
        {"at = '" + repeated("top.foot(", 5) + "trace)))))'", "at most 4"},
        {"at = 'trace'\ntext = '" + repeated("é", 1001) + "'", "1,000 characters"},
        {"type = 'polygon'\npoints = [" + repeated("'trace',", 65) + "]", "3 to 64"},
        {repeated("at = 'trace'\n[[annotation]]\n", 500), "limit of 500 annotations"}};
    for (const auto& [keys, message] : cases) {
        const std::string text = "[[annotation]]\n" + keys;
        EXPECT_TRUE(holds(errorOf([&] { sceneOf(text); }), message));
    }
    EXPECT_TRUE(holds(errorOf([] { sceneOf("names = { eey = 'OBS' }"); }), "eye"));
    EXPECT_TRUE(holds(errorOf([] { sceneOf(annotatedScene, {"camera.name=a.foot(b"}); }), "a.foot(b"));
}

TEST(Annotations, AFreePlaceIsUnderThePointerAndANearOneSnaps) {
    const Scene scene = sceneOf(annotatedScene);
    const Survey survey = surveyOf(scene, {{1200, 600}});
    const Shot& shot = survey.shots[1];
    const auto pixelOf = [&shot](const dvec3& point) {
        return dvec2(glm::project(point, *shot.eyeFromScene(), *shot.clipFromEye,
                                  dvec4(shot.viewport.origin, shot.viewport.size)));
    };
    EXPECT_LT(glm::distance(pixelOf(scenePlaceAt(shot, {700, 450}).numbers), {700, 450}), 1);
    const std::vector<Snap> snaps = snapsIn(scene, *survey.world, survey.shots, 1);
    const Snap* snap = snapAt(snaps, pixelOf({3, 2, 3}) + 2.0, 9);
    ASSERT_NE(snap, nullptr);
    EXPECT_EQ(placeText(snap->place), "camera.near.top_right");
    EXPECT_EQ(snapAt(snaps, {605, 5}, 9), nullptr);
}

} // namespace
} // namespace frusta::test

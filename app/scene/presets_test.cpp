#include "scene/presets.h"

#include "scene/framing.h"
#include "scene/scene_file.h"
#include "scene/view_edits.h"
#include "scene/view_list.h"
#include "tests/generators.h"

#include <algorithm>

namespace frusta::test {
namespace {

Shot presetShot(std::string_view name) {
    return shotsOf(sceneOf(fmt::format("[[view]]\npreset = '{}'", name)), {{800, 500}})[0];
}

/// Where a unit step along each axis from `start` goes, in pixels.
std::array<dvec2, 3> drawnAxes(const Shot& shot, const dvec3& start = dvec3(0)) {
    const auto pixel = [&](const dvec3& point) {
        return dvec2(transformed(shot.windowFromNdc() * *shot.clipFromScene(), point));
    };
    return {pixel(start + dvec3(1, 0, 0)) - pixel(start), pixel(start + dvec3(0, 1, 0)) - pixel(start),
            pixel(start + dvec3(0, 0, 1)) - pixel(start)};
}

dvec3 ratiosOf(std::string_view preset) {
    const auto [x, y, z] = drawnAxes(presetShot(preset));
    return dvec3(glm::length(x), glm::length(y), glm::length(z)) / std::max(glm::length(x), glm::length(y));
}

TEST(Presets, HaveTheirDefiningRatios) {
    const std::vector<std::pair<std::string_view, dvec3>> cases{
        {"top", {1, 0, 1}},      {"bottom", {1, 0, 1}},   {"left", {0, 1, 1}},      {"right", {0, 1, 1}},
        {"front", {1, 1, 0}},    {"back", {1, 1, 0}},     {"isometric", {1, 1, 1}}, {"dimetric", {1, 1, 0.5}},
        {"cavalier", {1, 1, 1}}, {"cabinet", {1, 1, 0.5}}};
    for (const auto& [name, ratios] : cases) {
        EXPECT_TRUE(same(ratiosOf(name), ratios)) << name;
    }
    const dvec3 r = ratiosOf("trimetric");
    EXPECT_GT(std::min({std::abs(r.x - r.y), std::abs(r.y - r.z), std::abs(r.z - r.x)}), 0.05);
    const auto [x, y, z] = drawnAxes(presetShot("cabinet"));
    EXPECT_TRUE(same({x.y, y.x, z.x - z.y}, {0, 0, 0}));
    EXPECT_LT(z.x, 0);
}

TEST(Presets, HaveTheirNumberOfVanishingPoints) {
    int wanted = 0;
    for (const char* name : {"isometric", "one-point", "two-point", "three-point"}) {
        const auto here = drawnAxes(presetShot(name));
        const auto there = drawnAxes(presetShot(name), {-1, -0.7, 0.4});
        int converging = 0;
        for (int axis = 0; axis < 3; ++axis) {
            converging +=
                std::abs(here[axis].x * there[axis].y - here[axis].y * there[axis].x) > 1e-6 ? 1 : 0;
        }
        EXPECT_EQ(converging, wanted++) << name;
    }
}

TEST(Presets, AreNamedFromTheirMatricesAndShowAnyScene) {
    for (const std::string_view name : presetNames) {
        for (const std::string_view toml : {std::string_view("[[view]]\nname = 'side'"), snowman}) {
            const Survey survey =
                surveyOf(sceneOf(toml, {fmt::format("side.preset={}", name), "side.aspect_mode=expand"}),
                         {{500, 500}});
            EXPECT_EQ(survey.shots[0].kind().name, name);
            EXPECT_TRUE(survey.diagnoses[0].findings.empty())
                << name << ": " << survey.diagnoses[0].findings[0].message;
        }
    }
}

TEST(Links, OneChangeMovesAllWhoShareAndSurvivesSavingAndRenaming) {
    Scene scene = sceneOf("", {"top.camera_from=perspective", "right.projection_from=front",
                               "top.camera.eye=1,2,9", "front.projection.near=2", "perspective.name=main"});
    EXPECT_EQ(poseOf(scene.views[3]).eye, dvec3(1, 2, 9));
    EXPECT_EQ(volumeOf(scene.views[1].projection).zNear, 2);
    EXPECT_EQ(scene.views[0].cameraFrom, "main");
    EXPECT_EQ(sceneOf(sceneText(scene, {})), scene);
    EXPECT_TRUE(
        holds(errorOf([] { sceneOf("", {"top.camera_from=front", "front.camera_from=top"}); }), "circle"));
    EXPECT_TRUE(holds(errorOf([] { sceneOf("[[view]]\nname = 'a'\n[[view]]\nobserves = 'b'"); }),
                      ":4: observes: there is no view"));
}

double unitHeight(const Scene& scene, std::size_t view) {
    return drawnAxes(shotsOf(scene, {{800, 800}})[view])[1].y;
}

TEST(Links, ASharedSizeKeepsTheSubjectAsLarge) {
    const Scene scene = sceneOf("", {"perspective.turntable.tilt=0", "perspective.size_from=front",
                                     "perspective.projection.fovy=20"});
    EXPECT_NEAR(unitHeight(scene, 3), unitHeight(scene, 2), 1e-6);
    EXPECT_EQ(angleOfView(scene.views[3]), 20);
}

TEST(DollyZoom, HoldsTheSubjectsSizeAllTheWayToOrthographic) {
    Scene scene = sceneOf("[[view]]");
    const double height = unitHeight(scene, 0);
    for (const double fovy : {85.0, 30.0, 1.0, 0.0, 45.0}) {
        dollyZoom(scene.views[0], fovy);
        EXPECT_NEAR(unitHeight(scene, 0), height, 1e-6) << fovy;
        EXPECT_EQ(angleOfView(scene.views[0]), fovy);
        EXPECT_TRUE(surveyOf(scene, {}).diagnoses[0].findings.empty()) << fovy;
    }
}

TEST(Framing, TheSnowmanHasItsNumbers) {
    Scene scene = sceneOf(snowman, {"side.projection.type=perspective"});
    fitAllViews(scene, {{400, 600}});
    EXPECT_TRUE(same(poseOf(scene.views[0]).eye, {41.2311, 15, 0}, 1e-5));
    const Perspective fitted = std::get<Perspective>(scene.views[0].projection);
    EXPECT_TRUE(same({fitted.fovy, fitted.zNear, fitted.zFar}, {81.787, 20.6155, 61.8466}, 1e-5));
}

TEST(Framing, AnySceneAtAnyScaleIsWholeAndSound) {
    forAll(
        [] {
            Scene scene = sceneOf("[[view]]");
            const double scale = std::pow(10, anyWhole(-9, 12));
            const std::array<Shape, 4> shapes{Teapot(), Cube(), Polygon(), Polygon{{{0, 0, 0}, {1, 0, 0}}}};
            scene.objects = {
                {"it",
                 shapes[anyWhole(0, 3)],
                 {},
                 Style::Solid,
                 {translateStep(anyVector(scale * std::pow(10, anyWhole(0, 6)))), scaleStep(dvec3(scale))}}};
            View& view = scene.views[0];
            view.convention = {static_cast<Api>(anyWhole(0, 2)), anyWhole(0, 1) == 1};
            view.aspectMode = static_cast<AspectMode>(anyWhole(0, 2));
            view.turntable.tilt = anyNumber(-90, 90);
            const std::array<LookAt, 3> poses{anyLookAt(), LookAt{{0, 0, 0}}, LookAt{{0, 8, 0}}};
            setCamera(view, poses[anyWhole(0, 2)], static_cast<CameraType>(anyWhole(0, 3)));
            convertProjection(view, static_cast<ProjectionType>(anyWhole(0, 4)));
            const Arrangement arrangement{{anyWhole(300, 900), anyWhole(300, 900)}};
            fitAllViews(scene, arrangement);
            const Survey survey = surveyOf(scene, arrangement);
            for (const Finding& finding : survey.diagnoses[0].findings) {
                if (finding.severity != Severity::Note || finding.id == "partly-clipped") {
                    return testing::AssertionFailure() << finding.message << sceneText(scene, {});
                }
            }
            return testing::AssertionSuccess();
        },
        1500);
}

TEST(ViewList, GrowsToSixteenAndNoFurther) {
    Scene scene = defaultScene();
    fillLayout(scene, {4, 4});
    EXPECT_NO_THROW(validate(scene));
    EXPECT_EQ(scene.views.size(), 16);
    EXPECT_TRUE(holds(errorOf([&] { addObserver(scene, 0, {{800, 600}}); }), "at most 16"));
}

} // namespace
} // namespace frusta::test

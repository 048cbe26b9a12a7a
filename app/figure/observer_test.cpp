#include "figure/staging.h"

#include "scene/picking.h"
#include "scene/trace.h"
#include "scene/view_edits.h"
#include "scene/view_list.h"
#include "tests/fixed_function.h"
#include "tests/generators.h"

#include <algorithm>

namespace frusta::test {
namespace {

constexpr ivec2 size(1400, 700);

Scene observed(const std::vector<std::string>& settings = {}) {
    Scene scene = sceneOf(
        "[[view]]\nname = 'v'\naspect_mode = 'letterbox'\nprojection = { fovy = 50, near = 2.5, far = 8 }",
        settings);
    addObserver(scene, 0, {size});
    return scene;
}

TEST(Trace, TheSnowmansNoseLandsOnItsPixel) {
    const Scene scene = sceneOf(snowman, {"trace={object='nose',point=[0,0,5]}"});
    const Shot shot = shotsOf(scene, {{600, 400}})[0];
    EXPECT_TRUE(same(tracedPointOf(scene)->inScene(), {7.5, 25, 0}));
    EXPECT_TRUE(same(*journeyOf({7.5, 25, 0}, shot)->window, {100, 200, 0.125}));
    EXPECT_TRUE(same(*journeyOf({0, 0, 0}, shot)->window, {600, 200, 0.5}));
    EXPECT_TRUE(journeyOf({0, 0, 0}, shot)->inside());
    EXPECT_EQ(verdictOf(*journeyOf({11, 31, 0}, shot)), "Clipped by the left and near planes.");
}

TEST(Trace, AgreesWithGluProject) {
    forAll([] {
        const Shot shot =
            shotOf({.camera = anyLookAt(), .projection = anyProjection(), .turntable = {20, 70}},
                   {{9, 7}, {640, 400}});
        const dvec3 point = anyVector(5);
        return same(*journeyOf(point, shot)->window,
                    gluProjected(point, *shot.eyeFromScene(), *shot.clipFromEye, shot.viewport), 1e-7);
    });
}

TEST(Picking, SnapsToTheVisibleVertexAndOtherwiseTakesTheSurface) {
    const Survey survey = surveyOf(sceneOf("[[view]]\npreset = 'front'"), {{600, 600}});
    EXPECT_EQ(pick(*survey.world, survey.shots[0], {424, 353}, 10)->point, dvec3(1.2, 0.5, 1.6));
    EXPECT_EQ(pick(*survey.world, survey.shots[0], {350, 260}, 10)->point, dvec3(0.5, -0.4, 1.6));
    EXPECT_FALSE(pick(*survey.world, survey.shots[0], {500, 500}, 10));
}

TEST(Observer, TakesTheCellThatAnAutomaticLayoutLeavesOver) {
    Scene scene = defaultScene();
    addObserver(scene, 3, {{900, 600}});
    EXPECT_EQ(shotsOf(scene, {{900, 600}}).back().cell, (Rect{{300, 0}, {600, 300}}));
    scene.layout = ivec2(3, 2);
    EXPECT_EQ(shotsOf(scene, {{900, 600}}).back().cell, (Rect{{300, 0}, {300, 300}}));
}

TEST(Observer, EachHandleFollowsThePointer) {
    for (const char* type : {"perspective", "frustum", "ortho"}) {
        const Scene start = observed({fmt::format("v.projection.type={}", type)});
        const std::vector<Shot> shots = shotsOf(start, {size});
        std::vector<Handle> handles = figureFor(start, size).handles[1];
        std::erase_if(handles, [](const Handle& any) { return !any.onCamera(); });
        EXPECT_EQ(handles.size(), 8) << type;
        for (const Handle& handle : handles) {
            Scene scene = start;
            scene.views[0] = dragged(shots[0], shots[1], handle, {11, 8});
            const std::vector<Handle> moved = figureFor(scene, size).handles[1];
            const auto after = std::ranges::find(moved, handle.grip, &Handle::grip);
            ASSERT_NE(after, moved.end());
            // Its path is a line, along which it comes as near to the pointer as it can.
            const dvec2 went = after->pixel - handle.pixel;

            EXPECT_GT(glm::length(went), 1) << type << " " << gripNames[static_cast<int>(handle.grip)];
            EXPECT_LT(std::abs(glm::dot(glm::normalize(went), dvec2(11, 8) - went)), 1.5)
                << type << " " << gripNames[static_cast<int>(handle.grip)];
        }
    }
}

TEST(Observer, LabelsAreAllThereAndApartEvenForADistantFarPlane) {
    for (const std::string projection : {"{far=500}", "{type='frustum',left=0.2,right=2,bottom=-0.3,top=1}",
                                         "{type='ortho',left=3,right=-3}", "{type='oblique'}"}) {
        const Scene scene = observed({"v.projection=" + projection});
        const Panel panel = figureFor(scene, size).panels[1];
        const Typefaces typefaces;
        std::string all;
        std::vector<Rect> boxes;
        for (const Mark& mark : panel.marks) {
            if (const auto* text = std::get_if<TextMark>(&mark); text != nullptr && text->text.size() > 1) {
                const Rect box{text->start, dvec2(typefaces.width(text->text, text->style),
                                                  Typefaces::capHeight(text->style))};
                EXPECT_EQ(intersection(box, panel.cell), box) << text->text;
                EXPECT_TRUE(std::ranges::all_of(boxes, [&](const Rect& other) {
                    return intersection(box, other).empty();
                })) << text->text;
                boxes.push_back(box);
                all += text->text + "\n";
            }
        }
        for (const char* word : {"eye", "center", "up",
                                 "near = ", "far = ", projection == "{far=500}" ? "fovy = 50°" : "left = "}) {
            EXPECT_TRUE(holds(all, word)) << projection;
        }
    }
}

TEST(Observer, ThePictureIsOnTheNearPlaneAndWhatIsOutsideIsDimmed) {
    Scene scene = observed({"house.shape=cube", "house.size=0.8", "house.color=#ff0000",
                            "house.transform=[{translate=[0.8,0.6,0]}]"});
    scene.look.grid = scene.look.axes = false;
    scene.views[1].observer = {Dimensions::None, true, false};
    const Shot observer = shotsOf(scene, {size})[1];
    const auto colorAt = [&](const dvec3& point) {
        return rendered(scene, size).at(*journeyOf(point, observer)->window);
    };
    // Half way from the eye to the cube, by similar triangles.
    EXPECT_LT(colorAt({0.44, 0.33, 2.5}).g, 60);
    EXPECT_GT(colorAt({-0.44, -0.33, 2.5}).g, 200);
    EXPECT_LT(colorAt({0.4, 0.7, 0.2}).g, 60);
    std::get<Perspective>(scene.views[0].projection).zFar = 4;
    EXPECT_NEAR(colorAt({0.4, 0.7, 0.2}).g, 184, 12);
}

TEST(Pipeline, MovesWithoutJumpsEndsOnTheViewportAndNeverFolds) {
    Scene scene =
        observed({"v.camera.eye=1,2,4", "house.transform=[{rotate=[170,0,1,0]},{translate=[1,0,0]}]"});
    const WorldPtr world = worldOf(scene.objects);
    const auto stagingAt = [&](double stage) {
        scene.views[1].stage = stage;
        const std::vector<Shot> shots = shotsOf(scene, {size});
        return stagingOf(*world, shots[1], shots[0]);
    };
    const auto shown = [](const Staging& staging) {
        return transformed(staging.shownFromScene * staging.sceneFromMesh[0], {1.2, 0.5, -1});
    };
    for (int i = 0; i < 400; ++i) {
        const Staging staging = stagingAt(i / 100.0);
        EXPECT_LT(glm::distance(shown(staging), shown(stagingAt((i + 1) / 100.0))), 0.25) << i;
        for (int behind = 1; behind < 50; ++behind) {
            const dvec4 point(dvec3(1, 2, 4) * (0.5 + behind / 4.0), 1);
            EXPECT_TRUE((staging.shownFromScene * point).w > 0 || glm::dot(staging.keep, point) < 0) << i;
        }
    }
    const dmat4 last = *shotsOf(scene, {size})[1].clipFromScene() * stagingAt(4).shownFromScene;
    const dmat4 own = *shotsOf(scene, {size})[0].clipFromScene();
    const auto direction = [](const dmat4& matrix) {
        return dvec3(glm::normalize(dvec2(transformed(matrix, {1, 1, 0}))), 0);
    };
    EXPECT_TRUE(same(direction(last), direction(own), 0.01));
}

} // namespace
} // namespace frusta::test

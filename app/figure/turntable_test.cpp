#include "base/numbers.h"
#include "camera/camera_conversion.h"
#include "figure/staging.h"
#include "scene/links.h"
#include "scene/model_matrix.h"
#include "scene/trace.h"
#include "scene/view_list.h"
#include "tests/fixed_function.h"
#include "tests/generators.h"

#include <algorithm>
#include <map>

namespace frusta::test {
namespace {

constexpr ivec2 slideSize(1400, 700);

/// A red ball with steps of its own, on a turntable, which some camera looks past.
Scene anyTurnedScene() {
    View view{.name = "v",
              .camera = Euler{anyVector(0.5), anyNumber(9, 12), anyNumber(-180, 180), anyNumber(-80, 80),
                              anyNumber(-40, 40)},
              .projection = anyWhole(0, 1) == 0 ? Projection(Perspective{.fovy = anyNumber(50, 90)})
                                                : Ortho{{-5, 6, -6, 5}},
              .aspectMode = static_cast<AspectMode>(anyWhole(0, 2)),
              .turntable = {anyNumber(-90, 90), anyNumber(-180, 180), 20}};
    view.camera = lookAtOf(view.camera);
    const std::vector<Step> steps{rotateStep(anyNumber(-180, 180), anyVector(1)),
                                  translateStep(anyVector(1.8))};
    return {.objects = {{.name = "ball", .shape = Sphere{0.15}, .color = rgb(0xff0000), .transform = steps}},
            .views = {view}};
}

/// The matrices as a reader takes them from the words in a panel, by name.
std::map<std::string, dmat4> printedMatrices(const Panel& panel) {
    std::map<std::string, dmat4> matrices;
    std::string name;
    int cell = 16;
    for (const Mark& mark : panel.marks) {
        const auto* words = std::get_if<TextMark>(&mark);
        if (words != nullptr && words->text.ends_with(" = ")) {
            name = words->text.substr(0, 1);
            cell = 0;
        } else if (words != nullptr && cell < 16) {
            matrices[name][cell / 4][cell % 4] = parseNumber(words->text).value();
            ++cell;
        }
    }
    return matrices;
}

bool isPureRed(Color color) {
    return color.r > 90 && color.g < 60 && color.b < 60;
}

TEST(Turntable, TheMatricesPrintedInAFigureGiveItsPicture) {
    forAll(
        [] {
            Scene scene = anyTurnedScene();
            scene.look.matrices = MatrixCards::Numbers;
            scene.look.edges = false;
            const Figure figure = figureFor(scene, {700, 400});
            auto printed = printedMatrices(figure.panels.at(1));
            if (printed.size() != 3) {
                return testing::AssertionFailure() << printed.size() << " matrices";
            }
            const dvec2 predicted(
                gluProjected(dvec3(0), printed["V"] * printed["M"], printed["P"], figure.panels[0].viewport));
            const double miss = glm::distance(painted(figure).middleOf(isPureRed), predicted);
            if (!(miss < 1.5)) {
                return testing::AssertionFailure() << "it is drawn " << miss << " pixels away";
            }
            return same(printed["P"] * printed["V"] * printed["M"],
                        figure.panels[0].layers.back().solids.at(0).clipFromMesh *
                            glm::inverse(worldOf(scene.objects)->instances[0].body.objectFromMesh),
                        0.02);
        },
        25);
}

TEST(Turntable, TheTraceThePanelAndTheStagesShowTheSameMatrices) {
    forAll([] {
        Scene scene = anyTurnedScene();
        scene.trace = Trace{"ball", anyVector(1)};
        const Shot shot = shotsOf(scene, {slideSize})[0];
        const std::vector<TraceRow> rows = traceTable(*tracedPointOf(scene), shot);
        const auto coordinates = [&rows](std::size_t row) {
            return dvec3(rows[row].coordinates[0], rows[row].coordinates[1], rows[row].coordinates[2]);
        };
        const dmat4 m = *modelMatrixOf(shot, scene.objects.data()).matrix;
        const dmat4 v = *viewMatrix(scene.views[0].camera);
        for (const testing::AssertionResult& result :
             {same(rows[1].matrix, m), same(rows[2].matrix, v), same(stageMatrixOf(1, scene, shot).matrix, m),
              same(stageMatrixOf(2, scene, shot).matrix, v),
              same(coordinates(1), transformed(m, scene.trace->point))}) {
            if (!result) {
                return result;
            }
        }
        return same(coordinates(5), gluProjected(scene.trace->point, v * m, *shot.clipFromEye, shot.viewport),
                    1e-7);
    });
}

TEST(Turntable, AnObserverDrawsTheEyeAtItsCoordinatesAndTheSceneTurned) {
    forAll(
        [] {
            Scene scene = anyTurnedScene();
            addObserver(scene, 0, {slideSize});
            if (anyWhole(0, 1) == 0) {
                observeSideOn(scene, 1, {slideSize});
            }
            advanceTurntables(scene, anyNumber(0, 9));
            const Shot observer = shotsOf(scene, {slideSize})[1];
            const Figure figure = figureFor(scene, slideSize);
            const dvec2 eye(gluProjected(std::get<LookAt>(scene.views[0].camera).eye, *observer.eyeFromWorld,
                                         *observer.clipFromEye, observer.viewport));
            const auto isEyesDot = [eye](const Mark& mark) {
                const auto* line = std::get_if<LineMark>(&mark);
                return line != nullptr && line->from == line->to && glm::distance(line->from, eye) < 0.01;
            };
            if (std::ranges::none_of(figure.panels[1].marks, isEyesDot)) {
                return testing::AssertionFailure() << "no dot is at the eye";
            }
            const dmat4 worldFromMesh =
                scene.views[0].turntable.matrix() * worldOf(scene.objects)->instances[0].sceneFromMesh();
            return same(figure.panels[1].layers.back().solids.at(0).clipFromMesh,
                        *observer.clipFromEye * *observer.eyeFromWorld * worldFromMesh);
        },
        60);
}

TEST(Turntable, SideOnHasALevelGrid) {
    Scene scene = sceneOf("", {"perspective.turntable.angle=25"});
    const std::size_t observer = addObserver(scene, 3, {slideSize});
    observeSideOn(scene, observer, {slideSize});
    const std::vector<Stroke> grid = figureFor(scene, slideSize).panels[observer].layers[0].strokes;
    EXPECT_GT(grid.size(), 10);
    for (const Stroke& stroke : grid) {
        EXPECT_TRUE(stroke.from.x == stroke.to.x || stroke.from.y == stroke.to.y);
    }
}

TEST(Turntable, AnObserverThatRepeatsTheTurnMakesItOnceAndAnyOtherTurnsAllThatItShows) {
    constexpr std::string_view saved =
        "[[view]]\nname = 'v'\nturntable = { tilt = 30, angle = 40, speed = 20 }\n"
        "[[view]]\nname = 'o'\nobserves = 'v'\nturntable = { angle = 40, speed = 20 }";
    EXPECT_EQ(turntablesOf(sceneOf(saved), 1), (std::vector<Turntable>{{30, 40, 20}}));
    EXPECT_EQ(turntablesOf(sceneOf(saved, {"v.turntable.angle=5"}), 1),
              (std::vector<Turntable>{{30, 5, 20}}));
    EXPECT_EQ(turntablesOf(sceneOf(saved, {"o.turntable.angle=5", "v.observes=o"}), 1),
              (std::vector<Turntable>{{0, 5, 20}, {30, 40, 20}}));
}

} // namespace
} // namespace frusta::test

#include "base/progress.h"
#include "diagnose/survey.h"
#include "opening/opening.h"
#include "tests/support.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

// Each file in programs/ stands for a kind of input on which a reader can be confidently wrong.

namespace frusta::test {
namespace {

struct Program {
    const char* file;
    std::vector<std::string_view>
        faults; ///< Errors or warnings that it must get. Without any, it may get none.
    std::optional<dmat4> projection;
    std::optional<dmat4> view;
};

dmat4 lens(double fovy, double aspect, double zNear, double zFar) {
    return glm::perspective(glm::radians(fovy), aspect, zNear, zFar);
}

dmat4 from(const dvec3& eye, const dvec3& center = dvec3(0), const dvec3& up = {0, 1, 0}) {
    return glm::lookAt(eye, center, up);
}

Scene programNamed(const char* file) {
    Progress progress;
    return openScene({.file = Path(FRUSTA_SOURCE) / "app/tests/programs" / file}, progress);
}

void expectRead(const std::vector<Program>& programs) {
    for (const Program& program : programs) {
        SCOPED_TRACE(program.file);
        const Survey survey = surveyOf(programNamed(program.file), {});
        std::string faults;
        for (const auto& [view, finding] : allFindings(survey)) {
            faults += finding->severity == Severity::Note
                          ? ""
                          : fmt::format("{}: {}\n", finding->id, finding->message);
        }
        for (const std::string_view id : program.faults) {
            EXPECT_TRUE(holds(faults, fmt::format("{}:", id)));
        }
        EXPECT_EQ(faults.empty(), program.faults.empty()) << faults;
        const Shot& first = survey.shots.front();
        if (program.projection) {
            EXPECT_TRUE(same(first.clipFromEye, program.projection, 1e-4));
        }
        if (program.view) {
            EXPECT_TRUE(same(first.eyeFromWorld, program.view, 1e-4));
        }
    }
}

TEST(Programs, ThoseThatWorkGetTheirMatricesAndNoAlarm) {
    expectRead({
        {"assumed-error-a.java", {}, {}, from({0, 1, 5})},
        {"assumed-error-c.cpp", {}, lens(165, 1, 0.2, 400)},
        {"camera-class-header.cpp", {}, lens(50, 1.5, 0.2, 60)},
        {"fenced.txt", {}, lens(60, 1.5, 0.5, 30), from({1, 2, -5})},
        {"glmatrix-from-rotation.js",
         {},
         {},
         glm::translate(glm::rotate(dmat4(1), glm::pi<double>(), {0, 1, 0}), {0, 0, 5})},
        {"glmatrix-v1-order.js", {}, glm::frustum(-1.5, 1.5, -1., 1., 2., 40.), from({0, 2, 7})},
        {"grid-integer-division.c", {}, lens(55, 1, 1, 40), from({0, 0, 12})},
        {"lookat-only-snippet.cpp", {}, {}, from({0, 0, 5})},
        {"m4-library.js", {}, lens(50, 1.5, 0.5, 80), from({3, 2, 7})},
        {"matrix-decimal-comma.txt", {}, lens(60, 1.5, 1, 100)},
        {"matrix-product-a.txt", {}, lens(53.13, 4. / 3, 2, 22), from({0, 0, 6})},
        {"matrix-rows-a.txt", {}, {}, from({2, 0, 9}, {2, 0, 0})},
        {"no-projection-steps-only.cpp", {}},
        {"numpy-rows-a.py", {}, lens(53.13, 4. / 3, 2, 22), from({0, 0, 6})},
        {"open-angle-b.cpp", {}},
        {"orbit-controls-target.js", {}, lens(50, 1.5, 0.1, 60), from({0, 12, 6}, {0, 12, 0})},
        {"own-function-named-scale.cpp", {}, lens(50, 1, 1, 30), from({0, 0, 6})},
        {"own-vertices-false-alarm.c", {}, lens(55, 1.5, 1, 80), from({200, 10, 320}, {200, 0, 300})},
        {"p5-a.js", {}, {}, from({0, 0, 800})},
        {"phantom-view.c", {}, lens(65, 1, 1, 400), from({0, 0, 9})},
        {"random-is-one.js", {}, lens(50, 1.5, 0.1, 100), from({0, 0, 25})},
        {"scene-position.js", {}, lens(40, 1.5, 0.1, 200), from({6, 4, 8})},
        {"shadow-pass.cpp", {}, lens(50, 1.5, 0.2, 60), from({0, 2, 7})},
        {"slides-with-fences.txt", {}, glm::ortho(-6., 6., -4., 4., 2., 18.), dmat4(1)},
        {"standin-loaded-model.js", {}, lens(50, 1.5, 0.1, 2000), from({180, 120, 240})},
        {"standin-too-small.c", {}, glm::ortho(-200., 200., -200., 200., -1., 1.)},
        {"standin-vertex-array.js", {}, lens(55, 1, 0.5, 4), from({0, 0, 6})},
        {"struct-constructor.cpp", {}, lens(50, 1, 1, 80), from({14, 10, 6}, dvec3(0), {0, 0, 1})},
        {"three-object-lookat.js", {}, lens(60, 1.5, 1, 90), from({9, 3, 0}, {0, 3, 0})},
        {"three-resize-aspect.js", {}, lens(50, 3, 0.1, 40), from({0, 0, 7})},
        {"three-rotation-order.js",
         {},
         {},
         glm::inverse(glm::rotate(glm::rotate(glm::translate(dmat4(1), {4, 3, 4}), 0.785, {0, 1, 0}), -0.5,
                                  {1, 0, 0}))},
        {"three-skybox-backside.js", {}, lens(60, 1.5, 1, 900), from({0, 3, 14}, {0, 3, 0})},
        {"two-windows.c", {}, lens(55, 1, 2, 30), from({0, 1, 7})},
        {"win32-true-macro.cpp", {}, lens(55, 1.5, 0.5, 70), from({0, 0, 9})},
        {"zero-guard-height.c", {}, lens(55, 4. / 3, 0.5, 70), from({0, 0, 9})},
    });
}

TEST(Programs, ThoseThatFailAreToldWhy) {
    expectRead({
        {"assumed-error-d.c", {"transposed"}},
        {"glm-empty-constructor.cpp", {"uninitialised-matrix"}},
        {"handwritten-a.cpp", {"transposed"}},
        {"handwritten-c.js", {"degrees-as-radians"}, lens(50.7046, 1.5, 0.5, 60)},
        {"lib-cglm-a.c", {"up-parallel"}, lens(50, 1.5, 0.5, 60)},
        {"lib-directx-a.cpp", {"beyond-far"}, glm::perspectiveLH_ZO(glm::radians(45.0), 1.5, 0.5, 6.0)},
        {"lib-joml-a.java", {"up-parallel"}, lens(50, 1.5, 0.5, 60)},
        {"lib-joml-b.java", {"eye-at-center"}, lens(50, 1.5, 0.5, 60)},
        {"lib-opentk-a.cs", {"beyond-far"}, lens(50, 1.5, 0.5, 8), from({0, 0, 12})},
        {"lib-pyrr-a.py", {"beyond-far"}, lens(50, 1.5, 0.5, 4), from({0, 1, 9})},
        {"lib-qt-a.cpp", {"beyond-far"}, lens(50, 1.5, 0.5, 4), from({0, 1, 9})},
        {"lib-raylib-a.c", {"up-parallel"}},
        {"matrix-bad-view-a.txt", {"up-parallel"}},
        {"matrix-nan-a.txt", {"up-parallel"}},
        {"no-camera-a.c", {"no-projection", "beyond-far"}, dmat4(1), from({0, 0, 6})},
        {"own-vertices-a.c", {"behind-camera"}, lens(50, 1.6, 2, 40), dmat4(1)},
        {"own-vertices-c.cpp", {"too-small"}, glm::ortho(0., 1024., 0., 768., -1., 1.)},
        {"projection-wiped.c", {"no-projection"}, dmat4(1), dmat4(1)},
        {"second-projection-a.c", {"near-not-positive", "missing-load-identity"}},
        {"shader-order-a.cpp", {"product-order"}},
        {"standin-hides-black-screen.c", {"behind-camera"}, lens(60, 1, 1, 50), from({0, 0, 8})},
        {"three-controls-a.js", {"outside-sides"}, lens(30, 1.5, 1, 200), from({0, 40, 12})},
        {"upload-a.cpp", {"transposed"}},
        {"upload-b.cpp", {"product-order"}},
        {"vector-left-a.cpp", {"product-order"}},
    });
}

TEST(Programs, EachPassIsAViewAndEachDrawAnObject) {
    EXPECT_EQ(programNamed("shadow-pass.cpp").views.size(), 2);
    EXPECT_EQ(programNamed("phantom-view.c").views.size(), 1);
    EXPECT_EQ(programNamed("grid-integer-division.c").objects.size(), 6);
    EXPECT_EQ(programNamed("long-loop.c").objects.size(), 1000);
}

} // namespace
} // namespace frusta::test

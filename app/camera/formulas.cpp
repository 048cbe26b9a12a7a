#include "camera/formulas.h"

#include "base/numbers.h"
#include "base/overloaded.h"

#include <fmt/core.h>

#include <cmath>

namespace frusta {
namespace {

using Rows = std::array<std::array<Term, 4>, 4>;

Rows identityRows() {
    Rows rows;
    for (std::size_t i = 0; i < 4; ++i) {
        rows[i][i] = constant(1);
    }
    return rows;
}

Rows times(const Rows& a, const Rows& b) {
    Rows rows;
    for (std::size_t i = 0; i < 16; ++i) {
        for (std::size_t k = 0; k < 4; ++k) {
            rows[i / 4][i % 4] = rows[i / 4][i % 4] + a[i / 4][k] * b[k][i % 4];
        }
    }
    return rows;
}

/// About x, y or z; `backwards` turns by minus the angle.
Rows rotationRows(std::size_t axis, const Term& angle, bool backwards = false) {
    const std::size_t a = (axis + 1) % 3;
    const std::size_t b = (axis + 2) % 3;
    Rows rows = identityRows();
    rows[a][a] = rows[b][b] = cosineOf(angle);
    rows[b][a] = backwards ? -sineOf(angle) : sineOf(angle);
    rows[a][b] = -rows[b][a];
    return rows;
}

Rows cellsOf(const std::string& name, const dmat4& matrix) {
    Rows rows;
    for (int i = 0; i < 16; ++i) {
        const int row = i / 4;
        const int column = i % 4;
        if (std::abs(matrix[column][row]) > noiseOf(matrix, row, column)) {
            rows[static_cast<std::size_t>(row)][static_cast<std::size_t>(column)] =
                named(cellName(name, row, column), matrix[column][row]);
        }
    }
    return rows;
}

constexpr std::array<const char*, 3> frameNames{"u", "v", "n"};

Formulas lookAtFormulas(const LookAt& lookAt) {
    const auto [u, v, n] = frameOf(lookAt);
    const std::array<dvec3, 3> axes{u, v, n};
    Formulas formulas{identityRows()};
    for (std::size_t row = 0; row < 3; ++row) {
        for (std::size_t column = 0; column < 3; ++column) {
            formulas.rows[row][column] = named(fmt::format("{}.{}", frameNames[row], "xyz"[column]),
                                               axes[row][static_cast<int>(column)]);
        }
        formulas.rows[row][3] = -dotOf(frameNames[row], axes[row], "eye", lookAt.eye);
    }
    const auto text = [](const dvec3& vector) { return typeset(shortText(vector)); };
    formulas.notes = {fmt::format("u = normalize(up × n) = normalize({} × {})", text(lookAt.up), text(n)),
                      fmt::format("v = n × u = {} × {}", text(n), text(u)),
                      fmt::format("n = normalize(eye − center) = normalize({} − {})", text(lookAt.eye),
                                  text(lookAt.center))};
    return formulas;
}

Formulas eulerFormulas(const Euler& euler) {
    Formulas formulas{times(times(rotationRows(2, namedAngle("roll", euler.roll), true),
                                  rotationRows(0, namedAngle("pitch", euler.pitch))),
                            rotationRows(1, namedAngle("yaw", euler.yaw), true))};
    for (std::size_t row = 0; row < 3; ++row) {
        auto& cells = formulas.rows[row];
        cells[3] =
            -dotOf(frameNames[row], {cells[0].value, cells[1].value, cells[2].value}, "center", euler.center);
        formulas.notes[row] =
            fmt::format("This row starts with {}, from Rz(−roll)·Rx(pitch)·Ry(−yaw)", frameNames[row]);
    }
    formulas.rows[2][3] = formulas.rows[2][3] - named("distance", euler.distance);
    return formulas;
}

Formulas volumeFormulas(const Volume& volume, bool converging) {
    const Term l = named("l", volume.left);
    const Term r = named("r", volume.right);
    const Term b = named("b", volume.bottom);
    const Term t = named("t", volume.top);
    const Term n = named("n", volume.zNear);
    const Term f = named("f", volume.zFar);
    const Term two = constant(2);
    const Term o;
    const Rows frustum{{{two * n / (r - l), o, (r + l) / (r - l), o},
                        {o, two * n / (t - b), (t + b) / (t - b), o},
                        {o, o, -(f + n) / (f - n), -(two * f * n) / (f - n)},
                        {o, o, constant(-1), o}}};
    const Rows ortho{{{two / (r - l), o, o, -(r + l) / (r - l)},
                      {o, two / (t - b), o, -(t + b) / (t - b)},
                      {o, o, -two / (f - n), -(f + n) / (f - n)},
                      {o, o, o, constant(1)}}};
    return {converging ? frustum : ortho,
            {"l is left, r is right", "b is bottom, t is top", "n is near, f is far"}};
}

Formulas perspectiveFormulas(const Perspective& perspective) {
    const Term tangent = tangentOf(namedAngle("fovy", perspective.fovy) / constant(2));
    Formulas formulas = volumeFormulas(volumeOf(perspective), true);
    formulas.rows[0] = {constant(1) / (named("aspect", perspective.aspect) * tangent)};
    formulas.rows[1] = {Term(), constant(1) / tangent};
    formulas.notes[0] = formulas.notes[1] = "";
    if (std::isinf(perspective.zFar)) {
        formulas.rows[2] = {Term(), Term(), constant(-1), -(constant(2) * named("n", perspective.zNear))};
        formulas.notes[2] = "n is near; this is the limit as far grows";
    }
    return formulas;
}

} // namespace

std::string cellName(std::string_view matrix, int row, int column) {
    return fmt::format("{}[{}][{}]", matrix, column, row);
}

Formulas formulasOf(const Camera& camera) {
    return match(
        camera, [](const LookAt& lookAt) { return lookAtFormulas(lookAt); },
        [](const Euler& euler) { return eulerFormulas(euler); },
        [](const CameraSteps& steps) { return stepFormulas(steps.steps); },
        [](const RawMatrix& raw) { return Formulas{cellsOf("rows", raw.matrix)}; });
}

Formulas formulasOf(const Projection& projection) {
    return match(
        projection, [](const Ortho& ortho) { return volumeFormulas(ortho, false); },
        [](const Frustum& frustum) { return volumeFormulas(frustum, true); },
        [](const Perspective& perspective) { return perspectiveFormulas(perspective); });
}

Formulas turntableFormulas(double tilt, double angle) {
    return {times(rotationRows(0, namedAngle("tilt", tilt)), rotationRows(1, namedAngle("angle", angle)))};
}

Formulas productFormulas(const std::string& nameOfA, const dmat4& a, const std::string& nameOfB,
                         const dmat4& b) {
    return {times(cellsOf(nameOfA, a), cellsOf(nameOfB, b))};
}

Formulas stepFormulas(std::vector<Step> steps) {
    std::erase_if(steps, [](const Step& step) { return !step.enabled; });
    if (steps.empty()) {
        return {identityRows()};
    }
    const std::string name(nameOf(steps[0]));
    const dmat4 first = productOf(std::span(steps).first(1));
    if (steps.size() == 1) {
        return {cellsOf(name, first)};
    }
    Formulas formulas = productFormulas(name, first, "rest", productOf(std::span(steps).subspan(1)));
    formulas.notes.fill(fmt::format("{} is the first step, and rest is the product of the others", name));
    return formulas;
}

} // namespace frusta

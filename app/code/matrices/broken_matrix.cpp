#include "code/matrices/broken_matrix.h"

#include "base/limits.h"
#include "base/numbers.h"

#include <fmt/format.h>
#include <glm/matrix.hpp>

#include <cmath>

namespace frusta::code {
namespace {

bool isOrdinary(const dvec4& numbers) {
    return glm::length(numbers) < limits::magnitude;
}

bool isLostAxis(const dvec4& row) {
    return !isOrdinary(dvec4(dvec3(row), 0)) || row == dvec4(0);
}

Breakage brokenBy(std::string message, std::string fix) {
    return {{"matrix-slip", Severity::Error, std::move(message), std::move(fix)}};
}

std::optional<Breakage> brokenView(const dmat4& matrix) {
    const dvec4 back = rowOf(matrix, 2);
    if (rowOf(matrix, 3) != dvec4(0, 0, 0, 1) || !isLostAxis(rowOf(matrix, 0)) ||
        !isLostAxis(rowOf(matrix, 1))) {
        return std::nullopt;
    }
    const std::string_view lost = rowOf(matrix, 0) == dvec4(0) ? "zero" : "NaN";
    if (isLostAxis(back)) {
        return Breakage{{"eye-at-center", Severity::Error,
                         fmt::format("All three axes of this view matrix are {}, as lookAt leaves them when "
                                     "the eye is at the center, or when one of the two is no number.",
                                     lost),
                         "Print the eye and the center, and move them apart."},
                        LookAt{dvec3(0), dvec3(0)}};
    }
    if (!isOrdinary(back) || std::abs(glm::length(dvec3(back)) - 1) > 0.02) {
        return std::nullopt;
    }
    const dvec3 n(back);
    const dvec3 eye = dvec3(0) - back.w * n;
    return Breakage{
        {"up-parallel", Severity::Error,
         fmt::format("The first two rows are {}, as lookAt leaves them when up is zero or lies along "
                     "the line of sight. The camera looks along {}, and the origin is {} ahead of it.",
                     lost, shortText(dvec3(0) - n), shortText(0 - back.w)),
         "Give lookAt an up that does not lie along that line."},
        LookAt{eye, back.w < 0 ? dvec3(0) : eye - n, n}};
}

std::optional<Breakage> brokenProjection(const dmat4& matrix) {
    const dvec4 last = rowOf(matrix, 3);
    const bool converges = dvec2(last) == dvec2(0) && std::abs(last.z) == 1 && last.w == 0;
    const bool upright = matrix[1][0] == 0 && matrix[0][1] == 0 && matrix[0][2] == 0 && matrix[1][2] == 0;
    if (!upright || !(converges || last == dvec4(0, 0, 0, 1))) {
        return std::nullopt;
    }
    const bool wide = isOrdinary(rowOf(matrix, 0));
    const bool high = isOrdinary(rowOf(matrix, 1));
    if (!std::isfinite(matrix[2][2])) {
        return brokenBy("The third row is not finite, as when near equals far: it is divided by far - near.",
                        "Make far larger than near.");
    }
    if (!std::isfinite(matrix[0][0]) && high) {
        return brokenBy("The first row is not finite, as when the aspect is 0 or 0/0, or left equals right.",
                        "Compute the aspect in floating point, from a window that has a size.");
    }
    if (!std::isfinite(matrix[1][1])) {
        return brokenBy(fmt::format("The {} not finite, as when fovy is 0, or bottom equals top.",
                                    wide ? "second row is" : "first two rows are"),
                        "Print the arguments of the projection call.");
    }
    if (converges && matrix[3][2] == 0 && std::abs(matrix[2][2]) == 1) {
        return brokenBy("Element 14 is 0, as when near is 0: every point gets the depth of the far plane.",
                        "Make near larger than 0.");
    }
    if (converges && matrix[0][0] == 0) {
        return brokenBy("Element 0 is 0, as when the aspect is infinite: the picture has no width.",
                        "Do not divide by a height of 0.");
    }
    return std::nullopt;
}

} // namespace

std::optional<Breakage> breakageOf(const dmat4& matrix) {
    if (matrix == dmat4(0)) {
        return brokenBy(
            "All 16 numbers are 0, as in a matrix that was never given a value, or a product with one.",
            "Start from the identity, such as glm::mat4(1.0f).");
    }
    for (const dmat4& reading : {matrix, glm::transpose(matrix)}) {
        if (auto breakage = brokenView(reading)) {
            return breakage;
        }
    }
    for (const dmat4& reading : {matrix, glm::transpose(matrix)}) {
        if (auto breakage = brokenProjection(reading)) {
            return breakage;
        }
    }
    if (!isOrdinary(matrix[0]) || !isOrdinary(matrix[1]) || !isOrdinary(matrix[2]) ||
        !isOrdinary(matrix[3])) {
        return brokenBy(
            "This matrix holds NaN, infinity or a number past 1e30, so no vertex gets a place. That "
            "comes from dividing by 0, normalising a zero vector or an unset variable, and spreads "
            "through a product.",
            "Print P, V and M each by itself, and paste the one in which it starts.");
    }
    return std::nullopt;
}

} // namespace frusta::code

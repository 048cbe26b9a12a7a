#include "figure/grid.h"

#include "base/numbers.h"

#include <glm/mat2x2.hpp>
#include <glm/matrix.hpp>

#include <cmath>

namespace frusta {
namespace {

/// The world axis that a parallel projection looks along, if there is one.
std::optional<int> axisOfSight(const dmat4& clipFromScene) {
    if (dvec3(rowOf(clipFromScene, 3)) != dvec3(0)) {
        return std::nullopt;
    }
    const auto lengthOf = [&](int axis) { return glm::length(dvec2(clipFromScene[axis % 3])); };
    for (int axis = 0; axis < 3; ++axis) {
        if (lengthOf(axis) < 1e-9 * std::min(lengthOf(axis + 1), lengthOf(axis + 2))) {
            return axis;
        }
    }
    return std::nullopt;
}

std::vector<Stroke> squaredPaper(const dmat4& clipFromScene, int axis, const Rect& viewport, const Pen& pen) {
    constexpr double leastSpacing = 36;
    constexpr double mostLines = 1000;
    const double w = clipFromScene[3][3];
    const glm::dmat2 ndcFromPlane(dvec2(clipFromScene[(axis + 1) % 3]) / w,
                                  dvec2(clipFromScene[(axis + 2) % 3]) / w);
    const dvec2 origin = dvec2(clipFromScene[3]) / w;
    const glm::dmat2 planeFromNdc = glm::inverse(ndcFromPlane);
    const dvec2 middle = planeFromNdc * -origin;
    const dvec2 reach = glm::abs(planeFromNdc[0]) + glm::abs(planeFromNdc[1]);
    const dvec2 half = dvec2(viewport.size) / 2.0;
    const double pixelsPerUnit =
        std::min(glm::length(ndcFromPlane[0] * half), glm::length(ndcFromPlane[1] * half));
    const double step = roundStep(leastSpacing * pen.scale / pixelsPerUnit);

    std::vector<Stroke> strokes;
    const double width = std::max(1.0, std::round(pen.scale));
    for (int across = 0; across < 2; ++across) {
        const double first = std::ceil((middle[across] - reach[across]) / step);
        const double count = std::floor((middle[across] + reach[across]) / step) - first + 1;
        for (int i = 0; i < count && count < mostLines; ++i) {
            const auto end = [&](double side) {
                dvec2 point = middle + reach * side;
                point[across] = (first + i) * step;
                // On whole pixels, so that no line is blurred beside a sharp one.
                const dvec2 pixel =
                    glm::round((ndcFromPlane * point + origin + 1.0) * half - width / 2 + 1e-3) + width / 2;
                return dvec4(pixel / half - 1.0, 0, 1);
            };
            const Color color =
                first + i == 0 ? mixed(pen.palette.grid, pen.palette.rule, 0.55) : pen.palette.grid;
            strokes.push_back({end(-1.01), end(1.01), color, color, width});
        }
    }
    return strokes;
}

std::vector<Stroke> floorUnder(const Box& bounds, const dmat4& clipFromScene, const Pen& pen) {
    const double radius = bounds.radius() > 0 ? bounds.radius() : 2.5;
    const double step = roundStep(radius / 4.5);
    const int cells = static_cast<int>(std::ceil(1.9 * radius / step));
    dvec3 middle = glm::round(bounds.center() / step) * step;
    middle.y = bounds.empty() ? 0 : bounds.low.y;
    const auto colorAt = [&](ivec2 node) {
        return faded(pen.palette.rule, 1 - glm::smoothstep(0.45, 1.0, glm::length(dvec2(node)) / cells));
    };
    const auto clipAt = [&](ivec2 node) {
        return clipFromScene * dvec4(middle + dvec3(node.x, 0, node.y) * step, 1);
    };
    std::vector<Stroke> strokes;
    for (int x = -cells; x <= cells; ++x) {
        for (int z = -cells; z <= cells; ++z) {
            const ivec2 from(x, z);
            for (const ivec2 to : {ivec2(x + 1, z), ivec2(x, z + 1)}) {
                if (colorAt(from).a + colorAt(to).a > 0) {
                    strokes.push_back({clipAt(from), clipAt(to), colorAt(from), colorAt(to), pen.scale});
                }
            }
        }
    }
    return strokes;
}

} // namespace

std::vector<Stroke> gridOf(const dmat4& clipFromScene, const Rect& viewport, const Box& bounds,
                           const Pen& pen) {
    const auto axis = axisOfSight(clipFromScene);
    return axis ? squaredPaper(clipFromScene, *axis, viewport, pen) : floorUnder(bounds, clipFromScene, pen);
}

} // namespace frusta

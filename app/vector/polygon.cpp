#include "vector/polygon.h"

#include <algorithm>

namespace frusta::vector {

Slope slopeThrough(const std::array<dvec2, 3>& corners, const dvec3& values) {
    const dvec2 a = corners[1] - corners[0];
    const dvec2 b = corners[2] - corners[0];
    return {corners[0], values[0],
            ((values[1] - values[0]) * dvec2(b.y, -b.x) + (values[2] - values[0]) * dvec2(-a.y, a.x)) /
                cross(a, b)};
}

Slope leftOf(dvec2 from, dvec2 to) {
    const dvec2 along = glm::normalize(to - from);
    return {from, 0, {-along.y, along.x}};
}

Points split(Points& polygon, const Slope& slope) {
    const auto isKept = [&slope](dvec2 point) { return slope.at(point) >= 0; };
    if (std::ranges::all_of(polygon, isKept)) {
        return {};
    }
    Points kept;
    Points rest;
    kept.reserve(polygon.size() + 1);
    rest.reserve(polygon.size() + 1);
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const dvec2 from = polygon[i];
        const dvec2 to = polygon[(i + 1) % polygon.size()];
        (isKept(from) ? kept : rest).push_back(from);
        if (isKept(from) != isKept(to)) {
            kept.push_back(glm::mix(from, to, slope.at(from) / (slope.at(from) - slope.at(to))));
            rest.push_back(kept.back());
        }
    }
    polygon = std::move(kept);
    return rest;
}

double areaOf(const Points& polygon) {
    double twice = 0;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    }
    return twice / 2;
}

bool isSliver(const Points& polygon) {
    double longestSquared = 0;
    for (const dvec2& corner : polygon) {
        longestSquared = std::max(longestSquared, glm::dot(corner - polygon[0], corner - polygon[0]));
    }
    const double area = areaOf(polygon);
    return area * area <= 1e-7 * longestSquared;
}

} // namespace frusta::vector

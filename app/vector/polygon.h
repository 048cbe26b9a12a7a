#pragma once

#include "base/geometry.h"

#include <vector>

// Convex polygons on the page, counter-clockwise, in pixels.

namespace frusta::vector {

using Points = std::vector<dvec2>;

/// A quantity that changes evenly across the page.
struct Slope {
    dvec2 origin{0};
    double value = 0;
    dvec2 gradient{0};

    [[nodiscard]] double at(dvec2 point) const { return value + glm::dot(gradient, point - origin); }
    [[nodiscard]] Slope operator-() const { return {origin, -value, -gradient}; }
};

[[nodiscard]] inline double cross(dvec2 a, dvec2 b) {
    return a.x * b.y - a.y * b.x;
}

/// Through three values at the corners of a triangle that has an area.
[[nodiscard]] Slope slopeThrough(const std::array<dvec2, 3>& corners, const dvec3& values);

/// The distance to the left of the line from `from` to `to`.
[[nodiscard]] Slope leftOf(dvec2 from, dvec2 to);

/// Leaves in `polygon` the part where `slope` is positive, and returns the rest.
Points split(Points& polygon, const Slope& slope);

[[nodiscard]] double areaOf(const Points& polygon);

/// Too thin to see: what rounding leaves between two triangles that meet.
[[nodiscard]] bool isSliver(const Points& polygon);

} // namespace frusta::vector

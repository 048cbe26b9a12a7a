#pragma once

#include "base/geometry.h"

#include <span>
#include <string_view>
#include <vector>

// The six planes of clip space: a point is inside where -w <= x, y, z <= w.
namespace frusta {

enum class Plane { Left, Right, Bottom, Top, Near, Far };
inline constexpr std::array<Plane, 6> allPlanes{Plane::Left, Plane::Right, Plane::Bottom,
                                                Plane::Top,  Plane::Near,  Plane::Far};
inline constexpr std::array<std::string_view, 6> planeNames{"left", "right", "bottom", "top", "near", "far"};

/// One bit for each Plane.
using PlaneSet = unsigned;

[[nodiscard]] constexpr PlaneSet bitOf(Plane plane) {
    return 1U << static_cast<unsigned>(plane);
}

[[nodiscard]] std::vector<std::string_view> namesOf(PlaneSet planes);

/// Its dot product with a point in clip space is negative outside `plane`.
[[nodiscard]] dvec4 equationOf(Plane plane);

/// The planes that `clip` is outside of, by more than `slack` in NDC: touching a plane is inside.
[[nodiscard]] PlaneSet planesOutside(const dvec4& clip, double slack = 1e-9);

/// The part of a convex polygon, a segment or a point on the positive side of `plane`.
[[nodiscard]] std::vector<dvec4> clipped(std::span<const dvec4> polygon, const dvec4& plane);

/// The part inside all six planes.
[[nodiscard]] std::vector<dvec4> clippedToVolume(std::span<const dvec4> polygon);

/// x and y in pixels from the bottom left, and depth from 0 to 1, as gluProject gives them.
[[nodiscard]] dvec3 windowFromNdc(const dvec3& ndc, const Rect& viewport);
[[nodiscard]] dvec2 ndcFromWindow(dvec2 pixel, const Rect& viewport);

} // namespace frusta

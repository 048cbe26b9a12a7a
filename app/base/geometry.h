#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/trigonometric.hpp>

#include <array>
#include <limits>
#include <optional>

namespace frusta {

using glm::dmat3;
using glm::dmat4;
using glm::dvec2;
using glm::dvec3;
using glm::dvec4;
using glm::ivec2;

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Whole pixels from the bottom left, as glViewport takes them.
struct Rect {
    ivec2 origin{0};
    ivec2 size{0};

    [[nodiscard]] ivec2 end() const { return origin + size; }
    [[nodiscard]] bool empty() const { return size.x <= 0 || size.y <= 0; }
    /// Width over height; 1 for an empty rectangle.
    [[nodiscard]] double aspect() const { return empty() ? 1.0 : static_cast<double>(size.x) / size.y; }
    [[nodiscard]] dvec2 center() const { return dvec2(origin) + dvec2(size) / 2.0; }
    [[nodiscard]] bool contains(dvec2 point) const;
    bool operator==(const Rect&) const = default;
};

[[nodiscard]] inline Rect intersection(const Rect& a, const Rect& b) {
    const ivec2 origin = glm::max(a.origin, b.origin);
    return {origin, glm::max(glm::min(a.end(), b.end()) - origin, 0)};
}

/// An axis-aligned box; empty until it includes a point.
struct Box {
    dvec3 low{infinity};
    dvec3 high{-infinity};

    void include(const dvec3& point) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    void include(const Box& other) {
        low = glm::min(low, other.low);
        high = glm::max(high, other.high);
    }
    [[nodiscard]] bool empty() const { return low.x > high.x; }
    [[nodiscard]] dvec3 center() const { return empty() ? dvec3(0) : (low + high) / 2.0; }
    /// Half the diagonal.
    [[nodiscard]] double radius() const { return empty() ? 0 : glm::distance(low, high) / 2; }
    /// Bits 0, 1 and 2 of a corner's index choose the high side in x, y and z.
    [[nodiscard]] std::array<dvec3, 8> corners() const;
    bool operator==(const Box&) const = default;
};

[[nodiscard]] dmat4 translation(const dvec3& offset);
[[nodiscard]] dmat4 scaling(const dvec3& factors);
/// A zero axis gives the identity, as it does with glRotate.
[[nodiscard]] dmat4 rotation(double degrees, const dvec3& axis);

[[nodiscard]] bool isFinite(const dmat4& matrix);
[[nodiscard]] std::optional<dmat4> ifFinite(const dmat4& matrix);
/// Nothing for a singular matrix.
[[nodiscard]] std::optional<dmat4> inverseOf(const dmat4& matrix);
[[nodiscard]] dvec4 rowOf(const dmat4& matrix, int row);
/// Applies `matrix` to a point and divides by w.
[[nodiscard]] dvec3 transformed(const dmat4& matrix, const dvec3& point);

/// The point with x = y = w = 0 in clip space: the eye, or with w = 0 the direction of a parallel projection.
[[nodiscard]] dvec4 centreOfProjection(const dmat4& clipFromSpace);

/// The unit vector along `vector`, or `fallback` when it has no direction.
[[nodiscard]] dvec3 unitOr(const dvec3& vector, const dvec3& fallback);
/// Some unit vector at right angles to the unit vector `direction`.
[[nodiscard]] dvec3 perpendicularTo(const dvec3& direction);

} // namespace frusta

#include "base/geometry.h"

#include <glm/ext/matrix_transform.hpp>

#include <cmath>

namespace frusta {

bool Rect::contains(dvec2 point) const {
    return point.x >= origin.x && point.y >= origin.y && point.x < end().x && point.y < end().y;
}

std::array<dvec3, 8> Box::corners() const {
    std::array<dvec3, 8> result{};
    for (std::size_t i = 0; i < result.size(); ++i) {
        result[i] = {(i & 1) != 0 ? high.x : low.x, (i & 2) != 0 ? high.y : low.y,
                     (i & 4) != 0 ? high.z : low.z};
    }
    return result;
}

dmat4 translation(const dvec3& offset) {
    return glm::translate(dmat4(1), offset);
}

dmat4 scaling(const dvec3& factors) {
    return glm::scale(dmat4(1), factors);
}

dmat4 rotation(double degrees, const dvec3& axis) {
    return glm::length(axis) > 0 ? glm::rotate(dmat4(1), glm::radians(degrees), axis) : dmat4(1);
}

bool isFinite(const dmat4& matrix) {
    for (int i = 0; i < 16; ++i) {
        if (!std::isfinite(matrix[i / 4][i % 4])) {
            return false;
        }
    }
    return true;
}

std::optional<dmat4> ifFinite(const dmat4& matrix) {
    return isFinite(matrix) ? std::optional(matrix) : std::nullopt;
}

std::optional<dmat4> inverseOf(const dmat4& matrix) {
    return glm::determinant(matrix) == 0 ? std::nullopt : ifFinite(glm::inverse(matrix));
}

dvec4 rowOf(const dmat4& matrix, int row) {
    return {matrix[0][row], matrix[1][row], matrix[2][row], matrix[3][row]};
}

dvec3 transformed(const dmat4& matrix, const dvec3& point) {
    const dvec4 result = matrix * dvec4(point, 1);
    return dvec3(result) / result.w;
}

dvec3 unitOr(const dvec3& vector, const dvec3& fallback) {
    const double length = glm::length(vector);
    return length > 0 && std::isfinite(length) ? vector / length : fallback;
}

dvec3 perpendicularTo(const dvec3& direction) {
    const dvec3 other = std::abs(direction.y) < 0.9 ? dvec3(0, 1, 0) : dvec3(0, 0, -1);
    return glm::normalize(other - direction * glm::dot(other, direction));
}

dvec4 centreOfProjection(const dmat4& clipFromSpace) {
    const std::array<dvec4, 3> rows{rowOf(clipFromSpace, 0), rowOf(clipFromSpace, 1),
                                    rowOf(clipFromSpace, 3)};
    const auto minor = [&rows](int a, int b, int c) {
        const auto pick = [=](const dvec4& row) { return dvec3(row[a], row[b], row[c]); };
        return glm::dot(pick(rows[0]), glm::cross(pick(rows[1]), pick(rows[2])));
    };
    return {minor(1, 2, 3), -minor(0, 2, 3), minor(0, 1, 3), -minor(0, 1, 2)};
}

} // namespace frusta

#include "camera/recognition.h"

#include "base/numbers.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

double tidied(double value, double scale = 0) {
    return rounded(value, scale == 0 ? value : scale, 12);
}

Volume volumeAround(dvec2 center, dvec2 half, double zNear, double zFar) {
    return {tidied(center.x - half.x, half.x),
            tidied(center.x + half.x, half.x),
            tidied(center.y - half.y, half.y),
            tidied(center.y + half.y, half.y),
            tidied(zNear, zFar - zNear < infinity && zNear <= 0 ? zFar - zNear : 0),
            tidied(zFar)};
}

/// `m` has -1 where w takes z.
Projection nearestConverging(const dmat4& m) {
    const double a = m[2][2];
    const double b = m[3][2];
    double zNear = b / (a - 1);
    double zFar = std::abs(a + 1) < 1e-15 ? infinity : b / (a + 1);
    if (!std::isnormal(zNear) || std::isnan(zFar)) {
        zNear = a > 0 ? a : 1;
        zFar = infinity;
    }
    const dvec2 scale(m[0][0], m[1][1]);
    if (dvec2(m[2]) == dvec2(0) && scale.x > 0 && scale.y > 0) {
        return Perspective{tidied(2 * glm::degrees(std::atan(1 / scale.y))), tidied(scale.y / scale.x),
                           tidied(zNear), tidied(zFar)};
    }
    return Frustum{volumeAround(dvec2(m[2]) * zNear / scale, zNear / scale, zNear,
                                std::isinf(zFar) ? 1e6 * zNear : zFar)};
}

/// `m` has w = 1.
Projection nearestParallel(const dmat4& m) {
    const double a = m[2][2];
    const dvec2 scale(m[0][0], m[1][1]);
    const double zNear = a == 0 ? 0 : (m[3][2] + 1) / a;
    const double zFar = a == 0 ? 1e6 / std::abs(scale.y) : (m[3][2] - 1) / a;
    const dvec2 center = -dvec2(m[3]) / scale;
    const dvec2 shear = -dvec2(m[2]) / scale;
    if (shear == dvec2(0)) {
        return Ortho{volumeAround(center, 1.0 / scale, zNear, zFar)};
    }
    // Any plane would do; this one leaves the window nearest to the line of sight.
    const double plane = tidied(glm::dot(center, shear) / glm::dot(shear, shear), zFar - zNear);
    return Oblique{volumeAround(center - shear * plane, 1.0 / scale, zNear, zFar),
                   tidied(glm::degrees(std::atan2(shear.y, shear.x)), 100), tidied(glm::length(shear)),
                   plane};
}

} // namespace

Projection nearestProjection(const dmat4& matrix, const Convention& convention) {
    const dmat4 m = scaling({1, (convention.api == Api::Vulkan) != convention.flipY ? -1 : 1, 1}) *
                    drawnFromClip(convention) * matrix * sightFromEye(convention);
    const bool converging = std::abs(m[2][3]) > std::abs(m[3][3]);
    const double w = std::abs(converging ? m[2][3] : m[3][3]);
    if (!std::isnormal(m[0][0] / w) || !std::isnormal(m[1][1] / w)) {
        return Ortho{{-1, 1, -1, 1, -1, 1}};
    }
    return converging ? nearestConverging(m / w) : nearestParallel(m / w);
}

bool areProportional(const dmat4& a, const dmat4& b, double tolerance) {
    const double factor = glm::length(rowOf(a, 3)) / glm::length(rowOf(b, 3));
    for (int row = 0; row < 4; ++row) {
        if (!(glm::distance(rowOf(a, row), rowOf(b, row) * factor) <=
              tolerance * glm::length(rowOf(a, row)))) {
            return false;
        }
    }
    return true;
}

std::optional<Projection> recognised(const dmat4& matrix, const Convention& convention, double tolerance) {
    Projection nearest = nearestProjection(matrix, convention);
    // Before version 1.0, GLM's left-handed frustum puts an off-centre window on the other side.
    for (int attempt = 0; attempt < 2; ++attempt) {
        if (const auto built = projectionMatrix(nearest, convention);
            built && areProportional(matrix, *built, tolerance)) {
            return nearest;
        }
        if (auto* f = std::get_if<Frustum>(&nearest); f != nullptr && convention.leftHanded()) {
            *f = {{-f->right, -f->left, -f->top, -f->bottom, f->zNear, f->zFar}};
        }
    }
    return std::nullopt;
}

} // namespace frusta

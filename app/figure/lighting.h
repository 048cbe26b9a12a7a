#pragma once

#include "base/geometry.h"

namespace frusta {

/// What a lit surface's colour is multiplied by; `normal` is in eye space and faces the viewer.
/// The surface shaders have the same light, and a test compares the two pictures.
[[nodiscard]] inline double brightnessOf(const dvec3& normal) {
    const double wrapped =
        0.5 + 0.5 * glm::dot(unitOr(normal, dvec3(0)), glm::normalize(dvec3(-0.40, 0.50, 0.77)));
    return 0.52 + 0.26 * wrapped + 0.28 * wrapped * wrapped;
}

} // namespace frusta

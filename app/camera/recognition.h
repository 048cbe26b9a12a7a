#pragma once

#include "camera/projection.h"

// From a matrix back to the call that builds it.

namespace frusta {

/// The ortho, frustum, perspective or oblique that comes nearest to `matrix`. For one that loses depth,
/// near is the plane that it projects onto.
[[nodiscard]] Projection nearestProjection(const dmat4& matrix, const Convention& convention = {});

/// Whether the two differ only by a positive factor, with each cell right to `tolerance` of its row.
[[nodiscard]] bool areProportional(const dmat4& a, const dmat4& b, double tolerance = 1e-9);

/// The nearest projection, if that has this matrix.
[[nodiscard]] std::optional<Projection> recognised(const dmat4& matrix, const Convention& convention = {},
                                                   double tolerance = 1e-9);

} // namespace frusta

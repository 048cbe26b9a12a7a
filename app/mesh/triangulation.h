#pragma once

#include "mesh/mesh.h"

#include <span>

namespace frusta {

/// Cuts a polygon, convex or not, into triangles wound as it is. A hole may be joined to the border by a
/// slit.
[[nodiscard]] std::vector<Triangle> triangulated(std::span<const dvec3> polygon);

} // namespace frusta

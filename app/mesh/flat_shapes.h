#pragma once

#include "mesh/mesh.h"

#include <span>

namespace frusta {

/// The regular solid with 4, 6, 8, 12 or 20 faces. The cube's edge is 1.
[[nodiscard]] Geometry platonicGeometry(int faceCount);

/// 2.4 wide, 2.8 high and 3.2 deep, with a door in front and a window on the right.
[[nodiscard]] Geometry houseGeometry();

/// One point is a dot and two are a line.
[[nodiscard]] Geometry polygonGeometry(std::span<const dvec3> points);

} // namespace frusta

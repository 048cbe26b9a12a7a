#pragma once

#include "mesh/mesh.h"

namespace frusta {

/// These three have radius 1, and the last two height 1.
[[nodiscard]] Geometry sphereGeometry(int meridians);
[[nodiscard]] Geometry coneGeometry();
[[nodiscard]] Geometry cylinderGeometry();

[[nodiscard]] Geometry torusGeometry(double tubeRadius, double ringRadius);

/// Martin Newell's teapot, as glutSolidTeapot(1) places it.
[[nodiscard]] MeshPtr teapotMesh();

} // namespace frusta

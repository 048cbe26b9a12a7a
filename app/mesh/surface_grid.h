#pragma once

#include "mesh/mesh.h"

#include <functional>

namespace frusta {

struct SurfacePoint {
    dvec3 position;
    dvec3 normal;
};

struct GridOptions {
    ivec2 cells;     ///< Along s and along t.
    ivec2 wireEvery; ///< The wire style draws every so-manieth grid line; 0 for none.
};

/// Adds `surface(s, t)` for s and t from 0 to 1. Triangles are wound to agree with the normals, and those
/// that collapse at a pole are left out.
void addGrid(Geometry& geometry, const GridOptions& options,
             const std::function<SurfacePoint(double, double)>& surface);

} // namespace frusta

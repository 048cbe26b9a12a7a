#pragma once

#include "mesh/adjacency.h"

namespace frusta {

/// How the triangles run, seen from outside, if they enclose solids and all of those agree.
[[nodiscard]] Winding windingOf(const Geometry& geometry, std::span<const SharedEdge> edges,
                                std::span<const Index> welded);

} // namespace frusta

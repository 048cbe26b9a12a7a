#pragma once

#include "mesh/mesh.h"

namespace frusta {

/// A stand-in for `mesh`, in the same place, with at most that many triangles and as many lines or points.
[[nodiscard]] MeshPtr coarser(const Mesh& mesh, std::size_t most);

} // namespace frusta

#pragma once

#include "mesh/mesh.h"

struct aiScene; // NOLINT(readability-identifier-naming): the name is Assimp's.

namespace frusta {

/// Gathers every mesh of every node. The scene is not trusted: a bad index or coordinate is an Error.
[[nodiscard]] Geometry geometryOf(const aiScene& scene);

} // namespace frusta

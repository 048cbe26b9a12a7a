#pragma once

#include "mesh/mesh.h"

#include <span>

// The roughness of a scan makes scraps of crease and tiny loops of outline, which look like dirt when drawn.
// A real crease runs on or closes, and a real outline is long or ends on a crease.
namespace frusta {

enum class Speck { Scrap, Loop };

/// How short a chain of edges must be to count as a speck; 0 for a mesh too coarse to be a scan.
[[nodiscard]] double speckLengthOf(const Mesh& mesh);

/// For each segment, whether it is part of a chain of that kind shorter than the mesh's speck length.
[[nodiscard]] std::vector<bool> findSpecks(std::span<const Segment> segments, const Mesh& mesh, Speck kind);

} // namespace frusta

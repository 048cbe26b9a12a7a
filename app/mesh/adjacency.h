#pragma once

#include "mesh/mesh.h"

#include <span>

// Which triangles meet where. Corner 3t + k is vertex k of triangle t, and also names the side that leaves
// it.
namespace frusta {

[[nodiscard]] inline Index nextCorner(Index corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
}

/// For each position, the index of the first that equals it.
[[nodiscard]] std::vector<Index> weldedIndices(std::span<const glm::vec3> positions);

/// The sides that lie along one edge.
struct SharedEdge {
    static constexpr Index none = ~Index{0};

    Index first;
    Index second; ///< `none` where the edge has one triangle, or more than two.
};

/// Every edge once. Triangles with two corners in one place have no edges.
[[nodiscard]] std::vector<SharedEdge> edgesOf(std::span<const Triangle> triangles,
                                              std::span<const Index> welded);

} // namespace frusta

#pragma once

#include "base/color.h"
#include "base/geometry.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace frusta {

using Index = std::uint32_t;
using Triangle = std::array<Index, 3>;
using Segment = std::array<Index, 2>;

/// Vertices and what joins them, as a shape or a file gives them.
struct Geometry {
    /// Positions are relative to this, so that a model far from its origin keeps its precision in floats.
    dvec3 origin{0};
    std::vector<glm::vec3> positions;
    std::vector<glm::vec3> normals; ///< One for each position, or none to have them computed.
    std::vector<Color> colors;      ///< One for each position, or none.
    std::vector<Triangle> triangles;
    std::vector<Segment> lines; ///< Lines of its own. A point is a line from a vertex to itself.
    std::vector<Segment> wire;  ///< What the wire style draws; none for every edge that is not flat.
};

/// A smooth edge, which is on the outline when the tips of its two triangles appear on the same side of it.
struct Hinge {
    Segment edge;
    std::array<Index, 2> tips;
};

enum class Winding { Unknown, CounterClockwise, Clockwise };

struct Mesh;

/// The same surface with fewer triangles, which stray from it by about `error` at its outline.
struct Draft {
    std::shared_ptr<const Mesh> mesh;
    double error;
};

/// Geometry ready to draw: it has normals and knows its edges.
struct Mesh : Geometry {
    std::vector<Segment> creases; ///< Sharp edges, open borders and borders between colours.
    std::vector<Hinge> hinges;
    Box bounds;                         ///< Of `positions`.
    Winding winding = Winding::Unknown; ///< See winding.h.
    double speckLength = 0;             ///< See specks.h.
    std::vector<Draft> drafts;          ///< From fine to coarse; most meshes have none.
};

/// Meshes never change once built, so scenes, undo steps and figures share them.
using MeshPtr = std::shared_ptr<const Mesh>;

[[nodiscard]] MeshPtr buildMesh(Geometry geometry);

/// The smooth edges at which the surface turns away from the viewer.
[[nodiscard]] std::vector<Segment> outlineOf(const Mesh& mesh, const dmat4& clipFromMesh);

/// The lines that the wire style draws, apart from the creases.
[[nodiscard]] std::vector<Segment> wireOf(const Mesh& mesh);

} // namespace frusta

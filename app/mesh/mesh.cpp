#include "mesh/mesh.h"

#include "mesh/adjacency.h"
#include "mesh/groups.h"
#include "mesh/specks.h"
#include "mesh/winding.h"

#include <algorithm>
#include <utility>

namespace frusta {
namespace {

/// Faces that turn by more than 40 degrees meet in a crease; an icosahedron's turn by 41.8.
constexpr float creaseCosine = 0.766F;
/// Given normals that differ by more than 10 degrees across an edge make it a crease.
constexpr float splitCosine = 0.985F;
/// The squared sine under which two faces are one plane.
constexpr float flatSineSquared = 1e-10F;

Index& vertexAt(Mesh& mesh, Index corner) {
    return mesh.triangles[corner / 3][corner % 3];
}

/// Zero for a triangle without area.
std::vector<glm::vec3> faceNormals(const Geometry& geometry) {
    std::vector<glm::vec3> normals;
    normals.reserve(geometry.triangles.size());
    for (const auto& [a, b, c] : geometry.triangles) {
        const dvec3 start(geometry.positions[a]);
        const dvec3 area =
            glm::cross(dvec3(geometry.positions[b]) - start, dvec3(geometry.positions[c]) - start);
        normals.emplace_back(unitOr(area, dvec3(0)));
    }
    return normals;
}

/// Sorts the edges into creases and hinges, and groups the corners that share a smooth normal.
class EdgeSorter {
public:
    EdgeSorter(Mesh& mesh, std::span<const glm::vec3> faces)
        : mesh_(mesh), faces_(faces), welded_(weldedIndices(mesh.positions)),
          smooth_(mesh.triangles.size() * 3) {}

    Groups sort() && {
        const std::vector<SharedEdge> edges = edgesOf(mesh_.triangles, welded_);
        mesh_.winding = windingOf(mesh_, edges, welded_);
        mesh_.hinges.reserve(edges.size());
        std::vector<SharedEdge> sharp;
        std::vector<Segment> sharpEnds;
        for (const SharedEdge& edge : edges) {
            if (edge.second == SharedEdge::none || changesColor(edge)) {
                mesh_.creases.push_back(endsOf(edge));
            } else if (isSharp(edge)) {
                sharp.push_back(edge);
                sharpEnds.push_back({welded_[endsOf(edge)[0]], welded_[endsOf(edge)[1]]});
            } else {
                addSmooth(edge);
            }
        }
        const std::vector<bool> specks = findSpecks(sharpEnds, mesh_, Speck::Scrap);
        for (std::size_t i = 0; i < sharp.size(); ++i) {
            specks[i] ? addSmooth(sharp[i]) : mesh_.creases.push_back(endsOf(sharp[i]));
        }
        return std::move(smooth_);
    }

private:
    [[nodiscard]] Index at(Index corner) const { return vertexAt(mesh_, corner); }
    [[nodiscard]] Segment endsOf(const SharedEdge& edge) const {
        return {at(edge.first), at(nextCorner(edge.first))};
    }

    /// Triangles wound alike run along their shared edge in opposite directions.
    [[nodiscard]] bool woundAlike(const SharedEdge& edge) const {
        return welded_[at(edge.second)] != welded_[at(edge.first)];
    }

    /// The second triangle's vertex at the place where the first one's side starts.
    [[nodiscard]] Index twinOfStart(const SharedEdge& edge) const {
        return at(woundAlike(edge) ? nextCorner(edge.second) : edge.second);
    }

    [[nodiscard]] bool changesColor(const SharedEdge& edge) const {
        return !mesh_.colors.empty() && mesh_.colors[at(edge.first)] != mesh_.colors[twinOfStart(edge)];
    }

    [[nodiscard]] bool isSharp(const SharedEdge& edge) const {
        if (!mesh_.normals.empty()) {
            return glm::dot(mesh_.normals[at(edge.first)], mesh_.normals[twinOfStart(edge)]) < splitCosine;
        }
        const glm::vec3& one = faces_[edge.first / 3];
        const glm::vec3& other = faces_[edge.second / 3];
        return one != glm::vec3(0) && other != glm::vec3(0) &&
               glm::dot(one, woundAlike(edge) ? other : -other) < creaseCosine;
    }

    void addSmooth(const SharedEdge& edge) {
        const auto [first, second] = edge;
        const glm::vec3& one = faces_[first / 3];
        const glm::vec3& other = faces_[second / 3];
        if (const glm::vec3 turn = glm::cross(one, other); glm::dot(turn, turn) > flatSineSquared) {
            mesh_.hinges.push_back(
                {endsOf(edge), {at(nextCorner(nextCorner(first))), at(nextCorner(nextCorner(second)))}});
        }
        // A sliver without area may lie along a crease, and must not smooth across it.
        if (woundAlike(edge) && one != glm::vec3(0) && other != glm::vec3(0)) {
            smooth_.join(first, nextCorner(second));
            smooth_.join(nextCorner(first), second);
        }
    }

    Mesh& mesh_;
    std::span<const glm::vec3> faces_;
    std::vector<Index> welded_;
    Groups smooth_;
};

/// Gives each group of corners one vertex, whose normal is the mean of its faces' weighted by their areas.
void rebuildVertices(Mesh& mesh, std::span<const glm::vec3> faces, Groups& smooth) {
    constexpr Index unplaced = ~Index{0};
    const std::vector<glm::vec3> positions = std::exchange(mesh.positions, {});
    const std::vector<Color> colors = std::exchange(mesh.colors, {});
    const auto addVertex = [&](Index old) {
        mesh.positions.push_back(positions[old]);
        mesh.normals.emplace_back(0);
        if (!colors.empty()) {
            mesh.colors.push_back(colors[old]);
        }
        return static_cast<Index>(mesh.positions.size() - 1);
    };
    // Areas are taken relative to the model's size, so that floats hold them at any scale.
    const auto perSize = static_cast<float>(1 / std::max(mesh.bounds.radius(), 1e-30));
    std::vector<Index> renumbered(positions.size(), unplaced);
    for (Index t = 0; t < mesh.triangles.size(); ++t) {
        const auto [a, b, c] = mesh.triangles[t];
        const float area = glm::length(
            glm::cross((positions[b] - positions[a]) * perSize, (positions[c] - positions[a]) * perSize));
        for (Index corner = 3 * t; corner < 3 * t + 3; ++corner) {
            const Index old = vertexAt(mesh, corner);
            const Index leader = smooth.find(corner);
            const Index vertex = leader == corner ? addVertex(old) : vertexAt(mesh, leader);
            renumbered[old] = vertexAt(mesh, corner) = vertex;
            mesh.normals[vertex] += faces[t] * area;
        }
    }
    const auto renumber = [&](Segment& ends) {
        for (Index& end : ends) {
            end = renumbered[end] = renumbered[end] == unplaced ? addVertex(end) : renumbered[end];
        }
    };
    for (auto* segments : {&mesh.lines, &mesh.wire, &mesh.creases}) {
        std::ranges::for_each(*segments, renumber);
    }
    for (Hinge& hinge : mesh.hinges) {
        renumber(hinge.edge);
        renumber(hinge.tips);
    }
    for (glm::vec3& normal : mesh.normals) {
        normal = unitOr(dvec3(normal), {0, 0, 1});
    }
}

Box boundsOf(std::span<const glm::vec3> positions) {
    Box bounds;
    for (const glm::vec3& position : positions) {
        bounds.include(dvec3(position));
    }
    return bounds;
}

} // namespace

MeshPtr buildMesh(Geometry geometry) {
    auto mesh = std::make_shared<Mesh>(Mesh{std::move(geometry)});
    mesh->bounds = boundsOf(mesh->positions);
    const std::vector<glm::vec3> faces = faceNormals(*mesh);
    mesh->speckLength = mesh->normals.empty() ? speckLengthOf(*mesh) : 0;
    Groups smooth = EdgeSorter(*mesh, faces).sort();
    if (mesh->normals.empty()) {
        rebuildVertices(*mesh, faces, smooth);
        mesh->bounds = boundsOf(mesh->positions);
    }
    return mesh;
}

} // namespace frusta

#include "mesh/mesh.h"

#include "mesh/specks.h"

#include <cmath>

namespace frusta {
namespace {

/// The point with x = y = w = 0 in clip space: the eye, or with w = 0 the direction of a parallel projection.
dvec4 centreOfProjection(const dmat4& clipFromMesh) {
    const std::array<dvec4, 3> rows{rowOf(clipFromMesh, 0), rowOf(clipFromMesh, 1), rowOf(clipFromMesh, 3)};
    const auto minor = [&rows](int a, int b, int c) {
        const auto pick = [=](const dvec4& row) { return dvec3(row[a], row[b], row[c]); };
        return glm::dot(pick(rows[0]), glm::cross(pick(rows[1]), pick(rows[2])));
    };
    return {minor(1, 2, 3), -minor(0, 2, 3), minor(0, 1, 3), -minor(0, 1, 2)};
}

} // namespace

std::vector<Segment> outlineOf(const Mesh& mesh, const dmat4& clipFromMesh) {
    // A face seen exactly edge-on belongs to both sides, or rounding could drop both of its edges.
    constexpr double edgeOn = 1e-4;
    const dvec4 eye = centreOfProjection(clipFromMesh);
    std::vector<Segment> outline;
    for (const Hinge& hinge : mesh.hinges) {
        const dvec3 a(mesh.positions[hinge.edge[0]]);
        const dvec3 across = glm::cross(dvec3(mesh.positions[hinge.edge[1]]) - a, dvec3(eye) - a * eye.w);
        const double one = glm::dot(across, dvec3(mesh.positions[hinge.tips[0]]) - a);
        const double other = glm::dot(across, dvec3(mesh.positions[hinge.tips[1]]) - a);
        if (one * other >= -edgeOn * (one * one + other * other)) {
            outline.push_back(hinge.edge);
        }
    }
    const std::vector<bool> specks = findSpecks(outline, mesh, Speck::Loop);
    std::vector<Segment> kept;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        if (!specks[i]) {
            kept.push_back(outline[i]);
        }
    }
    return kept;
}

std::vector<Segment> wireOf(const Mesh& mesh) {
    if (!mesh.wire.empty()) {
        return mesh.wire;
    }
    std::vector<Segment> wire;
    wire.reserve(mesh.hinges.size());
    for (const Hinge& hinge : mesh.hinges) {
        wire.push_back(hinge.edge);
    }
    return wire;
}

} // namespace frusta

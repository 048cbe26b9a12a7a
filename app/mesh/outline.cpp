#include "mesh/mesh.h"

#include "mesh/specks.h"

#include <cmath>

namespace frusta {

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

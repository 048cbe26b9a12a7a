#include "figure/solids.h"

namespace frusta {
namespace {

/// The inverse transpose up to a positive factor, which exists even for a matrix that flattens the mesh.
dmat3 normalMatrixOf(const dmat3& m) {
    const dmat3 cofactors(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1]));
    const double size = glm::length(cofactors[0]) + glm::length(cofactors[1]) + glm::length(cofactors[2]);
    return std::isnormal(size) ? cofactors / (glm::determinant(m) < 0 ? -size : size) : dmat3(1);
}

} // namespace

Solid solidOf(const Instance& instance, const dmat4& worldFromMesh, const Shot& shot, bool edges,
              const Pen& pen) {
    const Object& object = instance.object;
    const dmat3 eyeFromMesh(*shot.eyeFromWorld() * worldFromMesh);
    const dmat4& p = *shot.clipFromEye;
    Solid solid{.mesh = instance.body.mesh,
                .clipFromMesh = *shot.clipFromWorld() * worldFromMesh,
                .eyeFromNormal = normalMatrixOf(eyeFromMesh),
                .mirrored = (glm::determinant(eyeFromMesh) < 0) != (p[0][0] * p[1][1] < p[1][0] * p[0][1]),
                .color = object.color,
                .wire = object.style == Style::Wire,
                .lineWidth = 1.3 * pen.scale};
    // The default colour of a lit surface is too pale for points and thin lines.
    const Color lineColor = mixed(pen.palette.ink, pen.palette.accent, 0.3);
    if (!solid.color && solid.mesh->colors.empty()) {
        solid.color = solid.mesh->triangles.empty() ? lineColor : pen.palette.object;
    }
    if (solid.wire) {
        solid.edgeColor = object.color.value_or(lineColor);
    } else if (edges) {
        solid.edgeColor = pen.palette.edge;
    }
    return solid;
}

std::vector<Solid> solidsOf(const World& world, const Shot& shot, bool edges, const Pen& pen) {
    std::vector<Solid> solids;
    for (const Instance& instance : world.instances) {
        if (shot.clipFromWorld() && !instance.bounds.empty()) {
            solids.push_back(solidOf(instance, instance.worldFromMesh(), shot, edges, pen));
        }
    }
    return solids;
}

} // namespace frusta

#include "figure/solids.h"
#include "camera/clipping.h"

namespace frusta {
namespace {

/// The inverse transpose up to a positive factor, which exists even for a matrix that flattens the mesh.
dmat3 normalMatrixOf(const dmat3& m) {
    const dmat3 cofactors(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1]));
    const double size = glm::length(cofactors[0]) + glm::length(cofactors[1]) + glm::length(cofactors[2]);
    return std::isnormal(size) ? cofactors / (glm::determinant(m) < 0 ? -size : size) : dmat3(1);
}

} // namespace

Solid solidOf(const Instance& instance, const dmat4& sceneFromMesh, const Shot& shot, const Finish& finish,
              const Pen& pen) {
    const Object& object = instance.object;
    const Look& look = finish.look;
    const Palette& palette = pen.palette;
    const dmat3 sightFromMesh(*shot.sightFromScene() * sceneFromMesh);
    const dmat4 p = shot.drawnFromSight().value_or(dmat4(1));
    Solid solid{.mesh = instance.body.mesh,
                .clipFromMesh = *shot.drawnFromScene() * sceneFromMesh,
                .eyeFromNormal = normalMatrixOf(sightFromMesh),
                .mirrored = (glm::determinant(sightFromMesh) < 0) != (p[0][0] * p[1][1] < p[1][0] * p[0][1]),
                .color = object.color,
                .grey = look.theme == Theme::Print,
                .lineWidth = 1.3 * pen.scale,
                .depthFromMesh =
                    storedDepthRow(shot.view.convention) * *shot.clipFromScene() * sceneFromMesh};
    if (solid.grey && solid.color) {
        solid.color = greyOf(*solid.color);
    }
    // The default colour of a lit surface is too pale for points and thin lines.
    const Color lineColor = solid.color.value_or(mixed(palette.ink, palette.accent, 0.3));
    const bool hasFaces = !solid.mesh->triangles.empty();
    if (!solid.color && (solid.mesh->colors.empty() || (solid.grey && !hasFaces))) {
        solid.color = hasFaces ? palette.object : lineColor;
    }
    if (object.assumed) {
        // A ghost, which cannot be taken for something that the program draws.
        solid.fill = Fill::Flat;
        solid.color = faded(palette.faint, 0.2);
        solid.edgeColor = palette.muted;
        solid.hiddenColor = palette.faint;
    } else if (object.style == Style::Wire) {
        solid.fill = Fill::None;
        solid.wire = true;
        solid.edgeColor = lineColor;
    } else if (look.drawing == Drawing::Lines && hasFaces) {
        solid.fill = finish.transparent ? Fill::Mask : Fill::Flat;
        solid.color = palette.paper;
        solid.edgeColor = palette.ink;
        solid.lineWidth = 1.6 * pen.scale;
        solid.hiddenColor =
            look.hiddenEdges == HiddenEdges::Dashed ? std::optional(palette.muted) : std::nullopt;
    } else if (look.edges && !finish.bare) {
        solid.edgeColor = shot.view.showDepth ? palette.faint : palette.edge;
    }
    return solid;
}

std::vector<Solid> solidsOf(const World& world, const Shot& shot, const Finish& finish, const Pen& pen) {
    std::vector<Solid> solids;
    for (const Instance& instance : world.instances) {
        if (shot.clipFromScene() && !instance.bounds.empty()) {
            solids.push_back(solidOf(instance, instance.sceneFromMesh(), shot, finish, pen));
        }
    }
    return solids;
}

std::vector<Solid> ghostOf(const World& world, const Shot& other, const Shot& shot, const Pen& pen) {
    const Shot theirs = shotOf(other.view, shot.cell, other.turntables);
    const dmat4 oursFromTheirs = translation({ndcFromWindow(theirs.viewport.center(), shot.viewport), 0}) *
                                 scaling({dvec2(theirs.viewport.size) / dvec2(shot.viewport.size), 1});
    std::vector<Solid> solids = solidsOf(world, theirs, {}, pen);
    for (Solid& solid : solids) {
        solid.clipFromMesh = oursFromTheirs * solid.clipFromMesh;
        solid.fill = solid.wire ? Fill::None : Fill::Flat;
        solid.color = faded(pen.palette.glow, 0.25);
        solid.edgeColor = pen.palette.highlight;
    }
    return solids;
}

} // namespace frusta

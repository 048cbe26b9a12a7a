// The control points are Martin Newell's (University of Utah, 1975), in the usual data set that adds a
// bottom. They have z up. Here they are stored once for each symmetry: a quarter of what is round, half of
// the rest.

#include "mesh/curved_shapes.h"
#include "mesh/surface_grid.h"

#include <algorithm>

namespace frusta {
namespace {

using Row = std::array<dvec3, 4>;
using Patch = std::array<Row, 4>;

/// A quarter circle from +x to -y, whose inner control points lie `reach` along its tangents.
Row ring(double radius, double reach, double z) {
    return {{{radius, 0, z}, {radius, -reach, z}, {reach, -radius, z}, {0, -radius, z}}};
}

/// Half of a tube's cross-section, from one point of the plane y = 0 to another, given as (x, z).
Row loop(dvec2 from, dvec2 to, double bulge) {
    return {{{from.x, 0, from.y}, {from.x, -bulge, from.y}, {to.x, -bulge, to.y}, {to.x, 0, to.y}}};
}

/// A chain of cubic patches: each shares its last row with the next.
struct TeapotPart {
    std::vector<Row> rows;
    bool round;
};

std::vector<TeapotPart> teapotParts() {
    const TeapotPart pot{{ring(1.4, 0.784, 2.4), ring(1.3375, 0.749, 2.53125), ring(1.4375, 0.805, 2.53125),
                          ring(1.5, 0.84, 2.4), ring(1.75, 0.98, 1.875), ring(2, 1.12, 1.35),
                          ring(2, 1.12, 0.9), ring(2, 1.12, 0.45), ring(1.5, 0.84, 0.225),
                          ring(1.5, 0.84, 0.15), ring(1.5, 0.84, 0.075), ring(1.425, 0.798, 0),
                          ring(0, 0, 0)},
                         true};
    const TeapotPart lid{{ring(0, 0, 3.15), ring(0.8, 0.45, 3.15), ring(0, 0, 2.85), ring(0.2, 0.112, 2.7),
                          ring(0.4, 0.224, 2.55), ring(1.3, 0.728, 2.55), ring(1.3, 0.728, 2.4)},
                         true};
    const TeapotPart handle{{loop({-1.6, 2.025}, {-1.5, 2.25}, 0.3), loop({-2.3, 2.025}, {-2.5, 2.25}, 0.3),
                             loop({-2.7, 2.025}, {-3, 2.25}, 0.3), loop({-2.7, 1.8}, {-3, 1.8}, 0.3),
                             loop({-2.7, 1.575}, {-3, 1.35}, 0.3), loop({-2.5, 1.125}, {-2.65, 0.9375}, 0.3),
                             loop({-2, 0.9}, {-1.9, 0.6}, 0.3)},
                            false};
    const TeapotPart spout{{loop({1.7, 1.425}, {1.7, 0.6}, 0.66), loop({2.6, 1.425}, {3.1, 0.825}, 0.66),
                            loop({2.3, 2.1}, {2.4, 2.025}, 0.25), loop({2.7, 2.4}, {3.3, 2.4}, 0.25),
                            loop({2.8, 2.475}, {3.525, 2.49375}, 0.25),
                            loop({2.9, 2.475}, {3.45, 2.5125}, 0.15), loop({2.8, 2.4}, {3.2, 2.4}, 0.15)},
                           false};
    return {pot, lid, handle, spout};
}

dvec3 bezier(const Row& p, double t) {
    const double r = 1 - t;
    return p[0] * (r * r * r) + p[1] * (3 * r * r * t) + p[2] * (3 * r * t * t) + p[3] * (t * t * t);
}

dvec3 bezierTangent(const Row& p, double t) {
    const double r = 1 - t;
    return (p[1] - p[0]) * (r * r) + (p[2] - p[1]) * (2 * r * t) + (p[3] - p[2]) * (t * t);
}

SurfacePoint pointOn(const Patch& patch, double s, double t) {
    Row column{};
    Row tangents{};
    for (std::size_t i = 0; i < 4; ++i) {
        column[i] = bezier(patch[i], s);
        tangents[i] = bezierTangent(patch[i], s);
    }
    // At the tips of the lid and the bottom a row is one point, so the normal is taken just beside it.
    const double inside = std::clamp(t, 1e-6, 1 - 1e-6);
    return {bezier(column, t),
            glm::normalize(glm::cross(bezier(tangents, inside), bezierTangent(column, inside)))};
}

using Surface = std::function<SurfacePoint(double, double)>;

/// The 32 patches, where GLUT has them.
std::vector<Surface> teapotSurfaces() {
    constexpr double height = 3.15;
    std::vector<Surface> surfaces;
    for (const TeapotPart& part : teapotParts()) {
        for (std::size_t first = 0; first + 3 < part.rows.size(); first += 3) {
            Patch patch{};
            std::copy_n(part.rows.begin() + static_cast<std::ptrdiff_t>(first), 4, patch.begin());
            for (int copy = 0; copy < (part.round ? 4 : 2); ++copy) {
                const dvec3 mirror(copy < 2 ? 1 : -1, copy % 2 == 0 ? 1 : -1, 1);
                surfaces.emplace_back([patch, mirror](double s, double t) {
                    const SurfacePoint point = pointOn(patch, s, t);
                    const dvec3 p = point.position * mirror;
                    const dvec3 n = point.normal * mirror;
                    return SurfacePoint{dvec3(p.x, p.z - height / 2, -p.y) / 2.0, {n.x, n.z, -n.y}};
                });
            }
        }
    }
    return surfaces;
}

/// How far the surface stands off the middles of its cells.
double bulgeOf(const Surface& surface, ivec2 cells) {
    const auto at = [&](double s, double t) { return surface(s / cells.x, t / cells.y); };
    double most = 0;
    for (int s = 0; s < cells.x; ++s) {
        for (int t = 0; t < cells.y; ++t) {
            const SurfacePoint middle = at(s + 0.5, t + 0.5);
            const dvec3 flat = (at(s, t).position + at(s + 1, t).position + at(s, t + 1).position +
                                at(s + 1, t + 1).position) /
                               4.0;
            most = std::max(most, std::abs(glm::dot(middle.position - flat, middle.normal)));
        }
    }
    return most;
}

} // namespace

MeshPtr teapotMesh() {
    Geometry whole;
    Geometry draft;
    double error = 0;
    for (const Surface& surface : teapotSurfaces()) {
        addGrid(whole, {.cells = {12, 12}, .wireEvery = {3, 4}}, surface);
        // The same wires, with fewer cells between them where the profile bends little.
        int step = 1;
        while (step < 4 && bulgeOf(surface, {8, 3 * step}) > 0.011) {
            ++step;
        }
        const GridOptions coarse{.cells = {8, 3 * step}, .wireEvery = {2, step}};
        addGrid(draft, coarse, surface);
        error = std::max(error, bulgeOf(surface, coarse.cells));
    }
    Mesh mesh = *buildMesh(std::move(whole));
    mesh.drafts.push_back({buildMesh(std::move(draft)), error});
    return std::make_shared<const Mesh>(std::move(mesh));
}

} // namespace frusta

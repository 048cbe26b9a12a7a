#include "mesh/curved_shapes.h"

#include "mesh/surface_grid.h"

#include <cmath>
#include <numbers>

namespace frusta {
namespace {

constexpr int slices = 48;

/// Exact at the quarter turns, so that seams and poles close.
dvec2 onCircle(double turns) {
    const double angle = 2 * std::numbers::pi * turns;
    const dvec2 point(std::cos(angle), std::sin(angle));
    return 4 * turns == std::round(4 * turns) ? glm::round(point) : point;
}

void addCap(Geometry& geometry, double z, double facing) {
    addGrid(geometry, {.cells = {slices, 1}, .wireEvery = {0, 0}},
            [=](double s, double t) { return SurfacePoint{dvec3(onCircle(s) * t, z), {0, 0, facing}}; });
}

/// From radius 1 at z = 0 to `topRadius` at z = 1, closed at the base.
Geometry tapered(double topRadius) {
    Geometry geometry;
    addGrid(geometry, {.cells = {slices, 1}, .wireEvery = {3, 0}}, [=](double s, double t) {
        return SurfacePoint{dvec3(onCircle(s) * std::lerp(1.0, topRadius, t), t),
                            glm::normalize(dvec3(onCircle(s), 1 - topRadius))};
    });
    addCap(geometry, 0, -1);
    return geometry;
}

} // namespace

Geometry sphereGeometry(int meridians) {
    Geometry geometry;
    addGrid(geometry, {.cells = {meridians, meridians / 2}, .wireEvery = {meridians / 16, meridians / 16}},
            [](double s, double t) {
                const dvec2 meridian = onCircle(t / 2);
                const dvec3 position(onCircle(s) * meridian.y, meridian.x);
                return SurfacePoint{position, position};
            });
    return geometry;
}

Geometry coneGeometry() {
    return tapered(0);
}

Geometry cylinderGeometry() {
    Geometry geometry = tapered(1);
    addCap(geometry, 1, 1);
    return geometry;
}

Geometry torusGeometry(double tubeRadius, double ringRadius) {
    Geometry geometry;
    addGrid(geometry, {.cells = {64, 32}, .wireEvery = {4, 4}}, [=](double s, double t) {
        const dvec2 tube = onCircle(t);
        const dvec3 outwards(onCircle(s) * tube.x, tube.y);
        return SurfacePoint{dvec3(onCircle(s) * ringRadius, 0) + outwards * std::abs(tubeRadius), outwards};
    });
    return geometry;
}

} // namespace frusta

#include "camera/kind.h"

#include <cmath>

namespace frusta {
namespace {

/// Arguments typed to three or four digits still earn their name.
constexpr double likeness = 2e-3;

bool alike(double a, double b) {
    return std::abs(a - b) < likeness;
}

std::string_view orthographicName(const dvec3& lengths, const dvec3& towardsViewer) {
    constexpr std::array<std::string_view, 6> sides{"right", "left", "top", "bottom", "front", "back"};
    int pairs = 0;
    for (int axis = 0; axis < 3; ++axis) {
        if (alike(lengths[axis], 0)) {
            return sides[2 * static_cast<std::size_t>(axis) + (towardsViewer[axis] < 0 ? 1 : 0)];
        }
        pairs += alike(lengths[axis], lengths[(axis + 1) % 3]) ? 1 : 0;
    }
    return pairs == 0 ? "trimetric" : (pairs == 1 ? "dimetric" : "isometric");
}

} // namespace

bool converges(const dmat4& drawnFromScene, int axis) {
    const dvec3 w(rowOf(drawnFromScene, 3));
    return std::abs(w[axis]) > likeness * glm::length(w);
}

Kind kindOf(const dmat4& sightFromScene, const dmat4& drawnFromSight) {
    const dmat4 whole = drawnFromSight * sightFromScene;
    Kind kind;
    for (int axis = 0; axis < 3; ++axis) {
        kind.vanishingPoints += converges(whole, axis) ? 1 : 0;
    }
    if (kind.vanishingPoints > 0) {
        constexpr std::array<std::string_view, 4> names{"", "one-point", "two-point", "three-point"};
        kind.name = names[static_cast<std::size_t>(kind.vanishingPoints)];
        return kind;
    }
    // In the units of the view plane, so that the window's size and shape do not count.
    const dvec2 unit =
        dvec2(glm::length(dvec2(rowOf(drawnFromSight, 0))), glm::length(dvec2(rowOf(drawnFromSight, 1))));
    const double magnification = std::cbrt(std::abs(glm::determinant(dmat3(sightFromScene))));
    if (!std::isnormal(unit.x * unit.y * magnification)) {
        return kind;
    }
    for (int axis = 0; axis < 3; ++axis) {
        kind.foreshortening[axis] = glm::length(dvec2(whole[axis]) / unit) / magnification;
    }
    const double shear = glm::length(dvec2(drawnFromSight[2]) / unit);
    if (alike(shear, 0)) {
        kind.name = orthographicName(kind.foreshortening, rowOf(sightFromScene, 2));
    } else {
        kind.name = alike(shear, 1) ? "cavalier" : (alike(shear, 0.5) ? "cabinet" : "oblique");
    }
    return kind;
}

} // namespace frusta

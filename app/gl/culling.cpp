#include "gl/culling.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta::gl {
namespace {

bool cuts(const Crop& crop, const dvec4& point) {
    const dvec4 clip = crop.volumeFromMesh * point;
    const bool outside = glm::any(glm::greaterThan(glm::abs(dvec3(clip)), dvec3(clip.w * 1.000001)));
    return glm::dot(crop.keep, point) < 0 || (outside && crop.fade == 1);
}

} // namespace

Winding hiddenFacesOf(const Solid& solid) {
    constexpr double leastDepth = 1e-4;
    double nearest = infinity;
    double farthest = -infinity;
    for (const dvec3& corner : solid.mesh->bounds.corners()) {
        const dvec4 clip = solid.clipFromMesh * dvec4(corner, 1);
        if (!(clip.w > 0 && clip.z >= -clip.w) || (solid.crop && cuts(*solid.crop, dvec4(corner, 1)))) {
            return Winding::Unknown;
        }
        nearest = std::min(nearest, clip.z / clip.w);
        farthest = std::max(farthest, clip.z / clip.w);
    }
    const double determinant = glm::determinant(solid.clipFromMesh);
    if (solid.mesh->winding == Winding::Unknown || farthest - nearest < leastDepth ||
        !std::isnormal(determinant)) {
        return Winding::Unknown;
    }
    // NDC is left-handed, so it is a negative determinant that keeps the winding of the near faces.
    return (determinant < 0) == (solid.mesh->winding == Winding::Clockwise) ? Winding::CounterClockwise
                                                                            : Winding::Clockwise;
}

} // namespace frusta::gl

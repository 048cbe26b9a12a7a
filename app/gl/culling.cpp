#include "gl/culling.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta::gl {
namespace {

/// The planes of the mesh that cut away what is on their negative side.
std::vector<dvec4> cuttingPlanes(const Solid& solid) {
    std::vector<dvec4> planes{rowOf(solid.clipFromMesh, 3) + rowOf(solid.clipFromMesh, 2)};
    if (solid.crop) {
        planes.push_back(solid.crop->keep);
        for (int side = 0; side < 6 && solid.crop->fade == 1; ++side) {
            const dmat4& volume = solid.crop->volumeFromMesh;
            planes.push_back(rowOf(volume, 3) * 1.00001 +
                             rowOf(volume, side / 2) * (side % 2 == 0 ? 1.0 : -1.0));
        }
    }
    return planes;
}

/// The bounds in NDC of where `plane` meets the surface.
Box sectionOf(const Solid& solid, const dvec4& plane) {
    Box section;
    for (const auto& triangle : solid.mesh->triangles) {
        for (std::size_t i = 0; i < 3; ++i) {
            const dvec4 from(solid.mesh->positions[triangle[i]], 1);
            const dvec4 to(solid.mesh->positions[triangle[(i + 1) % 3]], 1);
            const dvec2 sides(glm::dot(plane, from), glm::dot(plane, to));
            if (sides.x < 0 && sides.y >= 0) {
                section.include(
                    transformed(solid.clipFromMesh, glm::mix(from, to, sides.x / (sides.x - sides.y))));
            }
        }
    }
    return section;
}

} // namespace

HiddenFaces hiddenFacesOf(const Solid& solid) {
    constexpr double leastDepth = 1e-4;
    constexpr std::size_t mostToSearch = 20'000;
    const std::array<dvec3, 8> corners = solid.mesh->bounds.corners();
    Box depths;
    for (const dvec3& corner : corners) {
        const dvec4 clip = solid.clipFromMesh * dvec4(corner, 1);
        if (!(clip.w > 0)) {
            return {};
        }
        depths.include(dvec3(clip) / clip.w);
    }
    const double determinant = glm::determinant(solid.clipFromMesh);
    if (solid.mesh->winding == Winding::Unknown || depths.high.z - depths.low.z < leastDepth ||
        !std::isnormal(determinant)) {
        return {};
    }
    // NDC is left-handed, so it is a negative determinant that keeps the winding of the near faces.
    HiddenFaces hidden{(determinant < 0) == (solid.mesh->winding == Winding::Clockwise)
                           ? Winding::CounterClockwise
                           : Winding::Clockwise};
    const dvec4 away = glm::inverse(solid.clipFromMesh)[2];
    for (const dvec4& plane : cuttingPlanes(solid)) {
        // A cut that faces away, or is seen edge on, shows nothing of the inside.
        const bool faces = glm::dot(plane, away) > 1e-9 * glm::dot(glm::abs(plane), glm::abs(away));
        if (faces && std::ranges::any_of(corners, [&plane](const dvec3& corner) {
                return glm::dot(plane, dvec4(corner, 1)) < 0;
            })) {
            if (solid.mesh->triangles.size() > mostToSearch) {
                return {};
            }
            hidden.opening.include(sectionOf(solid, plane));
        }
    }
    return hidden;
}

} // namespace frusta::gl

#include "diagnose/coverage.h"

#include <algorithm>

namespace frusta {
namespace {

/// Meshes are floats, so a sphere that exactly touches a plane may cross it by this much.
constexpr double slack = 1e-5;

/// Whether part of a triangle or line is inside although none of its corners is.
template <class Corners>
bool anyCrosses(const std::vector<Corners>& primitives, const Mesh& mesh,
                std::span<const std::uint8_t> outside, const dmat4& clipFromMesh) {
    return std::ranges::any_of(primitives, [&](const Corners& corners) {
        PlaneSet shared = ~PlaneSet{0};
        for (const Index corner : corners) {
            shared &= outside[corner];
        }
        if (shared != 0) {
            return false;
        }
        std::array<dvec4, std::tuple_size_v<Corners>> clip{};
        std::ranges::transform(corners, clip.begin(),
                               [&](Index i) { return clipFromMesh * dvec4(mesh.positions[i], 1); });
        return !clippedToVolume(clip).empty();
    });
}

void addInstance(Coverage& coverage, const Instance& instance, const Shot& shot) {
    const Mesh& mesh = *instance.body.mesh;
    const dmat4 clipFromMesh = *shot.drawnFromScene() * instance.sceneFromMesh();
    const dvec4 distanceFromMesh = -rowOf(*shot.sightFromScene() * instance.sceneFromMesh(), 2);
    const auto measure = [&](const dvec4& point) {
        const double distance = glm::dot(distanceFromMesh, point);
        coverage.nearest = std::min(coverage.nearest, distance);
        coverage.farthest = std::max(coverage.farthest, distance);
        return planesOutside(clipFromMesh * point, slack);
    };
    const auto corners = mesh.bounds.corners();
    if (std::ranges::all_of(
            corners, [&](const dvec3& c) { return planesOutside(clipFromMesh * dvec4(c, 1), slack) == 0; })) {
        std::ranges::for_each(corners, [&](const dvec3& corner) { measure(dvec4(corner, 1)); });
        coverage.anyVisible = true;
        return;
    }
    std::vector<std::uint8_t> outside(mesh.positions.size());
    for (std::size_t i = 0; i < outside.size(); ++i) {
        outside[i] = static_cast<std::uint8_t>(measure(dvec4(mesh.positions[i], 1)));
        coverage.cutting |= outside[i];
        coverage.anyVisible |= outside[i] == 0;
    }
    coverage.anyVisible = coverage.anyVisible || anyCrosses(mesh.triangles, mesh, outside, clipFromMesh) ||
                          anyCrosses(mesh.lines, mesh, outside, clipFromMesh);
}

} // namespace

Coverage coverageOf(const World& world, const Shot& shot) {
    Coverage coverage;
    for (const Instance& instance : world.instances) {
        if (!instance.bounds.empty()) {
            addInstance(coverage, instance, shot);
        }
    }
    return coverage;
}

} // namespace frusta

#include "mesh/winding.h"

#include "mesh/groups.h"

#include <map>

namespace frusta {

Winding windingOf(const Geometry& geometry, std::span<const SharedEdge> edges,
                  std::span<const Index> welded) {
    const auto placeOf = [&](Index corner) { return welded[geometry.triangles[corner / 3][corner % 3]]; };
    Groups solids(geometry.triangles.size());
    for (const auto& [first, second] : edges) {
        if (second == SharedEdge::none || placeOf(first) == placeOf(second)) {
            return Winding::Unknown;
        }
        solids.join(first / 3, second / 3);
    }
    std::map<Index, double> volumes;
    for (Index t = 0; t < geometry.triangles.size(); ++t) {
        const Index leader = solids.find(t);
        const dvec3 apex(geometry.positions[geometry.triangles[leader][0]]);
        const auto at = [&](std::size_t k) {
            return dvec3(geometry.positions[geometry.triangles[t][k]]) - apex;
        };
        volumes[leader] += glm::dot(at(0), glm::cross(at(1), at(2)));
    }
    const bool outward = std::ranges::any_of(volumes, [](const auto& entry) { return entry.second > 0; });
    const bool inward = std::ranges::any_of(volumes, [](const auto& entry) { return entry.second < 0; });
    if (outward == inward) {
        return Winding::Unknown;
    }
    return outward ? Winding::CounterClockwise : Winding::Clockwise;
}

} // namespace frusta

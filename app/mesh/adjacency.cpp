#include "mesh/adjacency.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace frusta {
namespace {

std::uint64_t hashOf(const glm::vec3& position) {
    std::uint64_t hash = 0;
    for (int axis = 0; axis < 3; ++axis) {
        // Adding zero turns -0 into 0.
        hash = (hash ^ std::bit_cast<std::uint32_t>(position[axis] + 0.0F)) * 0x9E3779B97F4A7C15;
        hash ^= hash >> 29;
    }
    return hash;
}

struct Side {
    Index highEnd;
    Index corner;

    auto operator<=>(const Side&) const = default;
};

} // namespace

std::vector<Index> weldedIndices(std::span<const glm::vec3> positions) {
    constexpr Index vacant = ~Index{0};
    // An STL file repeats each place six times, and a table that is no larger than needed stays in the cache.
    std::vector<Index> slots(std::bit_ceil(std::min<std::size_t>(positions.size(), 1 << 19) * 2 + 2), vacant);
    const auto slotOf = [&](Index i) -> Index& {
        const std::size_t mask = slots.size() - 1;
        std::size_t slot = hashOf(positions[i]) & mask;
        while (slots[slot] != vacant && positions[slots[slot]] != positions[i]) {
            slot = (slot + 1) & mask;
        }
        return slots[slot];
    };
    std::vector<Index> welded(positions.size());
    std::size_t places = 0;
    for (Index i = 0; i < positions.size(); ++i) {
        Index& first = slotOf(i);
        welded[i] = first = std::min(first, i);
        if (welded[i] == i && 3 * ++places > 2 * slots.size()) {
            slots.assign(4 * slots.size(), vacant);
            for (Index earlier = 0; earlier <= i; ++earlier) {
                if (welded[earlier] == earlier) {
                    slotOf(earlier) = earlier;
                }
            }
        }
    }
    return welded;
}

std::vector<SharedEdge> edgesOf(std::span<const Triangle> triangles, std::span<const Index> welded) {
    const auto forEachSide = [&](const auto& visit) {
        for (Index t = 0; t < triangles.size(); ++t) {
            const Triangle ends{welded[triangles[t][0]], welded[triangles[t][1]], welded[triangles[t][2]]};
            if (ends[0] == ends[1] || ends[1] == ends[2] || ends[2] == ends[0]) {
                continue;
            }
            for (Index k = 0; k < 3; ++k) {
                const auto [low, high] = std::minmax(ends[k], ends[(k + 1) % 3]);
                visit(low, Side{high, 3 * t + k});
            }
        }
    };
    // A counting sort by the lower end leaves only a handful of sides to sort at each vertex.
    std::vector<Index> starts(welded.size() + 1);
    forEachSide([&](Index low, Side) { ++starts[low]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Side> sides(starts.back());
    forEachSide([&](Index low, Side side) { sides[--starts[low]] = side; });

    std::vector<SharedEdge> edges;
    edges.reserve(sides.size() / 2);
    for (std::size_t vertex = 0; vertex < welded.size(); ++vertex) {
        const std::span<Side> around =
            std::span(sides).subspan(starts[vertex], starts[vertex + 1] - starts[vertex]);
        std::ranges::sort(around);
        for (std::size_t i = 0, end = 0; i < around.size(); i = end) {
            while (end < around.size() && around[end].highEnd == around[i].highEnd) {
                ++end;
            }
            edges.push_back({around[i].corner, end - i == 2 ? around[i + 1].corner : SharedEdge::none});
        }
    }
    return edges;
}

} // namespace frusta

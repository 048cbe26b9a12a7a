#include "mesh/triangulation.h"

#include <algorithm>
#include <numeric>

namespace frusta {
namespace {

/// The polygon in its own plane, running counter-clockwise.
std::vector<dvec2> flattened(std::span<const dvec3> polygon) {
    dvec3 normal(0);
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        normal += glm::cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    }
    // Dropping a coordinate, unlike rotating, leaves collinear corners exactly collinear.
    const dvec3 size = glm::abs(normal);
    const int axis = size.x > size.y && size.x > size.z ? 0 : (size.y > size.z ? 1 : 2);
    std::vector<dvec2> flat;
    for (const dvec3& corner : polygon) {
        flat.emplace_back(corner[(axis + 1) % 3], corner[(axis + 2) % 3] * (normal[axis] < 0 ? -1 : 1));
    }
    return flat;
}

double turnOf(dvec2 a, dvec2 b, dvec2 c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

} // namespace

std::vector<Triangle> triangulated(std::span<const dvec3> polygon) {
    const std::vector<dvec2> flat = flattened(polygon);
    std::vector<Index> ring(flat.size());
    std::iota(ring.begin(), ring.end(), 0);
    const auto cornerAt = [&ring](std::size_t i) {
        return Triangle{ring[(i + ring.size() - 1) % ring.size()], ring[i], ring[(i + 1) % ring.size()]};
    };
    // Only a corner that is not convex can lie inside an ear, so a convex polygon costs no search.
    std::vector<dvec2> dents;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (const auto [a, b, c] = cornerAt(i); turnOf(flat[a], flat[b], flat[c]) <= 0) {
            dents.push_back(flat[b]);
        }
    }
    const auto isEar = [&](const Triangle& corner) {
        const dvec2 a = flat[corner[0]];
        const dvec2 b = flat[corner[1]];
        const dvec2 c = flat[corner[2]];
        return turnOf(a, b, c) > 0 && std::ranges::none_of(dents, [&](dvec2 p) {
                   return p != a && p != b && p != c && turnOf(a, b, p) >= 0 && turnOf(b, c, p) >= 0 &&
                          turnOf(c, a, p) >= 0;
               });
    };
    std::vector<Triangle> triangles;
    for (std::size_t i = 0, misses = 0; ring.size() >= 3; i = (i + 1) % ring.size()) {
        // A polygon that crosses itself runs out of ears; what is left of it is then cut without looking.
        if (misses >= ring.size() || isEar(cornerAt(i))) {
            triangles.push_back(cornerAt(i));
            misses = misses >= ring.size() ? misses : 0;
            ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            ++misses;
        }
    }
    return triangles;
}

} // namespace frusta

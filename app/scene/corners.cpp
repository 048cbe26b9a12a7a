#include "scene/corners.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace frusta {
namespace {

constexpr std::size_t mostCorners = 64;
constexpr std::size_t mostCreases = 400;
/// The cosine of the gentlest bend that is a corner: the rim of a cone has none.
constexpr double gentlestBend = 0.9;

struct ByDepthHeightWidth {
    bool operator()(const dvec3& a, const dvec3& b) const {
        return std::tie(a.z, a.y, a.x) < std::tie(b.z, b.y, b.x);
    }
};

std::vector<dvec3> sharpCorners(const Mesh& mesh) {
    std::map<dvec3, std::vector<dvec3>, ByDepthHeightWidth> ways;
    for (const std::vector<Segment>* edges : {&mesh.creases, &mesh.lines}) {
        if (edges->size() > mostCreases) {
            return {};
        }
        for (const Segment& edge : *edges) {
            const dvec3 a(mesh.positions[edge[0]]);
            const dvec3 b(mesh.positions[edge[1]]);
            ways[a].push_back(unitOr(b - a, dvec3(0)));
            ways[b].push_back(unitOr(a - b, dvec3(0)));
        }
    }
    std::vector<dvec3> corners;
    for (const auto& [point, leaving] : ways) {
        if (leaving.size() != 2 || glm::dot(leaving[0], leaving[1]) > -gentlestBend) {
            corners.push_back(point);
        }
    }
    return corners;
}

std::vector<dvec3> outermostVertices(const Mesh& mesh) {
    std::array<glm::vec3, 6> outermost{};
    outermost.fill(mesh.positions.front());
    for (const glm::vec3& position : mesh.positions) {
        for (int axis = 0; axis < 3; ++axis) {
            glm::vec3& low = outermost[static_cast<std::size_t>(axis)];
            glm::vec3& high = outermost[static_cast<std::size_t>(axis) + 3];
            low = position[axis] < low[axis] ? position : low;
            high = position[axis] > high[axis] ? position : high;
        }
    }
    const std::set<dvec3, ByDepthHeightWidth> distinct(outermost.begin(), outermost.end());
    return {distinct.begin(), distinct.end()};
}

} // namespace

std::vector<dvec3> cornersOf(const Shape& shape, const Body& body) {
    if (const auto* polygon = std::get_if<Polygon>(&shape)) {
        return polygon->points;
    }
    std::vector<dvec3> corners = sharpCorners(*body.mesh);
    if ((corners.empty() || corners.size() > mostCorners) && !body.mesh->positions.empty()) {
        corners = outermostVertices(*body.mesh);
    }
    for (dvec3& corner : corners) {
        corner = transformed(body.objectFromMesh, corner);
    }
    return corners;
}

std::vector<dvec3> cornersOf(const Shape& shape) {
    return cornersOf(shape, std::holds_alternative<Polygon>(shape) ? Body() : bodyOf(shape));
}

} // namespace frusta

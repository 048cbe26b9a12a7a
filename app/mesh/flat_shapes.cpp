#include "mesh/flat_shapes.h"

#include "mesh/triangulation.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace frusta {
namespace {

void addFace(Geometry& geometry, std::span<const dvec3> corners) {
    const auto base = static_cast<Index>(geometry.positions.size());
    for (const dvec3& corner : corners) {
        geometry.positions.emplace_back(corner - geometry.origin);
    }
    for (const auto& [a, b, c] : triangulated(corners)) {
        geometry.triangles.push_back({base + a, base + b, base + c});
    }
}

std::vector<dvec3> platonicCorners(int faceCount) {
    constexpr double phi = std::numbers::phi;
    const auto aroundX = [](double x, double turns) {
        const double angle = 2 * std::numbers::pi * turns;
        return dvec3(x, dvec2(std::cos(angle), std::sin(angle)) * std::sqrt(1 - x * x));
    };
    std::vector<dvec3> corners;
    switch (faceCount) {
    case 4: return {{1, 0, 0}, aroundX(-1.0 / 3, 0), aroundX(-1.0 / 3, 1.0 / 3), aroundX(-1.0 / 3, 2.0 / 3)};
    case 8: return {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
    case 20:
        corners = {{1, 0, 0}, {-1, 0, 0}};
        for (int i = 0; i < 10; ++i) {
            corners.push_back(aroundX((i % 2 == 0 ? 1 : -1) / std::sqrt(5.0), i / 10.0));
        }
        return corners;
    case 12:
        for (const dvec3& sign : Box{dvec3(-1), dvec3(1)}.corners()) {
            corners.push_back(sign);
            if (sign.z > 0) {
                const double a = sign.x * phi;
                const double b = sign.y / phi;
                corners.insert(corners.end(), {{0, a, b}, {b, 0, a}, {a, b, 0}});
            }
        }
        return corners;
    default:
        std::ranges::copy(Box{dvec3(-0.5), dvec3(0.5)}.corners(), std::back_inserter(corners));
        return corners;
    }
}

/// The face of the convex solid that has a, b and c as its first three corners, counter-clockwise; or
/// nothing.
std::vector<dvec3> faceThrough(std::span<const dvec3> corners, std::size_t a, std::size_t b, std::size_t c) {
    constexpr double tolerance = 1e-9;
    dvec3 normal = glm::normalize(glm::cross(corners[b] - corners[a], corners[c] - corners[a]));
    normal *= glm::dot(normal, corners[a]) < 0 ? -1 : 1;
    std::vector<dvec3> face;
    dvec3 middle(0);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const double height = glm::dot(normal, corners[i] - corners[a]);
        const bool inPlane = std::abs(height) < tolerance;
        if (height > tolerance || (inPlane && i < c && i != a && i != b)) {
            return {};
        }
        if (inPlane) {
            face.push_back(corners[i]);
            middle = normal * glm::dot(normal, corners[i]);
        }
    }
    const dvec3 first = face.front() - middle;
    std::ranges::sort(face, {}, [&](const dvec3& corner) {
        return std::atan2(glm::dot(glm::cross(first, corner - middle), normal),
                          glm::dot(first, corner - middle));
    });
    return face;
}

} // namespace

Geometry platonicGeometry(int faceCount) {
    const std::vector<dvec3> corners = platonicCorners(faceCount);
    Geometry geometry;
    for (std::size_t a = 0; a < corners.size(); ++a) {
        for (std::size_t b = a + 1; b < corners.size(); ++b) {
            for (std::size_t c = b + 1; c < corners.size(); ++c) {
                addFace(geometry, faceThrough(corners, a, b, c));
            }
        }
    }
    return geometry;
}

Geometry houseGeometry() {
    constexpr Color wall = rgb(0xe9dec5);
    constexpr Color roof = rgb(0xcb684b);
    constexpr Color door = rgb(0x5b708e);
    constexpr Color glass = rgb(0x93bad6);
    constexpr double x = 1.2;
    constexpr double z = 1.6;
    constexpr double floor = -1.2;
    constexpr double eaves = 0.5;
    constexpr double ridge = 1.6;
    Geometry house;
    const auto face = [&house](Color color, const std::vector<dvec3>& corners) {
        addFace(house, corners);
        house.colors.resize(house.positions.size(), color);
    };
    // The door and the window are cut out of their walls, so nothing is coplanar and nothing can flicker.
    const std::vector<dvec3> d{{-0.7, floor, z}, {-0.05, floor, z}, {-0.05, 0, z}, {-0.7, 0, z}};
    face(door, d);
    face(wall, {{-x, floor, z},
                d[0],
                d[3],
                d[2],
                d[1],
                {x, floor, z},
                {x, eaves, z},
                {0, ridge, z},
                {-x, eaves, z}});
    const std::vector<dvec3> w{{x, -0.6, 0.2}, {x, -0.6, -0.9}, {x, 0.1, -0.9}, {x, 0.1, 0.2}};
    const std::vector<dvec3> side{{x, floor, z}, {x, floor, -z}, {x, eaves, -z}, {x, eaves, z}};
    face(glass, w);
    for (std::size_t i = 0; i < 4; ++i) {
        face(wall, {side[i], side[(i + 1) % 4], w[(i + 1) % 4], w[i]});
    }
    face(wall, {{x, floor, -z}, {-x, floor, -z}, {-x, eaves, -z}, {0, ridge, -z}, {x, eaves, -z}});
    face(wall, {{-x, floor, -z}, {-x, floor, z}, {-x, eaves, z}, {-x, eaves, -z}});
    face(wall, {{-x, floor, -z}, {x, floor, -z}, {x, floor, z}, d[1], d[0], {-x, floor, z}});
    face(roof, {{x, eaves, z}, {x, eaves, -z}, {0, ridge, -z}, {0, ridge, z}});
    face(roof, {{-x, eaves, -z}, {-x, eaves, z}, {0, ridge, z}, {0, ridge, -z}});
    return house;
}

Geometry polygonGeometry(std::span<const dvec3> points) {
    Box bounds;
    for (const dvec3& point : points) {
        bounds.include(point);
    }
    Geometry geometry{.origin = bounds.center()};
    addFace(geometry, points);
    if (points.size() == 1 || points.size() == 2) {
        geometry.lines.push_back({0, static_cast<Index>(points.size() - 1)});
    }
    return geometry;
}

} // namespace frusta

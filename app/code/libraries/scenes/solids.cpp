#include "code/libraries/scenes/solids.h"

#include <algorithm>
#include <cmath>

namespace frusta::code::scenes {
namespace {

using Triangle = std::array<dvec3, 3>;

Solid surfaceSolid(int columns, int rows, const std::function<dvec3(double, double)>& pointAt) {
    Primitives mesh;
    addSurface(mesh, columns, rows, pointAt);
    return solidOf(std::move(mesh));
}

std::vector<dvec3> cornersOf(int faces) {
    constexpr double phi = std::numbers::phi;
    if (faces == 4) {
        return {{1, 1, 1}, {-1, -1, 1}, {-1, 1, -1}, {1, -1, -1}};
    }
    if (faces == 8) {
        return {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
    }
    std::vector<dvec3> corners;
    for (const dvec2 sign : {dvec2(1, 1), dvec2(1, -1), dvec2(-1, 1), dvec2(-1, -1)}) {
        const dvec2 v = sign * dvec2(faces == 12 ? 1 / phi : 1, phi);
        corners.insert(corners.end(), {{0, v.x, v.y}, {v.x, v.y, 0}, {v.y, 0, v.x}});
        if (faces == 12) {
            corners.insert(corners.end(), {{sign, 1}, {sign, -1}});
        }
    }
    return corners;
}

/// The hull of points on a sphere. A face is a fan from its first corner, over each of its sides.
std::vector<Triangle> hullOf(const std::vector<dvec3>& corners) {
    double side = infinity;
    for (std::size_t i = 1; i < corners.size(); ++i) {
        side = std::min(side, glm::distance(corners[0], corners[i]));
    }
    std::vector<Triangle> hull;
    for (std::size_t b = 0; b < corners.size(); ++b) {
        for (std::size_t c = 0; c < corners.size(); ++c) {
            for (std::size_t a = 0;
                 a < std::min(b, c) && b != c && glm::distance(corners[b], corners[c]) < 1.01 * side; ++a) {
                const dvec3 normal = glm::cross(corners[b] - corners[a], corners[c] - corners[a]);
                bool isFace = true;
                for (std::size_t i = 0; i < corners.size() && isFace; ++i) {
                    isFace = glm::dot(normal, corners[i] - corners[a]) < (i < a ? -1e-9 : 1e-9);
                }
                if (isFace) {
                    hull.push_back({corners[a], corners[b], corners[c]});
                }
            }
        }
    }
    return hull;
}

} // namespace

void addSurface(Primitives& mesh, int columns, int rows,
                const std::function<dvec3(double, double)>& pointAt) {
    const auto across = static_cast<std::uint32_t>(columns + 1);
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            const auto last = static_cast<std::uint32_t>(mesh.positions.size());
            mesh.positions.push_back(
                pointAt(static_cast<double>(column) / columns, static_cast<double>(row) / rows));
            if (row > 0 && column > 0) {
                mesh.triangles.push_back({last - across - 1, last - across, last});
                mesh.triangles.push_back({last - across - 1, last, last - 1});
            }
        }
    }
}

Solid solidOf(Primitives primitives) {
    return {.primitives = std::make_shared<const Primitives>(std::move(primitives))};
}

Solid boxSolid(const dvec3& sides) {
    return sides == dvec3(sides.x) && sides.x > 0 ? Solid{.shape = Cube{sides.x}}
                                                  : Solid{.shape = Cube{1}, .transform = {scaleStep(sides)}};
}

Solid planeSolid(const dvec2& sides) {
    const dvec2 half = sides / 2.0;
    return {.shape = Polygon{{{-half, 0}, {half.x, -half.y, 0}, {half, 0}, {-half.x, half.y, 0}}}};
}

Solid ringSolid(double inner, double outer, const Arc& arc) {
    return surfaceSolid(arc.segments, 1, [&](double u, double v) {
        return glm::mix(outer, inner, v) * dvec3(std::cos(arc.at(u)), std::sin(arc.at(u)), 0);
    });
}

Solid torusSolid(double radius, double tube, const Arc& ring, int tubeSegments) {
    if (ring.isRound() && tubeSegments >= 8 && radius > 0 && tube > 0) {
        return {.shape = Torus{tube, radius}};
    }
    return surfaceSolid(ring.segments, tubeSegments, [&](double u, double v) {
        const double reach = radius + tube * std::cos(v * fullTurn);
        return dvec3(reach * std::cos(ring.at(u)), reach * std::sin(ring.at(u)),
                     tube * std::sin(v * fullTurn));
    });
}

Solid knotSolid(double radius, double tube, int tubeSegments, double p, double q) {
    const auto curve = [&](double share) {
        const double reach = 2 + std::cos(q * share * fullTurn);
        return radius / 2 *
               dvec3(reach * std::cos(p * share * fullTurn), reach * std::sin(p * share * fullTurn),
                     std::sin(q * share * fullTurn));
    };
    return surfaceSolid(64, tubeSegments, [&](double u, double v) {
        const dvec3 along = unitOr(curve(u + 1e-4) - curve(u), {0, 1, 0});
        const dvec3 side = unitOr(glm::cross(along, curve(u)), perpendicularTo(along));
        return curve(u) +
               tube * (std::cos(v * fullTurn) * glm::cross(side, along) - std::sin(v * fullTurn) * side);
    });
}

Solid sphereSolid(double radius, const Arc& around, const Arc& down) {
    if (around.isRound() && down.segments >= 6 && down.start == 0 && down.length > 3.14 && radius > 0) {
        return {.shape = Sphere{radius}};
    }
    return surfaceSolid(around.segments, down.segments, [&](double u, double v) {
        const double fall = down.at(1 - v);
        return radius * dvec3(-std::cos(around.at(u)) * std::sin(fall), std::cos(fall),
                              std::sin(around.at(u)) * std::sin(fall));
    });
}

Solid cylinderSolid(double top, double bottom, double height, const Arc& arc, bool open) {
    if (arc.isRound() && !open && (top == 0 || top == bottom) && bottom > 0 && height > 0) {
        // GLUT's stand on z = 0.
        return {.shape = top == 0 ? Shape(Cone{{bottom, height}}) : Cylinder{{bottom, height}},
                .transform = {translateStep({0, -height / 2, 0}), rotateStep(-90, {1, 0, 0})}};
    }
    const std::array<dvec2, 4> outline{
        {{0, -height / 2}, {bottom, -height / 2}, {top, height / 2}, {0, height / 2}}};
    return surfaceSolid(arc.segments, open ? 1 : 3, [&](double u, double v) {
        const dvec2 point = outline[static_cast<std::size_t>(std::lround(open ? 1 + v : 3 * v))];
        return dvec3(point.x * std::sin(arc.at(u)), point.y, point.x * std::cos(arc.at(u)));
    });
}

Solid polyhedronSolid(int faces, double radius, int detail) {
    const int cuts = std::clamp(detail, 0, 5) + 1;
    Primitives mesh;
    for (const Triangle& face : hullOf(cornersOf(faces))) {
        const auto add = [&](std::initializer_list<ivec2> steps) {
            const auto first = static_cast<std::uint32_t>(mesh.positions.size());
            for (const ivec2 step : steps) {
                const dvec2 share = dvec2(step) / static_cast<double>(cuts);
                mesh.positions.push_back(radius * glm::normalize(face[0] + share.x * (face[1] - face[0]) +
                                                                 share.y * (face[2] - face[0])));
            }
            mesh.triangles.push_back({first, first + 1, first + 2});
        };
        for (int i = 0; i < cuts; ++i) {
            for (int j = 0; i + j < cuts; ++j) {
                add({{i, j}, {i + 1, j}, {i, j + 1}});
                if (i + j + 1 < cuts) {
                    add({{i + 1, j}, {i + 1, j + 1}, {i, j + 1}});
                }
            }
        }
    }
    return solidOf(std::move(mesh));
}

Solid gridSolid(double size, int cells) {
    const double half = size / 2;
    std::vector<dvec3> ends;
    for (int i = 0; i <= cells; ++i) {
        const double place = size * i / std::max(cells, 1) - half;
        ends.insert(ends.end(), {{place, 0, -half}, {place, 0, half}, {-half, 0, place}, {half, 0, place}});
    }
    std::vector colors(ends.size(), rgb(0x888888));
    return linesSolid(std::move(ends), std::move(colors));
}

Solid linesSolid(std::vector<dvec3> ends, std::vector<Color> colors) {
    Primitives mesh{.positions = std::move(ends), .colors = std::move(colors)};
    for (std::uint32_t i = 0; i + 1 < mesh.positions.size(); i += 2) {
        mesh.lines.push_back({i, i + 1});
    }
    return solidOf(std::move(mesh));
}

Primitives edgesOf(Primitives primitives) {
    for (const auto& [a, b, c] : primitives.triangles) {
        primitives.lines.insert(primitives.lines.end(), {{a, b}, {b, c}, {c, a}});
    }
    primitives.triangles.clear();
    return primitives;
}

} // namespace frusta::code::scenes

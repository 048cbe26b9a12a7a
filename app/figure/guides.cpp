#include "figure/guides.h"

#include "base/numbers.h"
#include "camera/clipping.h"
#include "camera/kind.h"
#include "scene/framing.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// A point on each of a few long edges that run along the axis; failing those, on the edges of the box.
std::vector<dvec3> edgesAlong(const World& world, int axis) {
    constexpr std::size_t most = 6;
    constexpr std::size_t mostSearched = 2000;
    std::vector<std::pair<double, dvec3>> edges;
    for (const Instance& instance : world.instances) {
        const Mesh& mesh = *instance.body.mesh;
        for (std::size_t i = 0;
             i < mesh.creases.size() && !instance.bounds.empty() && mesh.creases.size() < mostSearched; ++i) {
            const dvec3 a = transformed(instance.sceneFromMesh(), mesh.positions[mesh.creases[i][0]]);
            const dvec3 b = transformed(instance.sceneFromMesh(), mesh.positions[mesh.creases[i][1]]);
            if (std::abs(a[axis] - b[axis]) > 0.99999 * glm::distance(a, b)) {
                edges.emplace_back(-glm::distance(a, b), (a + b) / 2.0);
            }
        }
    }
    std::ranges::stable_sort(edges, {}, &std::pair<double, dvec3>::first);
    std::vector<dvec3> points;
    for (std::size_t i = 0; i < std::min(edges.size(), most) && edges[i].first < 0.2 * edges[0].first; ++i) {
        points.push_back(edges[i].second);
    }
    for (const dvec3& corner : world.bounds.corners()) {
        if (edges.empty() && !world.bounds.empty() && corner[axis] == world.bounds.low[axis]) {
            points.push_back(corner);
        }
    }
    return points;
}

dvec4 atMiddleDepth(const dvec4& drawn) {
    return {drawn.x, drawn.y, 0, drawn.w};
}

void markVanishingPoint(const Sketch& ndc, const dvec4& point, int axis) {
    const Color color = ndc.pen().palette.axes[static_cast<std::size_t>(axis)];
    const dvec3 place(dvec2(point) / point.w, 0);
    const LabelWords wording{.key = fmt::format("{}_vanishes", "xyz"[axis]),
                             .name = fmt::format("{} vanishes", "xyz"[axis])};
    if (ndc.shows(place)) {
        ndc.dot(place, 4, color);
        ndc.label(place, wording, color, {0, 1});
        return;
    }
    const dvec3 edge = place * (0.97 / std::max(std::abs(place.x), std::abs(place.y)));
    const dvec3 tail = edge * (1 - 26 / std::max(glm::length(ndc.onScreen(edge, edge)), 26.0));
    ndc.arrow(tail, edge, {color, 1.6});
    ndc.label(tail, {wording.key, " out there", wording.name}, color, -dvec2(place));
}

} // namespace

std::vector<Stroke> drawVanishingPoints(const World& world, const Shot& shot, Annotations& annotations) {
    const Pen& pen = annotations.pen;
    const dmat4 drawn = *shot.drawnFromScene();
    const Sketch ndc(annotations, dmat4(1));
    std::vector<Stroke> strokes;
    for (int axis = 0; axis < 3; ++axis) {
        if (!converges(drawn, axis)) {
            continue;
        }
        const dvec4 point = drawn[axis] / drawn[axis].w;
        const Color color = faded(pen.palette.axes[static_cast<std::size_t>(axis)], 0.6);
        for (const dvec3& start : edgesAlong(world, axis)) {
            const dvec4 from = drawn * dvec4(start, 1);
            strokes.push_back(
                {atMiddleDepth(from), atMiddleDepth(point * std::abs(from.w)), color, color, pen.scale});
        }
        markVanishingPoint(ndc, point, axis);
    }
    // Where every level direction vanishes: the line through the images of x and z.
    const auto imageOf = [&drawn](int axis) { return dvec3(dvec2(drawn[axis]), drawn[axis].w); };
    const dvec3 line = glm::cross(imageOf(0), imageOf(2));
    const double size = glm::length(dvec2(line));
    if (std::abs(line.z) < 2 * size) {
        const dvec2 foot = -dvec2(line) * line.z / (size * size);
        const dvec2 along = dvec2(line.y, -line.x) / (line.y < 0 ? -size : size);
        strokes.push_back({dvec4(foot - 2.0 * along, 0, 1), dvec4(foot + 2.0 * along, 0, 1),
                           pen.palette.muted, pen.palette.muted, 1.1 * pen.scale});
        ndc.label({foot - 0.3 * along, 0}, {"horizon"}, pen.palette.muted, {0, 1});
    }
    return strokes;
}

void drawFraming(const Sketch& scene, const Box& bounds, const dmat4& worldFromScene) {
    const Palette& palette = scene.pen().palette;
    const std::array<dvec3, 8> corners = bounds.corners();
    for (std::size_t i = 0; i < 8; ++i) {
        for (const std::size_t bit : {1U, 2U, 4U}) {
            if ((i & bit) == 0) {
                scene.edge(corners[i], corners[i | bit], {palette.muted, 1});
            }
        }
    }
    const auto [center, radius] = sphereAround(bounds);
    const dvec3 corner = std::ranges::max(corners, {}, [&](const dvec3& any) {
        const dvec2 way = scene.onScreen(bounds.center(), any - bounds.center());
        return way.x + way.y;
    });
    scene.ball(center, radius, {palette.good, 1.5});
    scene.arrow(center, corner, {palette.good, 1.5});
    scene.dot(center, 3, palette.good);
    scene.label(center,
                {"sphere_center", " = " + typeset(shortText(transformed(worldFromScene, center))), "C"},
                palette.good, {0, -1});
    scene.label(
        corner,
        {"sphere_radius", fmt::format(" = {}, d = 2R = {}", shortText(radius), shortText(2 * radius)), "R"},
        palette.good, {1, 1});
}

void letterCorners(const Sketch& sketch, const World& world) {
    constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    for (const Instance& instance : world.instances) {
        const auto* polygon = std::get_if<Polygon>(&instance.object.shape);
        if (polygon == nullptr || !polygon->lettered || instance.bounds.empty()) {
            continue;
        }
        for (std::size_t i = 0; i < std::min(polygon->points.size(), alphabet.size()); ++i) {
            const dvec3 corner = transformed(*instance.sceneFromObject, polygon->points[i]);
            if (sketch.shows(corner)) {
                sketch.label(corner, {std::string(1, alphabet[i])}, sketch.pen().palette.ink,
                             sketch.onScreen(corner, corner - instance.bounds.center()), Font::Bold);
            }
        }
    }
}

} // namespace frusta

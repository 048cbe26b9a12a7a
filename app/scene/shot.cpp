#include "scene/shot.h"

#include <algorithm>

namespace frusta {
namespace {

Rect partOf(const Rect& cell, const dvec4& fractions) {
    const dvec2 start(fractions.x, fractions.y);
    const ivec2 low(glm::round(start * dvec2(cell.size)));
    const ivec2 high(glm::round((start + dvec2(fractions.z, fractions.w)) * dvec2(cell.size)));
    return {cell.origin + low, glm::max(high - low, 0)};
}

} // namespace

std::optional<dmat4> Shot::eyeFromWorld() const {
    return eyeFromTurned ? std::optional(*eyeFromTurned * turntable) : std::nullopt;
}

std::optional<dmat4> Shot::clipFromWorld() const {
    return eyeFromTurned && clipFromEye ? ifFinite(*clipFromEye * *eyeFromTurned * turntable) : std::nullopt;
}

Shot shotOf(const View& view, const Rect& cell) {
    Shot shot{.view = view, .cell = cell, .viewport = partOf(cell, view.viewport), .used = view.projection};
    if (view.aspectMode == AspectMode::Expand) {
        shot.used = expandedTo(view.projection, shot.viewport.aspect());
    } else if (view.aspectMode == AspectMode::Letterbox) {
        shot.viewport = letterboxed(shot.viewport, view.projection);
    }
    shot.turntable = view.turntable.matrix();
    shot.eyeFromTurned = viewMatrix(view.camera);
    shot.clipFromEye = projectionMatrix(shot.used);
    return shot;
}

ivec2 layoutOf(const Scene& scene) {
    if (scene.layout) {
        return *scene.layout;
    }
    constexpr std::array<ivec2, 9> bySize{
        {{1, 1}, {2, 1}, {3, 1}, {2, 2}, {3, 2}, {4, 2}, {3, 3}, {4, 3}, {4, 4}}};
    const auto fits = [&scene](ivec2 layout) {
        return layout.x * layout.y >= static_cast<int>(scene.views.size());
    };
    return *std::find_if(bySize.begin(), bySize.end() - 1, fits);
}

std::vector<Rect> cellsOf(ivec2 layout, ivec2 size) {
    std::vector<Rect> cells;
    for (int row = layout.y - 1; row >= 0; --row) {
        for (int column = 0; column < layout.x; ++column) {
            const ivec2 low = ivec2(column, row) * size / layout;
            cells.push_back({low, ivec2(column + 1, row + 1) * size / layout - low});
        }
    }
    return cells;
}

std::vector<Shot> shotsOf(const Scene& scene, const Arrangement& arrangement) {
    const std::vector<Rect> cells = cellsOf(layoutOf(scene), arrangement.size);
    std::vector<Shot> shots;
    shots.reserve(scene.views.size());
    for (std::size_t i = 0; i < scene.views.size(); ++i) {
        shots.push_back(
            shotOf(scene.views[i], arrangement.only == i ? Rect{{0, 0}, arrangement.size} : cells.at(i)));
    }
    return shots;
}

} // namespace frusta

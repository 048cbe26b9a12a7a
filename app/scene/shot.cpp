#include "scene/shot.h"
#include "camera/camera_conversion.h"
#include "camera/recognition.h"
#include "scene/links.h"
#include "scene/view_edits.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

Rect partOf(const Rect& cell, const dvec4& fractions) {
    const dvec2 start(fractions.x, fractions.y);
    const ivec2 low(glm::round(start * dvec2(cell.size)));
    const ivec2 high(glm::round((start + dvec2(fractions.z, fractions.w)) * dvec2(cell.size)));
    return {cell.origin + low, glm::max(high - low, 0)};
}

/// The height of a strip for one or two lines of text.
int stripHeight(const Scene& scene, const Arrangement& arrangement, int lines, int room) {
    return std::min(
        static_cast<int>((14 + 22 * lines) * naturalScale(arrangement.size) * scene.look.labelSize),
        room / 3);
}

/// Tables stand beside a wide cell's picture and under a narrow one's; lines of text go under it.
Rect marginIn(const Rect& cell, const Scene& scene, const Arrangement& arrangement, std::size_t view) {
    const Look& look = scene.look;
    if (!arrangement.margins) {
        return {};
    }
    const bool hasCards = cardSubject(scene, arrangement, view).has_value();
    if (hasCards &&
        (look.matrices != MatrixCards::None || (look.traceTable && scene.trace) || look.depthPlot)) {
        const int width = std::max(cell.size.x * 44 / 100, arrangement.cardWidth);
        return cell.aspect() > 1.15 && width < cell.size.x * 6 / 10
                   ? Rect{{cell.end().x - width, cell.origin.y}, {width, cell.size.y}}
                   : Rect{cell.origin, {cell.size.x, cell.size.y * 44 / 100}};
    }
    const int lines = (scene.views[view].caption.empty() ? 0 : 2) + (hasCards && look.calls ? 2 : 0);
    return lines == 0 ? Rect()
                      : Rect{cell.origin, {cell.size.x, stripHeight(scene, arrangement, lines, cell.size.y)}};
}

} // namespace

std::vector<Step> Shot::turntableSteps() const {
    std::vector<Step> steps;
    for (const Turntable& any : turntables) {
        if (any.matrix() != dmat4(1)) {
            steps.insert(steps.end(), {rotateStep(any.tilt, {1, 0, 0}), rotateStep(any.angle, {0, 1, 0})});
        }
    }
    return steps;
}

std::optional<dmat4> Shot::eyeFromScene() const {
    return eyeFromWorld ? std::optional(*eyeFromWorld * turntable) : std::nullopt;
}

std::optional<dmat4> Shot::clipFromScene() const {
    return eyeFromWorld && clipFromEye ? ifFinite(*clipFromEye * *eyeFromWorld * turntable) : std::nullopt;
}

dmat4 Shot::windowFromNdc() const {
    const dvec4 depth = storedDepthRow(view.convention);
    const dvec2 half = dvec2(viewport.size) / dvec2(2, view.convention.api == Api::Vulkan ? -2 : 2);
    return translation({viewport.center(), depth.w}) * scaling({half, depth.z});
}

std::optional<dmat4> Shot::sightFromScene() const {
    return eyeFromWorld ? std::optional(sightFromEye(view.convention) * *eyeFromScene()) : std::nullopt;
}

std::optional<dmat4> Shot::drawnFromSight() const {
    return clipFromEye
               ? ifFinite(drawnFromClip(view.convention) * *clipFromEye * sightFromEye(view.convention))
               : std::nullopt;
}

std::optional<dmat4> Shot::drawnFromScene() const {
    const auto clip = clipFromScene();
    return clip ? std::optional(drawnFromClip(view.convention) * *clip) : std::nullopt;
}

dmat4 Shot::sceneFromSight() const {
    if (const auto inverse = eyeFromWorld ? inverseOf(*sightFromScene()) : std::nullopt) {
        return *inverse;
    }
    const LookAt pose = poseOf(view);
    const auto [u, v, n] = frameOf(pose);
    return glm::transpose(turntable) * translation(pose.eye) * dmat4(dmat3(u, v, n));
}

Kind Shot::kind() const {
    // By the axes that the view draws, which in an observer are not turned with the scene.
    return clipFromScene() && drawnFromSight()
               ? kindOf(sightFromEye(view.convention) * *eyeFromWorld * view.turntable.matrix(),
                        *drawnFromSight())
               : Kind();
}

Shot shotOf(const View& view, const Rect& cell, std::vector<Turntable> turntables) {
    const Rect shaped =
        view.cellAspect > 0 ? letterboxed(cell, Perspective{.aspect = view.cellAspect}) : cell;
    Shot shot{.view = view, .cell = cell, .viewport = partOf(shaped, view.viewport), .used = view.projection};
    if (view.aspectMode == AspectMode::Expand) {
        shot.used = expandedTo(view.projection, shot.viewport.aspect());
    } else if (view.aspectMode == AspectMode::Letterbox) {
        shot.viewport = letterboxed(shot.viewport, view.projection);
    }
    shot.turntables = std::move(turntables);
    for (const Turntable& turntable : shot.turntables) {
        shot.turntable *= turntable.matrix();
    }
    shot.eyeFromWorld = viewMatrix(view.camera, view.convention.leftHanded());
    shot.clipFromEye = projectionMatrix(shot.used, view.convention);
    const bool mayBeShifted = view.convention.leftHanded() && typeOf(shot.used) == ProjectionType::Frustum;
    shot.plain = shot.clipFromEye && (typeOf(shot.used) == ProjectionType::Matrix || mayBeShifted)
                     ? nearestProjection(*shot.clipFromEye, view.convention)
                     : shot.used;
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

double naturalScale(ivec2 size) {
    return std::max(0.75, std::sqrt(static_cast<double>(size.x) * size.y / (1280.0 * 720.0)));
}

Rect captionStrip(const Scene& scene, const Arrangement& arrangement) {
    const bool wanted = arrangement.margins && !scene.caption.empty();
    return {{0, 0},
            {arrangement.size.x, wanted ? stripHeight(scene, arrangement, 2, arrangement.size.y) : 0}};
}

std::vector<Rect> cellsOf(const Scene& scene, const Arrangement& arrangement) {
    const ivec2 layout = arrangement.only ? ivec2(1) : layoutOf(scene);
    const ivec2 origin(0, captionStrip(scene, arrangement).size.y);
    const ivec2 size = arrangement.size - origin;
    std::vector<Rect> cells;
    for (int row = layout.y - 1; row >= 0; --row) {
        for (int column = 0; column < layout.x; ++column) {
            const ivec2 low = ivec2(column, row) * size / layout;
            cells.push_back({origin + low, ivec2(column + 1, row + 1) * size / layout - low});
        }
    }
    // An observer has the most to show, so it takes the cells that an automatic layout leaves over.
    if (!arrangement.only && !scene.layout && !scene.views.empty() && !scene.views.back().observes.empty() &&
        cells.size() > scene.views.size()) {
        const std::size_t last = scene.views.size() - 1;
        if (cells[last].origin.y == cells.back().origin.y) {
            cells[last].size.x = arrangement.size.x - cells[last].origin.x;
            cells.resize(last + 1);
        }
    }
    return cells;
}

std::optional<std::size_t> cardSubject(const Scene& scene, const Arrangement& arrangement, std::size_t view) {
    const auto observed = findView(scene, scene.views[view].observes);
    if (!observed) {
        return view;
    }
    return arrangement.only ? observed : std::nullopt;
}

std::vector<Shot> shotsOf(const Scene& scene, const Arrangement& arrangement) {
    Arrangement all = arrangement;
    all.only.reset();
    const std::vector<Rect> cells = cellsOf(scene, all);
    std::vector<Shot> shots;
    shots.reserve(scene.views.size());
    for (std::size_t i = 0; i < scene.views.size(); ++i) {
        const bool alone = arrangement.only == i;
        Rect cell = alone ? cellsOf(scene, arrangement)[0] : cells.at(i);
        const Rect margin = marginIn(cell, scene, alone ? arrangement : all, i);
        if (margin.size.x == cell.size.x) {
            cell = {cell.origin + ivec2(0, margin.size.y), cell.size - ivec2(0, margin.size.y)};
        } else {
            cell.size.x -= margin.size.x;
        }
        shots.push_back(shotOf(scene.views[i], cell, turntablesOf(scene, i)));
        shots.back().margin = margin;
    }
    return shots;
}

} // namespace frusta

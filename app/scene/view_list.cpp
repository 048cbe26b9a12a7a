#include "scene/view_list.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "camera/navigation.h"
#include "scene/framing.h"
#include "scene/links.h"
#include "scene/presets.h"
#include "scene/supplied_arguments.h"
#include "scene/view_edits.h"

#include <algorithm>

namespace frusta {
namespace {

std::size_t insertView(Scene& scene, std::size_t place, View view) {
    if (scene.views.size() == limits::views) {
        throw Error("a scene has at most {} views.", limits::views);
    }
    view.name = unusedName(scene, view.name);
    scene.views.insert(scene.views.begin() + static_cast<std::ptrdiff_t>(place), std::move(view));
    if (scene.layout && scene.layout->x * scene.layout->y < static_cast<int>(scene.views.size())) {
        scene.layout.reset();
    }
    return place;
}

bool isAxisView(const Scene& scene, const View& any, std::size_t other) {
    return any.locked && !isConverging(any.projection) && any.name != scene.views[other].name;
}

} // namespace

std::size_t addView(Scene& scene) {
    constexpr std::array<std::size_t, 14> order{6, 10, 12, 4, 0, 3, 7, 9, 11, 13, 8, 2, 5, 1};
    const auto unused =
        std::ranges::find_if(order, [&](std::size_t i) { return !findView(scene, presetNames[i]); });
    const std::size_t preset = unused == order.end() ? order[0] : *unused;
    View view{.name = std::string(presetNames[preset])};
    applyPreset(view, preset, scene.objects);
    return insertView(scene, scene.views.size(), view);
}

std::size_t duplicateView(Scene& scene, std::size_t view) {
    return insertView(scene, view + 1, scene.views[view]);
}

std::size_t addObserver(Scene& scene, std::size_t view, const Arrangement& arrangement) {
    const View observed = scene.views[view];
    for (std::size_t i = 0; i < scene.views.size(); ++i) {
        if (scene.views[i].observes == observed.name && !scene.views[i].locked) {
            return i;
        }
    }
    const Shot before = shotsOf(scene, arrangement)[view];
    // From the side, a little behind and above.
    const dvec3 back = frameOf(poseOf(observed)).n;
    const double yaw = std::hypot(back.x, back.z) < 1e-6 ? 0 : glm::degrees(std::atan2(back.x, back.z));
    const std::size_t added = insertView(scene, view + 1,
                                         {.name = "observer",
                                          .camera = Euler{.yaw = std::round(yaw) - 62, .pitch = 18},
                                          .observes = observed.name});
    const Scene unlinked = scene;
    keepProjection(scene.views[view], before);
    followLinks(unlinked, scene);
    Arrangement all = arrangement;
    all.only.reset();
    fitView(scene, added, all);
    return added;
}

void observeSideOn(Scene& scene, std::size_t observer, const Arrangement& arrangement) {
    View& view = scene.views[observer];
    const View& observed = scene.views[viewNamed(scene, view.observes)];
    const Frame frame = frameOf(poseOf(observed));
    view.camera = LookAt{frame.u, dvec3(0), rounded(frame.v, 1)};
    view.projection = Ortho();
    view.turntable = {};
    view.cameraFrom = view.projectionFrom = view.sizeFrom = "";
    fitView(scene, observer, arrangement);
}

void removeView(Scene& scene, std::size_t view) {
    scene.views.erase(scene.views.begin() + static_cast<std::ptrdiff_t>(view));
    scene.layout.reset();
}

void followPresetName(Scene& scene, std::size_t view, std::size_t preset) {
    std::string& name = scene.views[view].name;
    const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
    if (stem != presetNames[preset] && (std::ranges::count(presetNames, stem) > 0 || stem == "perspective")) {
        name = unusedName(scene, presetNames[preset]);
    }
}

void fillLayout(Scene& scene, ivec2 layout) {
    const auto cells = static_cast<std::size_t>(layout.x) * static_cast<std::size_t>(layout.y);
    while (scene.views.size() < cells) {
        addView(scene);
    }
    scene.views.resize(cells);
    scene.layout = layout;
}

bool axisViewsShow(const Scene& scene, std::size_t view) {
    return std::ranges::any_of(scene.views, [&](const View& any) {
        return isAxisView(scene, any, view) && any.observes == scene.views[view].name;
    });
}

void showInAxisViews(Scene& scene, std::size_t view, bool show) {
    const View observed = scene.views[view];
    for (View& any : scene.views) {
        if (!isAxisView(scene, any, view)) {
            continue;
        }
        any.observes = show ? observed.name : "";
        any.observer.dimensions = show ? Dimensions::None : Observer().dimensions;
        const double needed =
            3.2 * glm::distance(poseOf(observed).eye, poseOf(any).center) / subjectHeight(any);
        if (show && needed > 1) {
            any.projection = zoomed(any.projection, needed);
        }
    }
}

} // namespace frusta

#include "scene/links.h"

#include "base/text.h"
#include "scene/annotation_links.h"
#include "scene/view_edits.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

template <class Named>
void followName(std::string& name, const std::vector<Named>& before, const std::vector<Named>& after) {
    const auto old = std::ranges::find(before, name, &Named::name);
    if (old != before.end() && std::ranges::count(after, name, &Named::name) == 0) {
        name =
            before.size() == after.size() ? after[static_cast<std::size_t>(old - before.begin())].name : "";
    }
}

/// The view at the end of the chain of links; nothing if the chain is a circle.
std::optional<std::size_t> leaderOf(const Scene& scene, std::size_t view, std::string View::* link) {
    for (std::size_t steps = 0; steps <= scene.views.size(); ++steps) {
        const auto next = findView(scene, scene.views[view].*link);
        if (!next) {
            return view;
        }
        view = *next;
    }
    return std::nullopt;
}

/// `edited(old, now)` says whether the user changed the shared thing in a view; `copy(from, to)` passes it
/// on.
template <class Edited, class Copy>
void share(const Scene& before, const Scene& asEdited, Scene& after, std::string View::* link, Edited edited,
           Copy copy) {
    const auto wasEdited = [&](std::size_t view) {
        const View& now = asEdited.views[view];
        const auto old = findView(before, now.name);
        return old && before.views[*old].*link == now.*link && edited(before.views[*old], now);
    };
    for (const bool towardsLeader : {true, false}) {
        for (std::size_t view = 0; view < after.views.size(); ++view) {
            const std::size_t leader = leaderOf(after, view, link).value_or(view);
            if (leader != view && !towardsLeader) {
                copy(after.views[leader], after.views[view]);
            } else if (leader != view && wasEdited(view) && !wasEdited(leader)) {
                copy(after.views[view], after.views[leader]);
            }
        }
    }
}

/// A perspective view with a camera of its own keeps its angle, which is then the thing under study.
bool sizesByMoving(const View& view) {
    return view.cameraFrom.empty() && isConverging(view.projection);
}

void copySize(const View& from, View& to) {
    const double factor = subjectHeight(from) / subjectHeight(to);
    if (!std::isnormal(factor) || std::abs(factor - 1) < 1e-9) {
        return;
    }
    if (sizesByMoving(to) && from.cameraFrom != to.name) {
        moveEyeTo(to, poseOf(to).distance() * factor);
    } else {
        to.projection = withWindowScaled(to.projection, dvec2(factor));
    }
}

/// Format 1 scenes keep an observed camera still by giving the observer the same turn. That is one turn, and
/// must not be made twice.
bool repeatsObservedTurn(const Scene& scene, const View& observer) {
    const auto observed = findView(scene, observer.observes);
    if (!observed || observer.turntable == Turntable()) {
        return false;
    }
    const Turntable& own = observer.turntable;
    const Turntable& theirs = scene.views[*observed].turntable;
    return own.angle == theirs.angle && own.speed == theirs.speed &&
           (own.tilt == 0 || own.tilt == theirs.tilt);
}

void keepRepeatingTurns(const Scene& before, Scene& after) {
    for (View& view : after.views) {
        const auto old = findView(before, view.name);
        const auto observed = findView(after, view.observes);
        if (old && observed && before.views[*old].turntable == view.turntable &&
            repeatsObservedTurn(before, view)) {
            const Turntable& theirs = after.views[*observed].turntable;
            view.turntable = {view.turntable.tilt == 0 ? 0 : theirs.tilt, theirs.angle, theirs.speed};
        }
    }
}

} // namespace

std::vector<Turntable> turntablesOf(const Scene& scene, std::size_t view) {
    std::vector<Turntable> turntables;
    std::vector<bool> seen(scene.views.size());
    for (std::optional next = view; next && !seen[*next];
         next = findView(scene, scene.views[*next].observes)) {
        seen[*next] = true;
        if (const View& any = scene.views[*next];
            any.turntable != Turntable() && !repeatsObservedTurn(scene, any)) {
            turntables.push_back(any.turntable);
        }
    }
    return turntables;
}

void followLinks(const Scene& before, Scene& after) {
    for (View& view : after.views) {
        for (const LinkKey& link : linkKeys) {
            followName(view.*link.name, before.views, after.views);
        }
    }
    for (Object& object : after.objects) {
        followName(object.view, before.views, after.views);
    }
    for (Task& task : after.tasks) {
        followName(task.view, before.views, after.views);
        followName(task.target, before.views, after.views);
    }
    if (after.trace && !after.trace->object.empty()) {
        followName(after.trace->object, before.objects, after.objects);
        if (after.trace->object.empty()) {
            after.trace.reset();
        }
    }
    followAnnotations(before, after);
    keepRepeatingTurns(before, after);
    const Scene asEdited{.views = after.views};
    share(
        before, asEdited, after, &View::cameraFrom,
        [](const View& old, const View& now) {
            return old.camera != now.camera || old.turntable != now.turntable;
        },
        [](const View& from, View& to) {
            to.camera = from.camera;
            to.turntable = from.turntable;
        });
    share(
        before, asEdited, after, &View::projectionFrom,
        [](const View& old, const View& now) { return old.projection != now.projection; },
        [](const View& from, View& to) { to.projection = from.projection; });
    share(
        before, asEdited, after, &View::sizeFrom,
        [](const View& old, const View& now) {
            return sizesByMoving(now) ? old.camera != now.camera : old.projection != now.projection;
        },
        copySize);
}

void checkLinks(const Scene& scene) {
    for (std::size_t i = 0; i < scene.views.size(); ++i) {
        for (const auto& [key, name, shares] : linkKeys) {
            const std::string& other = scene.views[i].*name;
            try {
                if (!other.empty() && viewNamed(scene, other) == i) {
                    throw Error("it must name another view than its own.");
                }
                if (shares && !leaderOf(scene, i, name)) {
                    throw Error("these links run in a circle; one of the views must have its own.");
                }
            } catch (const Error& error) {
                throw SceneFlaw("view", i, key, fmt::format("{}: {}", key, error.what()));
            }
        }
    }
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        if (const std::string& view = scene.objects[i].view; !view.empty() && !findView(scene, view)) {
            throw SceneFlaw("object", i, "view", fmt::format("view: there is no view called \"{}\".", view));
        }
    }
    if (scene.trace && !scene.trace->object.empty() && !findObject(scene, scene.trace->object)) {
        std::vector<std::string_view> names;
        std::ranges::transform(scene.objects, std::back_inserter(names), &Object::name);
        throw SceneFlaw("", 0, "trace",
                        fmt::format("trace: there is no object called \"{}\". {}", scene.trace->object,
                                    suggestion(scene.trace->object, names)));
    }
}

} // namespace frusta

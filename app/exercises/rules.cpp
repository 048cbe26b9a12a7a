#include "exercises/rules.h"

#include "base/overloaded.h"
#include "camera/camera_conversion.h"
#include "camera/recognition.h"
#include "exercises/pictures.h"
#include "exercises/working.h"
#include "scene/links.h"
#include "scene/view_edits.h"

#include <algorithm>

namespace frusta {
namespace {

/// Those of `from` must be of the same type.
template <class Call>
void copyFreeArguments(Call from, Call& to, const Task& task) {
    if (from.index() != to.index()) {
        return;
    }
    const Parameters sources = argumentsOf(from);
    const Parameters targets = argumentsOf(to);
    for (std::size_t i = 0; i < sources.size(); ++i) {
        if (isFree(task, sources[i].key)) {
            match(
                targets[i].slot,
                [&]<class Value>(Value* value) { *value = *std::get<Value*>(sources[i].slot); },
                [](const auto&) {});
        }
    }
}

void checkFreeArguments(View view, const Task& task) {
    const Parameters arguments = joined(argumentsOf(view.camera), argumentsOf(view.projection));
    for (const std::string& key : task.free) {
        if (findParameter(arguments, key) == nullptr) {
            throw Error("{} is free, but is no argument of the view \"{}\".", key, view.name);
        }
    }
}

void checkTarget(const Scene& scene, const Task& task, const WorldPtr& known) {
    if (task.target.empty() || task.target == task.view) {
        throw Error("it needs another view as its target.");
    }
    const Shot wanted = shotInWindow(scene, task.target, windowOf(scene, task));
    const WorldPtr world = partIn(worldOf(scene.objects, known), wanted.view);
    if (world->bounds.empty() || !wanted.clipFromScene() || diagnose(*world, wanted).blank) {
        throw Error("its target shows nothing.");
    }
    if (shotInWindow(scene, task.view, wanted.cell.size).drawnFromScene() == wanted.drawnFromScene()) {
        throw Error("its view has the target's camera already. Move one of them.");
    }
}

bool asks(const Task& task, bool (*among)(Quantity)) {
    return std::ranges::any_of(task.ask, among);
}

void conceal(View& view, const Task& task, bool math) {
    const Given shown = view.card == CellCard::P ? Given::ProjectionMatrix : Given::ViewMatrix;
    view.card = std::ranges::count(task.given, shown) > 0 ? view.card : CellCard::None;
    view.guides = view.framing = false;
    view.stage = 1;
    view.ray.reset();
    // Its usual title names the projection and gives fovy; and its name may be that of a preset.
    if (view.title.empty()) {
        view.title = asks(task, [](Quantity any) { return any == Quantity::Kind; })
                         ? " "
                         : (math ? view.name : asWords(view.name));
    }
    view.observes = !view.observes.empty() && view.observes == task.target ? task.view : view.observes;
    view.observer.numbers =
        view.observer.numbers && task.type != TaskType::Work && view.observes == task.view;
    if (task.type == TaskType::Work) {
        view.observer.frame =
            view.observer.frame && !asks(task, [](Quantity any) { return any <= Quantity::Roll; });
    }
}

} // namespace

std::optional<std::string> flawOf(const Scene& scene, const Task& task, const WorldPtr& known) {
    try {
        const Situation situation = situationOf(scene, task, known);
        checkFreeArguments(situation.shot.view, task);
        if (task.type == TaskType::Work) {
            static const Wording wording;
            static_cast<void>(answersOf(task, situation, wording));
            static_cast<void>(givenText(task, situation, wording));
        } else if (task.type == TaskType::Match) {
            checkTarget(scene, task, known);
        } else if (faultsToMend(task, situation).empty()) {
            throw Error("nothing is wrong with the view \"{}\" yet.", task.view);
        }
    } catch (const Error& error) {
        return error.what();
    }
    return std::nullopt;
}

std::optional<std::string> doubtAbout(const Scene& scene, const Task& task) {
    if (task.type != TaskType::Match) {
        return std::nullopt;
    }
    Scene tried = scene;
    const View& target = scene.views[viewNamed(scene, task.target)];
    View& own = tried.views[viewNamed(scene, task.view)];
    copyFreeArguments(converted(target.camera, typeOf(own.camera)), own.camera, task);
    copyFreeArguments(converted(target.projection, typeOf(own.projection), poseOf(target).distance()),
                      own.projection, task);
    // Depth does not show in a picture.
    const auto flat = [&](const std::string& view) {
        return scaling({1, 1, 0}) *
               shotInWindow(tried, view, windowOf(scene, task)).drawnFromScene().value_or(dmat4(0));
    };
    return areProportional(flat(task.view), flat(task.target), 1e-4)
               ? std::nullopt
               : std::optional("the target's camera also differs in arguments that are not free.");
}

Scene posedFor(Scene scene, const Task& task) {
    const ivec2 window = windowOf(scene, task);
    for (View& view : scene.views) {
        if (view.name == task.view || view.name == task.target) {
            view = posedIn(view, window);
            view.viewport = framedViewport;
        }
    }
    scene.source.reset();
    return scene;
}

Scene concealedFor(Scene scene, const Task& task) {
    scene = posedFor(std::move(scene), task);
    Look& look = scene.look;
    look.calls = look.traceTable = look.depthPlot = false;
    look.matrices = MatrixCards::None;
    // The axes in a view's corner are the columns of its V.
    look.axes = look.axes &&
                !asks(task, [](Quantity any) { return any <= Quantity::ViewMatrix || any == Quantity::Up; });
    for (View& view : scene.views) {
        conceal(view, task, scene.math);
    }
    for (Annotation& annotation : scene.annotations) {
        annotation.value = false;
    }
    if (asks(task, [](Quantity any) { return any == Quantity::PointClipped; })) {
        scene.trace.reset();
    }
    return scene;
}

void hideFindings(Survey& survey) {
    for (Diagnosis& diagnosis : survey.diagnoses) {
        diagnosis.findings.clear();
    }
}

bool isFree(const Task& task, std::string_view argument) {
    return task.type != TaskType::Work && (task.free.empty() || std::ranges::count(task.free, argument) > 0);
}

bool keepsToRules(const Scene& before, const Scene& edited, const Task& task) {
    if (edited.views.size() != before.views.size()) {
        return false;
    }
    Scene allowed = before;
    for (std::size_t i = 0; i < before.views.size(); ++i) {
        View& view = allowed.views[i];
        if (view.name == task.view) {
            copyFreeArguments(edited.views[i].camera, view.camera, task);
            copyFreeArguments(edited.views[i].projection, view.projection, task);
        } else if (!view.observes.empty() && view.name != task.target) {
            view.camera = edited.views[i].camera;
            view.projection = edited.views[i].projection;
        }
    }
    followLinks(before, allowed);
    // A target that shares something with the student's view must not follow it.
    const auto target = findView(before, task.target);
    return allowed == edited && (!target || edited.views[*target] == before.views[*target]);
}

} // namespace frusta

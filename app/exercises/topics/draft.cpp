#include "exercises/topics/draft.h"

#include "base/numbers.h"
#include "exercises/by_hand.h"
#include "scene/framing.h"
#include "scene/view_edits.h"

#include <algorithm>
#include <cmath>

namespace frusta {

View& ExerciseDraft::addView(std::string name, std::string_view title, const Camera& camera,
                             const Projection& projection) {
    task.view = task.view.empty() ? name : task.view;
    return scene.views.emplace_back(View{.name = std::move(name),
                                         .camera = camera,
                                         .projection = projection,
                                         .aspectMode = AspectMode::Letterbox,
                                         .viewport = framedViewport,
                                         .title = wording(fmt::format("view.{}", title))});
}

void ExerciseDraft::addHouse() {
    const View& view = scene.views[0];
    const Volume volume = volumeOf(view.projection);
    const double middle = (volume.zNear + volume.zFar) / 2;
    const Volume section = sectionAt(view.projection, middle);
    const double room = std::min({section.size().x, section.size().y, volume.zFar - volume.zNear});
    const dvec3 place = transformed(*inverseOf(*viewMatrix(view.camera)), {section.center(), -middle});
    scene.objects.push_back({.name = "house",
                             .shape = House{rounded(settled(0.3 * room), 1, 2)},
                             .transform = {translateStep(rounded(settled(place), 1, 2))}});
}

View& ExerciseDraft::addObserver(const Observer& shown) {
    // From the side and a little above, and never along an axis, which would flatten the volume.
    const dvec3 back = settled(frameOf(poseOf(scene.views[0])).n);
    const double yaw = back.x == 0 && back.z == 0 ? 90 : std::round(glm::degrees(std::atan2(back.x, back.z)));
    View& observer = addView("outside", "outside", Euler{.yaw = yaw - 62, .pitch = 18}, Perspective());
    observer.observes = scene.views[0].name;
    observer.observer = shown;
    observer.aspectMode = AspectMode::Expand;
    observer.viewport = View().viewport;
    observer.labels.offsets["center"] = {0, -52};
    figure = scene.views.size() - 1;
    fitView(scene, *figure, {.size = {560, 500}, .only = figure});
    // Without the last digits, in which platforms differ.
    auto& orbit = std::get<Euler>(observer.camera);
    orbit = {orbit.center, rounded(orbit.distance, 1, 2), std::round(orbit.yaw) + 0.0,
             std::round(orbit.pitch), 0};
    scene.layout = {2, 1};
    scene.columnWidths = {2, 3};
    return observer;
}

void ExerciseDraft::stageCamera(const Camera& camera, double distance) {
    const double half = rounded(settled(0.4 * distance), 1, 1);
    addView("camera", "picture", camera,
            Perspective{45, 1.25, settled(distance - half), settled(distance + half)});
    addHouse();
    View& observer = addObserver({.picture = false, .dashed = true});
    observer.labels.hidden = {"near", "far", "fovy"};
}

Situation ExerciseDraft::situation() const {
    return situationOf(scene, task);
}

void ExerciseDraft::ask(std::vector<Quantity> quantities, std::string_view question) {
    task.ask = std::move(quantities);
    fillers.merge(fillersOf(situation()));
    task.question = say(question);
    task.hint = say("hint");
}

LookAt squareCamera(Dice& dice) {
    const dvec3 back = dice.turned({1, 0, 0});
    const dvec3 up = back.y == 0 ? dvec3(0, 1, 0) : dvec3(0, 0, -back.y);
    dvec3 center(0);
    while (center - back * glm::dot(center, back) == dvec3(0)) {
        center = dice.vector(-3, 3);
    }
    return {center + back * static_cast<double>(dice.between(3, 6)), center, up + 0.0};
}

} // namespace frusta

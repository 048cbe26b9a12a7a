#include "exercises/situation.h"

#include "base/limits.h"
#include "camera/camera_conversion.h"
#include "camera/recognition.h"
#include "exercises/by_hand.h"
#include "scene/links.h"
#include "scene/view_edits.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

using Cells = std::vector<double>;

constexpr std::array<std::string_view, 7> clipChoices{"inside", "left", "right", "bottom",
                                                      "top",    "near", "far"};
constexpr std::array<std::string_view, 10> kindChoices{"multiview", "isometric",  "dimetric", "trimetric",
                                                       "cavalier",  "cabinet",    "oblique",  "one-point",
                                                       "two-point", "three-point"};

template <int Length>
Cells componentsOf(const glm::vec<Length, double>& vector) {
    return {&vector.x, &vector.x + Length};
}

Cells ifKnown(const std::optional<double>& value) {
    return value && std::isfinite(*value) ? Cells{*value} : Cells();
}

Cells cameraValue(Quantity quantity, const Situation& situation) {
    const dmat4& matrix = *situation.shot.eyeFromWorld;
    switch (quantity) {
    case Quantity::U: return componentsOf(dvec3(rowOf(matrix, 0)));
    case Quantity::V: return componentsOf(dvec3(rowOf(matrix, 1)));
    case Quantity::N: return componentsOf(dvec3(rowOf(matrix, 2)));
    case Quantity::Eye: return componentsOf(situation.pose.eye);
    case Quantity::Center: return componentsOf(situation.pose.center);
    case Quantity::Up: return componentsOf(situation.pose.up);
    case Quantity::Distance: return {situation.angles.distance};
    case Quantity::Yaw: return {situation.angles.yaw};
    case Quantity::Pitch: return {situation.angles.pitch};
    case Quantity::Roll: return {situation.angles.roll};
    default: return cellsOf(matrix);
    }
}

Cells kindValue(const Shot& shot) {
    const std::string_view name = shot.kind().name;
    const auto found = std::ranges::find(kindChoices, name);
    // The other names are those of the six sides.
    return name.empty()
               ? Cells()
               : Cells{found == kindChoices.end() ? 0 : static_cast<double>(found - kindChoices.begin())};
}

Cells projectionValue(Quantity quantity, const Situation& situation) {
    const auto side = [&situation](double Volume::* member) {
        return ifKnown(situation.call ? std::optional(situation.call->volume.*member) : std::nullopt);
    };
    switch (quantity) {
    case Quantity::Left: return side(&Volume::left);
    case Quantity::Right: return side(&Volume::right);
    case Quantity::Bottom: return side(&Volume::bottom);
    case Quantity::Top: return side(&Volume::top);
    case Quantity::Near: return side(&Volume::zNear);
    case Quantity::Far: return side(&Volume::zFar);
    case Quantity::Fovy: return ifKnown(situation.call ? situation.call->fovy : std::nullopt);
    case Quantity::Aspect: return situation.call ? Cells{situation.call->aspect} : Cells();
    case Quantity::Kind: return kindValue(situation.shot);
    default: return cellsOf(*situation.shot.clipFromEye);
    }
}

/// Any of the planes that it is outside of is a right answer.
Cells clippedValue(const dvec4& drawn) {
    const PlaneSet outside = planesOutside(drawn) | (drawn.w <= 0 ? bitOf(Plane::Near) : 0);
    Cells places;
    for (const Plane plane : allPlanes) {
        if ((outside & bitOf(plane)) != 0) {
            places.push_back(1 + static_cast<int>(plane));
        }
    }
    return places.empty() ? Cells{0} : places;
}

Cells pointValue(Quantity quantity, const Situation& situation) {
    const Shot& shot = situation.shot;
    const auto journey = situation.point ? journeyOf(*situation.point, shot) : std::nullopt;
    if (!journey) {
        return {};
    }
    if (quantity == Quantity::PointEye || quantity == Quantity::PointClip) {
        return componentsOf(quantity == Quantity::PointEye ? journey->eye : journey->clip);
    }
    if (quantity == Quantity::PointClipped) {
        return clippedValue(drawnFromClip(shot.view.convention) *
                            (situation.divides ? journey->clip : dvec4(dvec3(journey->clip), 1)));
    }
    if (!journey->ndc) {
        return {};
    }
    const dvec3 ndc = situation.divides ? *journey->ndc : dvec3(journey->clip);
    const dvec3 window = transformed(shot.windowFromNdc(), ndc);
    switch (quantity) {
    case Quantity::PointPixel:
        return {window.x, situation.countsUp ? window.y : shot.viewport.size.y - window.y};
    case Quantity::PointDepth: return {situation.mapsDepth ? window.z : ndc.z};
    default: return componentsOf(ndc);
    }
}

void describePose(Situation& situation) {
    const View& view = situation.shot.view;
    situation.pose = poseOf(view);
    situation.angles = std::get<Euler>(converted(rightHandedCamera(view), CameraType::Euler));
}

} // namespace

ivec2 windowOf(const Scene& scene, const Task& task) {
    constexpr double height = 600;
    const auto view = findView(scene, task.type == TaskType::Match ? task.target : task.view);
    const double aspect = (view ? aspectOf(scene.views[*view].projection) : std::nullopt).value_or(4.0 / 3);
    return task.window.value_or(
        ivec2(std::clamp<double>(std::round(height * aspect), 1, limits::pixelsPerSide), height));
}

View posedIn(View view, ivec2 window) {
    view.aspectMode = AspectMode::Stretch;
    view.viewport = View().viewport;
    view.cellAspect = static_cast<double>(window.x) / window.y;
    return view;
}

Shot shotInWindow(const Scene& scene, std::string_view view, ivec2 window) {
    const std::size_t index = viewNamed(scene, view);
    return shotOf(posedIn(scene.views[index], window), {{0, 0}, window}, turntablesOf(scene, index));
}

std::optional<VolumeArguments> argumentsBehind(const Shot& shot) {
    const bool typed = typeOf(shot.used) == ProjectionType::Matrix;
    if (!shot.clipFromEye || (typed && !recognised(*shot.clipFromEye, shot.view.convention))) {
        return std::nullopt;
    }
    const Projection call = typed ? shot.plain : asGlmCall(shot.used);
    const Volume volume = volumeOf(call);
    if (const auto* perspective = std::get_if<Perspective>(&call)) {
        return VolumeArguments{volume, perspective->fovy, perspective->aspect};
    }
    const bool hasFovy = isConverging(call) && std::abs(volume.center().y) < 1e-9 * std::abs(volume.top);
    return VolumeArguments{volume,
                           hasFovy ? std::optional(2 * glm::degrees(std::atan(volume.top / volume.zNear)))
                                   : std::nullopt,
                           volume.size().x / volume.size().y};
}

Situation situationOf(const Scene& scene, const Task& task, const WorldPtr& known) {
    if (task.view.empty()) {
        throw Error("it names no view.");
    }
    Situation situation{.shot = shotInWindow(scene, task.view, windowOf(scene, task))};
    situation.countsUp = situation.shot.view.convention.api == Api::OpenGl;
    describePose(situation);
    situation.call = argumentsBehind(situation.shot);
    if (const auto point = tracedPointOf(scene)) {
        situation.point = point->inScene();
    }
    situation.world = partIn(worldOf(scene.objects, known), situation.shot.view);
    situation.bounds = situation.world->bounds;
    if (const auto other = findView(scene, situation.shot.view.compare)) {
        situation.before = scene.views[*other].projection;
    }
    return situation;
}

void setPose(Situation& situation, const Camera& camera) {
    Shot& shot = situation.shot;
    shot.view.camera = camera;
    shot = shotOf(shot.view, shot.cell, shot.turntables);
    describePose(situation);
}

void setProjection(Situation& situation, const Projection& projection) {
    Shot& shot = situation.shot;
    shot.view.projection = projection;
    shot = shotOf(shot.view, shot.cell, shot.turntables);
    situation.call = argumentsBehind(shot);
}

std::span<const std::string_view> choicesFor(Quantity quantity) {
    if (quantity == Quantity::Kind) {
        return kindChoices;
    }
    return quantity == Quantity::PointClipped ? clipChoices : std::span<const std::string_view>();
}

std::vector<double> valueOf(Quantity quantity, const Situation& situation) {
    if (quantity <= Quantity::Roll) {
        return situation.shot.eyeFromWorld ? cameraValue(quantity, situation) : Cells();
    }
    if (quantity <= Quantity::Kind) {
        return situation.shot.clipFromEye ? projectionValue(quantity, situation) : Cells();
    }
    if (isOfPoint(quantity)) {
        return pointValue(quantity, situation);
    }
    const Box& bounds = situation.bounds;
    return bounds.empty() ? Cells()
                          : (quantity == Quantity::BoundsCenter ? componentsOf(bounds.center())
                                                                : Cells{bounds.radius()});
}

} // namespace frusta

#include "scene/anchors.h"

#include "scene/corners.h"
#include "scene/trace.h"
#include "scene/view_edits.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

std::optional<dvec3> onPlane(const Shot& shot, bool isNear, dvec2 across) {
    // A matrix may have a volume that no call has.
    const auto matrix = typeOf(shot.used) == ProjectionType::Matrix ? shot.drawnFromSight() : std::nullopt;
    if (const auto inverse = matrix ? inverseOf(*matrix) : std::nullopt) {
        return transformed(*inverse, {across, isNear ? -1 : 1});
    }
    const Volume volume = volumeOf(shot.plain);
    const double distance = isNear ? volume.zNear : volume.zFar;
    if (!std::isfinite(distance)) {
        return std::nullopt;
    }
    const Volume section = sectionAt(shot.plain, distance);
    return dvec3(section.center() + across * section.size() / 2.0, -distance);
}

std::optional<dvec3> onCamera(const Place& place, const Shot& shot) {
    const LookAt pose = poseOf(shot.view);
    const dmat4 sceneFromWorld = glm::transpose(shot.turntable);
    const auto through = [](const std::optional<dmat4>& matrix, const std::optional<dvec3>& point) {
        return matrix && point ? std::optional(transformed(*matrix, *point)) : std::nullopt;
    };
    const auto inverted = [](const std::optional<dmat4>& matrix) {
        return matrix ? inverseOf(*matrix) : std::nullopt;
    };
    using enum Place::Kind;
    switch (place.kind) {
    case Eye: return transformed(sceneFromWorld, pose.eye);
    case Center: return transformed(sceneFromWorld, pose.center);
    case Up: return transformed(sceneFromWorld, pose.eye + pose.up);
    case Near: return transformed(shot.sceneFromSight(), {0, 0, -volumeOf(shot.plain).zNear});
    case Far: return transformed(shot.sceneFromSight(), {0, 0, -volumeOf(shot.plain).zFar});
    case NearWindow:
    case FarWindow:
        return through(shot.sceneFromSight(), onPlane(shot, place.kind == NearWindow, place.numbers));
    case EyeSpace: return through(inverted(shot.eyeFromScene()), place.numbers);
    case Ndc: return through(inverted(shot.clipFromScene()), place.numbers);
    default: return std::nullopt;
    }
}

} // namespace

std::optional<dmat4> nearPlaneFromDrawn(const Shot& shot) {
    const auto matrix = shot.drawnFromSight();
    auto inverse = matrix ? inverseOf(*matrix) : std::nullopt;
    if (const auto standIn = projectionMatrix(shot.plain); !inverse && standIn) {
        inverse = inverseOf(*standIn);
    }
    const dmat4 ontoNear(dvec4(1, 0, 0, 0), dvec4(0, 1, 0, 0), dvec4(0), dvec4(0, 0, -1, 1));
    return inverse && shot.clipFromScene() ? std::optional(*inverse * ontoNear) : std::nullopt;
}

std::optional<dvec3> mapped(const dvec3& point, Mapping::Kind kind, const Shot& shot) {
    const dmat4 sceneFromSight = shot.sceneFromSight();
    if (kind == Mapping::Kind::Foot) {
        return transformed(sceneFromSight, {0, 0, transformed(glm::inverse(sceneFromSight), point).z});
    }
    const auto onNear = nearPlaneFromDrawn(shot);
    if (!onNear || (kind == Mapping::Kind::Film && !isConverging(shot.used))) {
        return std::nullopt;
    }
    const dvec4 drawn = *shot.drawnFromScene() * dvec4(point, 1);
    if (!(drawn.w > 0)) {
        return std::nullopt;
    }
    const dvec4 image = *onNear * drawn;
    return transformed(sceneFromSight, dvec3(image) / (kind == Mapping::Kind::Film ? -image.w : image.w));
}

const Shot* Locator::shotNamed(std::string_view name) const {
    const auto found =
        std::ranges::find_if(shots_, [name](const Shot& shot) { return shot.view.name == name; });
    return found == shots_.end() ? nullptr : &*found;
}

std::optional<dvec3> Locator::onObject(const Place& place, const Instance& instance) const {
    if (instance.bounds.empty() || place.needsView()) {
        return std::nullopt;
    }
    if (place.kind == Place::Kind::Center) {
        return transformed(instance.sceneFromMesh(), instance.body.mesh->bounds.center());
    }
    if (place.kind != Place::Kind::Corner) {
        return transformed(*instance.sceneFromObject, place.numbers);
    }
    const auto [entry, isNew] = corners_.try_emplace(&instance);
    std::vector<dvec3>& corners = entry->second;
    if (isNew) {
        corners = cornersOf(instance.object.shape, instance.body);
    }
    return place.numbers.x < static_cast<double>(corners.size())
               ? std::optional(transformed(*instance.sceneFromObject,
                                           corners[static_cast<std::size_t>(place.numbers.x)]))
               : std::nullopt;
}

std::optional<dvec3> Locator::unmapped(const Place& place) const {
    if (place.kind == Place::Kind::Scene) {
        return place.numbers;
    }
    if (place.kind == Place::Kind::Cell) {
        return std::nullopt;
    }
    if (place.kind == Place::Kind::Trace) {
        const auto point = tracedPointOf(scene_);
        return point ? std::optional(point->inScene()) : std::nullopt;
    }
    if (const Shot* shot = shotNamed(place.owner)) {
        return onCamera(place, *shot);
    }
    const auto instance = std::ranges::find_if(
        world_.instances, [&place](const Instance& any) { return any.object.name == place.owner; });
    return instance == world_.instances.end() ? std::nullopt : onObject(place, *instance);
}

std::optional<dvec3> Locator::find(const Place& place) const {
    std::optional<dvec3> point = unmapped(place);
    for (const Mapping& mapping : place.mappings) {
        const Shot* shot = shotNamed(mapping.view);
        point = point && shot != nullptr ? mapped(*point, mapping.kind, *shot) : std::nullopt;
    }
    return point && std::isfinite(glm::length(*point)) ? point : std::nullopt;
}

} // namespace frusta

#include "figure/staging.h"

#include "scene/framing.h"
#include "scene/model_matrix.h"
#include "scene/view_edits.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

dmat4 between(const dmat4& from, const dmat4& to, double amount) {
    return from * (1 - amount) + to * amount;
}

dmat4 turnBetween(const dmat3& from, const dmat3& to, double amount) {
    return glm::mat4_cast(glm::slerp(glm::quat_cast(from), glm::quat_cast(to), amount));
}

/// The rotation in `matrix`, whatever scale, shear or mirror it has besides.
dmat3 turnIn(const dmat4& matrix) {
    const dvec3 z = unitOr(matrix[2], {0, 0, 1});
    const dvec3 x = unitOr(glm::cross(dvec3(matrix[1]), z), perpendicularTo(z));
    return {x, glm::cross(z, x), z};
}

void stageObjects(Staging& staging, const World& world, const dmat4& turntable, double amount) {
    staging.sceneFromPartWay = glm::transpose(turntable) * turnBetween(dmat3(1), turntable, amount);
    Box bounds;
    for (std::size_t i = 0; i < world.instances.size(); ++i) {
        const Instance& instance = world.instances[i];
        if (!instance.bounds.empty()) {
            staging.sceneFromMesh[i] = staging.sceneFromPartWay *
                                       productOf(partWay(instance.object.transform, amount)) *
                                       instance.body.objectFromMesh;
            for (const dvec3& corner : instance.body.mesh->bounds.corners()) {
                bounds.include(transformed(staging.sceneFromMesh[i], corner));
            }
        }
    }
    const Ball home = sphereAround(world.bounds);
    const Ball now = sphereAround(bounds);
    // Objects stay put unless their own coordinates would take them out of sight.
    const double scale = std::clamp(1.0, 0.25 * home.radius / now.radius, 2 * home.radius / now.radius);
    const dvec3 offset = now.center - home.center;
    const dvec3 allowed = offset * std::min(1.0, home.radius / std::max(glm::length(offset), 1e-300));
    staging.shownFromScene =
        translation(home.center + allowed) * scaling(dvec3(scale)) * translation(-now.center);
}

} // namespace

double stageOf(const Shot& observer, const Shot& observed) {
    const double stage = observer.view.stage;
    return stage > 1 && !(observed.clipFromScene() && inverseOf(*observed.eyeFromScene())) ? 1 : stage;
}

Staging stagingOf(const World& world, const Shot& observer, const Shot& observed) {
    const double stage = stageOf(observer, observed);
    const auto progressFrom = [stage](double start) { return std::clamp(stage - start, 0.0, 1.0); };
    Staging staging;
    for (const Instance& instance : world.instances) {
        staging.sceneFromMesh.push_back(instance.bounds.empty() ? dmat4(1) : instance.sceneFromMesh());
    }
    if (stage < 1) {
        stageObjects(staging, world, observed.turntable, stage);
    }
    const dmat4 sceneFromWorld = glm::transpose(observed.turntable);
    if (stage <= 1) {
        staging.shownFromAxes = staging.shownFromScene * sceneFromWorld;
        return staging;
    }

    // World to eye: a turn about the point that the observer looks at, until the eye's axes are its own.
    const dmat4 unturn = glm::transpose(observer.turntable);
    const LookAt pose = poseOf(observer.view);
    const dvec3 pivot = transformed(unturn, pose.center);
    const dmat4 eyeFromScene = *observed.eyeFromScene();
    const dmat3 turn = turnIn(eyeFromScene);
    const dmat4 linear =
        turnBetween(observer.turntable, turn, progressFrom(1)) *
        between(dmat4(1), dmat4(glm::transpose(turn) * dmat3(eyeFromScene)), progressFrom(1));
    const dmat4 home = unturn * translation(pose.center);
    staging.shadedFromScene = unturn * linear;
    staging.shownFromScene = home * linear * translation(-pivot);
    staging.shownFromAxes =
        staging.shownFromScene * (stage < 1.5 ? sceneFromWorld : glm::inverse(eyeFromScene));
    if (stage <= 2) {
        return staging;
    }

    // Eye to NDC to window. The cube keeps its near side where the near plane was, so it does not turn
    // inside out, and it ends flat and facing the observer.
    const Convention& convention = observed.view.convention;
    const dvec2 room = glm::abs(sectionAt(observer.plain, pose.distance()).size()) / 2.0;
    const double side = 0.46 * std::min(room.x, room.y);
    const double aspect = observed.viewport.aspect();
    const double height = 0.62 * std::min(room.x / aspect, room.y);
    const dvec3 half = glm::mix(dvec3(side), dvec3(height * aspect, height, 0.03 * side), progressFrom(3));
    const dmat4 facing = turnBetween(
        dmat3(1), turnIn(observer.turntable * observer.sceneFromSight() * sightFromEye(convention)),
        progressFrom(3));
    const dmat4 shownFromNdc = home * facing * sightFromEye(convention) * scaling(half * dvec3(1, 1, -1)) *
                               drawnFromClip(convention);
    const dmat4 clipFromScene = *observed.clipFromScene();
    const Volume volume = volumeOf(observed.plain);
    const auto wAt = [&](double distance) {
        return (*observed.drawnFromSight() * dvec4(0, 0, -distance, 1)).w;
    };
    const double typicalW =
        std::max(std::abs(wAt(std::max(poseOf(observed.view).distance(), volume.zNear))), 1e-300);
    const double amount = progressFrom(2);
    staging.shownFromScene = between(staging.shownFromScene, shownFromNdc * clipFromScene / typicalW, amount);
    staging.shadedFromScene = unturn * facing * linear;
    const double leastW =
        amount * std::clamp(0.5 * wAt(std::min(volume.zNear, volume.zFar)) / typicalW, 1e-3, 0.5);
    staging.keep = rowOf(staging.shownFromScene, 3) - dvec4(0, 0, 0, leastW);
    if (stage >= 2.5) {
        staging.shownFromAxes = shownFromNdc;
    }
    return staging;
}

StageMatrix stageMatrixOf(double stage, const Scene& scene, const Shot& observed) {
    const auto step = static_cast<std::size_t>(std::clamp(std::ceil(stage), 1.0, 4.0));
    const double whole = std::round(stage);
    StageMatrix result;
    result.title = stage == whole ? fmt::format("{} space", stageNames[static_cast<std::size_t>(whole)])
                                  : fmt::format("{} to {}, {:.0f}%", stageNames[step - 1], stageNames[step],
                                                100 * (stage - std::floor(stage)));
    const Object* object = leadingObject(scene);
    const std::array<std::pair<std::string, std::optional<dmat4>>, 4> steps{
        {{object != nullptr && scene.objects.size() > 1 ? "M of " + object->name : "M",
          modelMatrixOf(observed, object).matrix},
         {"V", observed.eyeFromWorld},
         {"P and ÷ w", observed.clipFromEye},
         {"viewport", observed.windowFromNdc()}}};
    std::tie(result.name, result.matrix) = steps[step - 1];
    if (stage == whole) {
        result.name.insert(0, stage == 0 ? "before " : "after ");
    }
    return result;
}

} // namespace frusta

#include "scene/presets.h"

#include "base/numbers.h"
#include "camera/camera_conversion.h"
#include "scene/framing.h"
#include "scene/world.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// For a scene of radius 2.5 around the origin.
struct Preset {
    Camera camera;
    Projection projection = Ortho();
};

Preset presetAt(std::size_t index) {
    const auto degreesOf = [](double sine) { return glm::degrees(std::asin(sine)); };
    const auto turned = [](double yaw, double pitch, double distance = 5) {
        return Euler{.distance = distance, .yaw = yaw, .pitch = pitch};
    };
    const Volume roomy{-3.5, 3.5, -3.5, 3.5};
    const std::array<Preset, presetNames.size()> presets{
        {{LookAt{.eye = {0, 5, 0}, .up = {0, 0, -1}}},
         {LookAt{.eye = {0, -5, 0}, .up = {0, 0, 1}}},
         {LookAt{{-5, 0, 0}}},
         {LookAt{{5, 0, 0}}},
         {LookAt{{0, 0, 5}}},
         {LookAt{{0, 0, -5}}},
         {LookAt{{3, 3, 3}}},
         // The engineers' dimetric, with x, y and z as 1 : 1 : 1/2.
         {turned(degreesOf(std::sqrt(1.0 / 8)), degreesOf(1.0 / 3))},
         {turned(35, 20)},
         {LookAt(), Oblique{roomy, 45, 1, 5}},
         {LookAt(), Oblique{roomy, 45, 0.5, 5}},
         // The window is off centre, as on a shift lens, so that the eye can rise without the view plane
         // tipping.
         {LookAt{{3, 2.5, 7}, {3, 2.5, 0}}, Frustum{{-0.85, 0.25, -0.85, 0.25}}},
         {LookAt{{4, 2.5, 4}, {0, 2.5, 0}}, Frustum{{-1.15, 1.15, -1.05, 0.25}}},
         {LookAt{{3, 3.5, 3}}, Frustum{{-1.45, 1.45, -1.55, 1.15}}}}};
    return presets[index];
}

/// A scene that the default views suit keeps their round numbers.
Ball stageFor(const Box& bounds) {
    const double reach = glm::length(glm::max(glm::abs(bounds.low), glm::abs(bounds.high)));
    if (bounds.empty() || (reach < 3 && bounds.radius() > 0.8)) {
        return {dvec3(0), 2.5};
    }
    const auto [center, radius] = sphereAround(bounds);
    return {rounded(center, radius, 2), rounded(radius, radius, 1)};
}

} // namespace

void applyPreset(View& view, std::size_t preset, const std::vector<Object>& objects) {
    auto [camera, projection] = presetAt(preset);
    const Ball stage = stageFor(worldOf(objects)->bounds);
    const double scale = stage.radius / 2.5;
    const auto scaled = [scale](double length) { return rounded(length * scale, scale, 9); };
    const auto placed = [&](const dvec3& point) { return rounded(stage.center + point * scale, scale, 9); };
    if (auto* euler = std::get_if<Euler>(&camera)) {
        euler->center = stage.center;
        euler->distance = scaled(euler->distance);
    } else {
        const LookAt lookAt = lookAtOf(camera);
        camera = LookAt{placed(lookAt.eye), placed(lookAt.center), lookAt.up};
    }
    std::visit(
        [&]<class Type>(Type& any) {
            if constexpr (std::is_base_of_v<Volume, Type>) {
                for (double* length : {&any.left, &any.right, &any.bottom, &any.top, &any.zNear, &any.zFar}) {
                    *length = scaled(*length);
                }
            }
            if constexpr (std::is_same_v<Type, Oblique>) {
                any.plane = scaled(any.plane);
            }
        },
        projection);
    constexpr std::size_t multiviews = 6;
    view.camera = camera;
    view.projection = projection;
    view.turntable = {};
    view.locked = preset < multiviews;
    view.guides = preset >= multiviews && view.observes.empty();
    view.cameraFrom = view.projectionFrom = view.sizeFrom = "";
}

} // namespace frusta

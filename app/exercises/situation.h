#pragma once

#include "scene/trace.h"
#include "scene/world.h"

namespace frusta {

/// A task's `window`, or one of the shape of its target's projection, or of its own view's.
[[nodiscard]] ivec2 windowOf(const Scene& scene, const Task& task);

/// `view` as a task takes it, and as OpenGL would: with its arguments as typed, filling a window of that
/// shape.
[[nodiscard]] View posedIn(View view, ivec2 window);

/// For showing such a view: it keeps the shape, and leaves room for a frame and a title.
inline constexpr dvec4 framedViewport(0.07, 0.03, 0.86, 0.86);

/// The view of that name, alone in that window.
[[nodiscard]] Shot shotInWindow(const Scene& scene, std::string_view view, ivec2 window);

/// A projection in the terms of frustum or ortho, and of perspective.
struct VolumeArguments {
    Volume volume;
    std::optional<double> fovy; ///< Nothing unless it converges, and is centred in height.
    double aspect;
};
/// Nothing where P does not exist, or is a matrix that no call gives.
[[nodiscard]] std::optional<VolumeArguments> argumentsBehind(const Shot& shot);

/// All that the answers of a task follow from. A slip is a change to it, so each answer can be worked out
/// again as a student who made that slip would have it.
struct Situation {
    Shot shot; ///< Its matrices are the ones that count.
    LookAt pose;
    Euler angles;
    std::optional<VolumeArguments> call;
    std::optional<dvec3> point; ///< The traced one, in the scene.
    WorldPtr world;             ///< What its view draws.
    Box bounds;
    std::optional<Projection> before; ///< That of the view that it is compared with.

    // How a point is taken to the window.
    bool divides = true;
    bool countsUp = true; ///< As OpenGL does. Vulkan and Direct3D count down.
    bool mapsDepth = true;
};

/// Throws an Error if the task has no view. What has not changed is taken from `known`.
[[nodiscard]] Situation situationOf(const Scene& scene, const Task& task, const WorldPtr& known = nullptr);

void setPose(Situation& situation, const Camera& camera);
void setProjection(Situation& situation, const Projection& projection);

/// The choices of a quantity that is chosen and not typed, by their names.
[[nodiscard]] std::span<const std::string_view> choicesFor(Quantity quantity);

/// Its numbers, row by row, or the places of the choices that are right. None where it does not exist.
[[nodiscard]] std::vector<double> valueOf(Quantity quantity, const Situation& situation);

} // namespace frusta

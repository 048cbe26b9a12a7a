#pragma once

#include "figure/sketch.h"
#include "scene/shot.h"

namespace frusta {

/// Draws where the observed camera stands: eye, center, up, u, v and n, and the orbit of Euler angles.
/// `sketch` is in the scene. Returns the handles of the eye and the center.
std::vector<Handle> drawPose(const Sketch& sketch, const Shot& observed, const Observer& options,
                             std::string_view lit);

} // namespace frusta

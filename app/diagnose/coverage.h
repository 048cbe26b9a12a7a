#pragma once

#include "camera/clipping.h"
#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

/// How a view volume covers the world, judged on the triangles themselves and not on their boxes.
struct Coverage {
    bool anyVisible = false;
    PlaneSet cutting = 0; ///< The planes that some vertex is outside of.
    /// Distances along the line of sight. Exact when nothing is visible; otherwise a range that holds them.
    double nearest = infinity;
    double farthest = -infinity;
};

/// `shot` must have its matrices.
[[nodiscard]] Coverage coverageOf(const World& world, const Shot& shot);

} // namespace frusta

#pragma once

#include "figure/card.h"
#include "scene/shot.h"

namespace frusta {

/// The distances at which the box lies before the camera, which must have its matrices.
[[nodiscard]] dvec2 distancesOf(const Box& bounds, const Shot& shot);

/// Stored depth against distance from the near plane to the far one, with the scene's range shaded and
/// `marked` pointed out.
[[nodiscard]] Card depthPlot(const Shot& shot, const Box& bounds, std::optional<double> marked, dvec2 size,
                             const Pen& pen);

} // namespace frusta

#pragma once

#include "figure/figure.h"
#include "figure/pen.h"
#include "scene/shot.h"

namespace frusta {

/// Squared paper for a parallel view along an axis; for any other, a floor under `bounds`.
[[nodiscard]] std::vector<Stroke> gridOf(const dmat4& clipFromScene, const Rect& viewport, const Box& bounds,
                                         const Pen& pen);

} // namespace frusta

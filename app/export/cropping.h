#pragma once

#include "export/pixels.h"

namespace frusta {

/// The smallest rectangle that holds `drawn` and every pixel of `figure` that is not bare paper. A figure
/// that is measured should have no separators, which reach its edges whatever it shows.
[[nodiscard]] Rect withDrawnPart(Rect drawn, const Figure& figure, Color paper, const Rasteriser& rasterise);

/// `drawn` with a small margin, within a figure of `size`; all of that if nothing is drawn.
[[nodiscard]] Rect cropAround(const Rect& drawn, ivec2 size);

/// That part of `figure`, as a figure of its own.
[[nodiscard]] Figure croppedTo(const Figure& figure, const Rect& part);

} // namespace frusta

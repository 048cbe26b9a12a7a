#pragma once

#include "figure/figure.h"

namespace frusta::gl {

/// The pixels that the solid's bounding box spans, as x and y; they may reach outside `viewport`. Nothing if
/// a corner is behind the eye, since it may then be anywhere.
[[nodiscard]] std::optional<Box> footprintOf(const Solid& solid, const Rect& viewport);

} // namespace frusta::gl

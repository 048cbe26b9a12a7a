#pragma once

#include "base/progress.h"
#include "figure/figure.h"

#include <functional>
#include <span>

namespace frusta {

using RowTaker = std::function<void(std::span<const Color>)>;

/// Paints a figure with OpenGL, and hands over its rows from the top, with straight alpha.
using Rasteriser = std::function<void(const Figure&, const RowTaker&)>;

} // namespace frusta

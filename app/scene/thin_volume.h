#pragma once

#include "scene/finding.h"

#include <optional>

namespace frusta {

/// A note for a perspective whose far is under twice its near, where what it is to show is not known.
[[nodiscard]] std::optional<Finding> thinVolume(double zNear, double zFar);

} // namespace frusta

#pragma once

#include "scene/finding.h"
#include "scene/shot.h"

namespace frusta {

/// What can be told from a view's arguments alone, whatever the scene holds.
[[nodiscard]] std::vector<Finding> argumentFindings(const Shot& shot);

} // namespace frusta

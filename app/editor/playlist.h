#pragma once

#include "opening/opening.h"

namespace frusta {

/// The scene files of a folder, in the order of their names.
[[nodiscard]] std::vector<Path> scenesIn(const Path& folder);

/// The page `step` after what is open: the next seed of an exercise, among the scenes beside a scene file,
/// and otherwise among the lessons.
[[nodiscard]] std::optional<OpenRequest> pageAfter(const OpenRequest& current, int step);

} // namespace frusta

#pragma once

#include "diagnose/knowledge.h"
#include "scene/finding.h"

namespace frusta {

/// A note where a program's picture may well be lost, though something shows: a floor, the axes or a sky
/// remains when the camera faces away or far is too short, and what is not known may be anywhere.
[[nodiscard]] std::optional<Finding> likelyLoss(const Shot& shot, const Knowledge& known, bool blank);

} // namespace frusta

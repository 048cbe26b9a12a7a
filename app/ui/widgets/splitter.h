#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// A strip to the right of `position` that drags a panel's edge, with a line along its left side, or along
/// its right one. Returns the pointer's x while it is dragged.
std::optional<float> splitter(Context& ui, ImVec2 position, float height, bool lineAtRight);

/// Its width, before scaling.
inline constexpr float splitterWidth = 6;

} // namespace frusta::ui

#pragma once

#include "scene/parameters.h"
#include "ui/context.h"

namespace frusta::ui {

/// A number to drag, or to double-click and type. `parameter` gives its unit, range and help.
void numberField(Context& ui, std::string_view name, double& value, const Parameter& parameter, float width);

/// `value` with as many of its decimals as it has and as fit in `width`.
[[nodiscard]] std::string fieldText(const Context& ui, double value, Unit unit, float width);

} // namespace frusta::ui

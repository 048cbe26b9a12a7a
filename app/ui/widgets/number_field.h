#pragma once

#include "scene/parameters.h"
#include "ui/context.h"

namespace frusta::ui {

/// A number to drag, to nudge with the arrows, or to type. `parameter` gives its unit, range and help.
void numberField(Context& ui, std::string_view name, double& value, const Parameter& parameter, float width);

} // namespace frusta::ui

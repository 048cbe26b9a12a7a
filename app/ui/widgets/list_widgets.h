#pragma once

#include "scene/parameters.h"
#include "ui/context.h"

// Lists whose rows can be edited, added, moved and removed.
namespace frusta::ui {

void stepList(Context& ui, std::vector<Step>& steps);
void pointList(Context& ui, std::vector<dvec3>& points, const Parameter& parameter);

} // namespace frusta::ui

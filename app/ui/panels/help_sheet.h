#pragma once

#include "editor/commands.h"
#include "ui/context.h"

namespace frusta::ui {

/// What the mouse and the keys do, in as many columns as there is room for.
void helpColumns(Context& ui, const std::vector<MenuCommand>& commands);

} // namespace frusta::ui

#pragma once

#include "ui/context.h"

// The contents of the inspector's tabs.
namespace frusta::ui {

/// The selected view's camera and projection, laid out as the calls that they are arguments of.
void argumentsPanel(Context& ui);
/// Its aspect mode, viewport and turntable.
void viewportPanel(Context& ui);
void objectsPanel(Context& ui);
void stylePanel(Context& ui);

} // namespace frusta::ui

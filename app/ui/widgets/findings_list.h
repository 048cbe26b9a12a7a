#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// Every finding of every view, the gravest first, each with its fix.
void findingsList(Context& ui);

/// Draws the button that carries out the fix, if there is one to carry out.
void fixButton(Context& ui, std::size_t view, const Finding& finding);

[[nodiscard]] Color colorOf(Severity severity, const Palette& palette);

} // namespace frusta::ui

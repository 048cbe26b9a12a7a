#pragma once

#include "ui/widgets/fix_previews.h"

namespace frusta::ui {

/// Every finding of every view, the gravest first, each with its fix.
void findingsList(Context& ui);

/// The same beside the code. With `previews`, each fix shows its before and after. Returns the finding that
/// was clicked, if one with a line was.
const Finding* findingsBesideCode(Context& ui, FixPreviews* previews);

/// Such as "line 3" or "camera.h:3".
[[nodiscard]] std::string placeInCode(const Finding& finding);

/// Draws the button that carries out the fix, if there is one to carry out.
void fixButton(Context& ui, std::size_t view, const Finding& finding);

[[nodiscard]] Color colorOf(Severity severity, const Palette& palette);

} // namespace frusta::ui

#pragma once

#include "text/fonts.h"
#include "text/math_tree.h"
#include "text/set_text.h"

namespace frusta::math {

/// The text that a formula stands in, which `\text` continues.
struct Surroundings {
    Fonts& fonts;
    Font font;
    double size; ///< In ems of the formula.
};

/// Sets a formula by TeX's rules, with the measures of the maths font's MATH table, in that font's ems.
[[nodiscard]] SetText laidOut(const Node& formula, Level level, const Surroundings& around);

} // namespace frusta::math

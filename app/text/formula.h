#pragma once

#include "text/fonts.h"
#include "text/set_text.h"

namespace frusta {

/// Sets `formula`, which is given with its dollar signs, in ems of the text around it. One that stands
/// `alone` or has double signs is in TeX's display style. One with a mistake is set as typed, with the place
/// marked and the cause beside it.
[[nodiscard]] SetText setFormula(std::string_view formula, bool alone, Font font, Fonts& fonts);

/// The first mistake in the formulas of `text`, as a sentence that quotes the formula and gives the place.
[[nodiscard]] std::optional<std::string> mistakeIn(std::string_view text);

} // namespace frusta

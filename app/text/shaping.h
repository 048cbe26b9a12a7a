#pragma once

#include "text/fonts.h"
#include "text/letters.h"
#include "text/set_text.h"

#include <functional>

namespace frusta {

using FormulaSetter = std::function<SetText(const Letter&)>;

/// One line: ordered by direction, cut into runs of one script and face, and each run shaped by HarfBuzz.
[[nodiscard]] SetText shaped(std::vector<Letter> letters, Font font, Fonts& fonts,
                             const FormulaSetter& setFormula = {});

} // namespace frusta

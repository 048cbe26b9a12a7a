#pragma once

#include "base/color.h"

namespace frusta {

enum class Font { Regular, Bold, Mono };

struct TextStyle {
    Font font = Font::Regular;
    double size = 14; ///< Pixels to the em.
    Color color;
    bool math = false; ///< Whether `$...$` in the text is mathematics.

    bool operator==(const TextStyle&) const = default;
};

/// The box of some text, from the left end of its baseline.
struct Extent {
    double width = 0;
    double ascent = 0;  ///< Up to the top of what is drawn.
    double descent = 0; ///< Down to the bottom of what is drawn.

    [[nodiscard]] double height() const { return ascent + descent; }
};

} // namespace frusta

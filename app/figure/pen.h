#pragma once

#include "figure/marks.h"
#include "figure/palette.h"
#include "text/typefaces.h"

#include <algorithm>

namespace frusta {

/// What every part of a figure is drawn with.
struct Pen {
    const Palette& palette;
    const Typefaces& typefaces;
    double scale;         ///< Pixels for each unit of the sizes written in this folder.
    Color backing;        ///< Goes behind text that may lie over the picture; clear on a transparent figure.
    double leastText = 0; ///< Pixels. No text is smaller.
    bool math = false;    ///< The scene's key: whether its titles, notes and captions take mathematics.

    [[nodiscard]] TextStyle style(Font font, double size, Color color) const {
        return {font, std::max(size * scale, leastText), color};
    }

    /// For the user's own titles and captions.
    [[nodiscard]] TextStyle prose(Font font, double size, Color color) const {
        return {font, std::max(size * scale, leastText), color, math};
    }

    /// For text that always takes mathematics.
    [[nodiscard]] TextStyle formula(double size, Color color) const {
        return {Font::Regular, std::max(size * scale, leastText), color, true};
    }

    /// Text whose middle is at `center`.
    [[nodiscard]] TextMark centered(std::string text, dvec2 center, const TextStyle& textStyle) const {
        const dvec2 size(typefaces.width(text, textStyle), Typefaces::capHeight(textStyle));
        return {std::move(text), center - size / 2.0, textStyle};
    }
};

} // namespace frusta

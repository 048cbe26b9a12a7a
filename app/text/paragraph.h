#pragma once

#include "text/typefaces.h"

namespace frusta {

/// Text in lines, in pixels from its top left, with y upwards.
struct Paragraph {
    struct Line {
        std::string text; ///< Set alone, it looks as it does here.
        dvec2 start{0};   ///< The left end of its baseline.
    };

    std::vector<Line> lines;
    dvec2 size{0};
};

/// The room of an ordinary line, in ems. One with a tall formula takes more.
struct Leading {
    double above = 1.05;
    double below = 0.33;
};

/// Breaks at new lines and spaces and between Chinese or Japanese letters; within a word only if that is
/// wider than `room`, and never within a formula. Lines that read from the right are flush right.
[[nodiscard]] Paragraph paragraphOf(std::string_view text, const TextStyle& style, double room,
                                    const Typefaces& typefaces, const Leading& leading = {});

/// The height of that paragraph by the embedded fonts alone, so that a layout that leaves room for it, and
/// so every matrix, is the same on every machine.
[[nodiscard]] double heightToReserve(std::string_view text, const TextStyle& style, double room);

} // namespace frusta

#pragma once

#include "text/typefaces.h"

#include <span>

namespace frusta {

/// Texts in rows and columns, in pixels from the top left, with y upwards.
struct TextTable {
    struct Cell {
        dvec2 low;
        dvec2 high;
        dvec2 start; ///< Of its text, which is centred and shares a baseline with its row.
    };

    std::vector<Cell> cells;
    dvec2 size{0};
};

/// `texts` are whole rows. Each column and each row is as large as its largest text, with `pad` on every
/// side.
[[nodiscard]] TextTable textTableOf(std::span<const std::string> texts, std::size_t columns,
                                    const TextStyle& style, dvec2 pad, const Typefaces& typefaces);

} // namespace frusta

#pragma once

#include "base/color.h"

#include <span>
#include <unordered_map>
#include <vector>

namespace frusta {

/// One set of colours for a whole animation, so that a colour is the same in every frame.
class ColorTable {
public:
    void count(std::span<const Color> pixels);
    /// Chooses at most `size` colours from those counted. Common ones, such as flat faces, are kept exactly.
    void choose(std::size_t size);

    [[nodiscard]] const std::vector<Color>& colors() const { return colors_; }
    [[nodiscard]] std::uint8_t indexOf(Color color);

private:
    std::unordered_map<std::uint32_t, double> counts_;
    std::vector<Color> colors_;
    std::vector<std::int16_t> nearest_; ///< For every colour; -1 until it is first asked for.
};

} // namespace frusta

#include "export/cropping.h"

#include "figure/card.h"
#include "scene/cells.h"

#include <algorithm>
#include <cmath>

namespace frusta {

Rect withDrawnPart(Rect drawn, const Figure& figure, Color paper, const Rasteriser& rasterise) {
    constexpr int unseen = 3; // Levels of a channel, such as where the grid fades away.
    const auto isDrawn = [paper](Color pixel) {
        return paper.a == 0 ? pixel.a > unseen
                            : std::max({std::abs(pixel.r - paper.r), std::abs(pixel.g - paper.g),
                                        std::abs(pixel.b - paper.b)}) > unseen;
    };
    int y = figure.size.y;
    rasterise(figure, [&](std::span<const Color> row) {
        --y;
        const auto first = std::ranges::find_if(row, isDrawn);
        if (first == row.end()) {
            return;
        }
        ivec2 low(first - row.begin(), y);
        ivec2 high(std::find_if(row.rbegin(), row.rend(), isDrawn).base() - row.begin(), y + 1);
        if (!drawn.empty()) {
            low = glm::min(low, drawn.origin);
            high = glm::max(high, drawn.end());
        }
        drawn = {low, high - low};
    });
    return drawn;
}

Rect cropAround(const Rect& drawn, ivec2 size) {
    const auto margin = static_cast<int>(std::lround(8 * naturalScale(size)));
    const Rect whole{{0, 0}, size};
    return drawn.empty() ? whole : intersection({drawn.origin - margin, drawn.size + 2 * margin}, whole);
}

Figure croppedTo(const Figure& figure, const Rect& part) {
    Figure cropped{.size = part.size};
    for (const Panel& panel : figure.panels) {
        const Rect cell = intersection(panel.cell, part);
        if (!cell.empty()) {
            Panel& kept = cropped.panels.emplace_back(panel);
            kept.cell = {cell.origin - part.origin, cell.size};
            kept.viewport.origin -= part.origin;
            kept.marks.clear();
            addCard(kept.marks, {panel.marks}, -part.origin);
        }
    }
    return cropped;
}

} // namespace frusta

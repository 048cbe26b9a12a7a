#include "figure/card.h"

#include "base/numbers.h"
#include "base/overloaded.h"

#include <algorithm>

namespace frusta {

void addCard(std::vector<Mark>& marks, const Card& card, dvec2 topLeft) {
    for (Mark mark : card.marks) {
        const auto move = [topLeft](auto&... points) { ((points += topLeft), ...); };
        match(
            mark, [&](LineMark& line) { move(line.from, line.to); },
            [&](BoxMark& box) { move(box.low, box.high); },
            [&](HeadMark& head) { move(head.tip, head.base); }, [&](TextMark& text) { move(text.start); });
        marks.push_back(std::move(mark));
    }
}

void Card::add(const Card& other, dvec2 offset) {
    addCard(marks, other, {offset.x, -offset.y});
    size = glm::max(size, offset + other.size);
}

Card textCard(std::string_view text, const TextStyle& style, double width, const Pen& pen) {
    Card card;
    for (std::string& line : pen.typefaces.wrapped(text, style, width)) {
        card.size = {std::max(card.size.x, pen.typefaces.width(line, style)),
                     card.size.y + 1.38 * style.size};
        card.marks.emplace_back(TextMark{std::move(line), {0, 0.33 * style.size - card.size.y}, style});
    }
    return card;
}

CellTexts numbersOf(const dmat4& matrix) {
    CellTexts cells;
    for (int i = 0; i < 16; ++i) {
        cells[static_cast<std::size_t>(i)] =
            typeset(fixedText(matrix[i % 4][i / 4], 3, noiseOf(matrix, i / 4, i % 4)));
    }
    return cells;
}

CellSet differingCells(const std::optional<dmat4>& a, const std::optional<dmat4>& b) {
    CellSet cells;
    for (int i = 0; i < 16 && a && b; ++i) {
        cells[static_cast<std::size_t>(i)] =
            std::abs((*a)[i % 4][i / 4] - (*b)[i % 4][i / 4]) > 1000 * noiseOf(*a, i / 4, i % 4);
    }
    return cells;
}

Card matrixCard(std::string_view name, const CellTexts& cells, bool formulas, CellSet marked,
                const Pen& pen) {
    const Palette& palette = pen.palette;
    const double unit = pen.scale;
    const double pitch = 21 * unit;
    const double height = 4 * pitch + 4 * unit;
    const TextStyle bold = pen.style(Font::Bold, 17, palette.ink);
    TextStyle style = pen.style(formulas ? Font::Regular : Font::Mono, formulas ? 15 : 14, palette.ink);
    Card card;
    const std::string lead = name.empty() ? "" : fmt::format("{} = ", name);
    card.marks.emplace_back(TextMark{lead, {0, -(height + Typefaces::capHeight(bold)) / 2}, bold});
    const double left = name.empty() ? 0 : std::max(pen.typefaces.width(lead, bold), 36 * unit) + 2 * unit;
    double x = left + 4 * unit;
    for (std::size_t column = 0; column < 4; ++column) {
        double width = formulas ? 0 : pen.typefaces.width("−0.000", style);
        for (std::size_t i = column; i < 16; i += 4) {
            width = std::max(width, pen.typefaces.width(cells[i], style));
        }
        const double pad = (formulas ? 8 : 5.5) * unit;
        double top = -2 * unit;
        for (std::size_t i = column; i < 16; i += 4, top -= pitch) {
            if (marked[i]) {
                card.marks.emplace_back(BoxMark{{x + unit, top - pitch + unit},
                                                {x + width + 2 * pad - unit, top - unit},
                                                4 * unit,
                                                faded(palette.glow, 0.28)});
            }
            style.color = marked[i] ? palette.highlight
                                    : (cells[i] == "0" || cells[i] == "0.000" ? palette.faint : palette.ink);
            const double spare = width - pen.typefaces.width(cells[i], style);
            card.marks.emplace_back(TextMark{
                cells[i],
                {x + pad + (formulas ? spare / 2 : spare), top - (pitch + Typefaces::capHeight(style)) / 2},
                style});
        }
        x += width + 2 * pad;
    }
    card.size = {x + 5 * unit, height};
    for (const auto& [side, serif] : {std::pair(left, 5 * unit), std::pair(card.size.x, -5 * unit)}) {
        card.marks.emplace_back(LineMark{{side, 0}, {side, -height}, 1.3 * unit, palette.ink});
        for (const double y : {0.0, -height}) {
            card.marks.emplace_back(LineMark{{side, y}, {side + serif, y}, 1.3 * unit, palette.ink});
        }
    }
    return card;
}

} // namespace frusta

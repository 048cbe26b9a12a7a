#include "text/text_table.h"

#include <algorithm>

namespace frusta {

TextTable textTableOf(std::span<const std::string> texts, std::size_t columns, const TextStyle& style,
                      dvec2 pad, const Typefaces& typefaces) {
    std::vector<double> widths(columns);
    std::vector<Extent> rows(texts.size() / columns, {0, 0.85 * style.size, 0.25 * style.size});
    for (std::size_t i = 0; i < texts.size(); ++i) {
        const Extent extent = typefaces.extent(texts[i], style);
        widths[i % columns] = std::max(widths[i % columns], extent.width + 2 * pad.x);
        Extent& row = rows[i / columns];
        row = {0, std::max(row.ascent, extent.ascent), std::max(row.descent, extent.descent)};
    }
    TextTable table;
    for (const Extent& row : rows) {
        const double top = -table.size.y;
        table.size = {0, table.size.y + row.height() + 2 * pad.y};
        for (const double width : widths) {
            const double left = table.size.x;
            const double indent = (width - typefaces.width(texts[table.cells.size()], style)) / 2;
            table.size.x += width;
            table.cells.push_back(
                {{left, -table.size.y}, {table.size.x, top}, {left + indent, top - pad.y - row.ascent}});
        }
    }
    return table;
}

} // namespace frusta

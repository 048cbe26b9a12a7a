#include "figure/compose.h"

#include "figure/margins.h"
#include "figure/view_panel.h"

#include <cmath>

namespace frusta {
namespace {

constexpr Color clear{0, 0, 0, 0};

void addSeparators(Panel& panel, const Rect& cell, ivec2 figureSize, const Pen& pen) {
    const double width = std::max(1.0, std::round(pen.scale));
    const Color color = mixed(pen.palette.rule, pen.palette.faint, 0.5);
    const dvec2 low(panel.cell.origin);
    const dvec2 high(panel.cell.end());
    if (panel.cell.end().x == cell.end().x && cell.end().x < figureSize.x) {
        panel.marks.emplace_back(BoxMark{{high.x - width, low.y}, high, 0, color});
    }
    if (panel.cell.origin.y == cell.origin.y && cell.origin.y > 0) {
        panel.marks.emplace_back(BoxMark{low, {high.x, low.y + width}, 0, color});
    }
}

} // namespace

Figure figureOf(const Scene& scene, const Survey& survey, const FigureOptions& options,
                const Typefaces& typefaces) {
    const Arrangement& arrangement = survey.arrangement;
    Look look = scene.look;
    look.theme = options.theme.value_or(look.theme);
    const Palette& palette = paletteOf(look.theme);
    const Color paper = options.transparent ? clear : palette.paper;
    const Pen pen{palette, typefaces,
                  options.scale.value_or(naturalScale(arrangement.size)) * scene.look.labelSize,
                  faded(paper, 0.85), options.leastText};
    const Finish finish{look, options.bare, options.transparent};
    const auto blank = [paper](const Rect& area) { return Panel{area, area, paper, paper}; };
    const std::vector<Rect> cells = cellsOf(scene, arrangement);
    Figure figure{.size = arrangement.size, .handles = std::vector<std::vector<Handle>>(scene.views.size())};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        std::vector<Panel> parts{blank(cells[i])};
        if (const std::size_t view = arrangement.only.value_or(i); view < scene.views.size()) {
            const Shot& shot = survey.shots[view];
            parts[0] = {shot.cell, shot.viewport,
                        options.transparent || options.bare ? paper : palette.surround, paper};
            figure.handles[view] = drawView(
                parts[0], {scene, survey, view, finish, options.litView, options.litKey, options.covered},
                pen);
            if (!shot.margin.empty()) {
                addMargin(parts.emplace_back(blank(shot.margin)).marks, scene, survey, view, pen);
            }
        }
        for (Panel& panel : parts) {
            if (!options.bare) {
                addSeparators(panel, cells[i], figure.size, pen);
            }
            figure.panels.push_back(std::move(panel));
        }
    }
    if (const Rect strip = captionStrip(scene, arrangement); !strip.empty()) {
        addCaption(figure.panels.emplace_back(blank(strip)).marks, scene.caption, strip, pen);
    }
    return figure;
}

} // namespace frusta

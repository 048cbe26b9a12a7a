#include "figure/compose.h"

#include "figure/captions.h"
#include "figure/margins.h"
#include "figure/view_panel.h"

#include <cmath>

namespace frusta {
namespace {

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

/// A thin line just inside a viewport that does not fill its cell, under the panel's other marks.
void addFrame(Panel& panel, const Pen& pen) {
    const Rect visible = intersection(panel.viewport, panel.cell);
    if (visible == panel.cell || visible.empty()) {
        return;
    }
    const double width = std::max(1.0, std::round(pen.scale));
    const Color color = pen.palette.faint;
    const dvec2 low(panel.viewport.origin);
    const dvec2 high(panel.viewport.end());
    panel.marks.insert(panel.marks.begin(), {BoxMark{low, {high.x, low.y + width}, 0, color},
                                             BoxMark{{low.x, high.y - width}, high, 0, color},
                                             BoxMark{low, {low.x + width, high.y}, 0, color},
                                             BoxMark{{high.x - width, low.y}, high, 0, color}});
}

void drawCardView(Panel& panel, const Scene& scene, const Survey& survey, std::size_t view, const Pen& pen) {
    if (scene.look.labels) {
        addName(panel.marks, survey.shots[view], pen);
    }
    addCellCard(panel.marks, scene, survey, view, pen);
}

} // namespace

Color paperOf(const Scene& scene, const FigureOptions& options) {
    return options.transparent ? Color{0, 0, 0, 0}
                               : paletteOf(options.theme.value_or(scene.look.theme)).paper;
}

Figure figureOf(const Scene& scene, const Survey& survey, const FigureOptions& options,
                const Typefaces& typefaces) {
    const Arrangement& arrangement = survey.arrangement;
    Look look = scene.look;
    look.theme = options.theme.value_or(look.theme);
    const Palette& palette = paletteOf(look.theme);
    const Color paper = paperOf(scene, options);
    const Pen pen{palette,
                  typefaces,
                  options.scale.value_or(naturalScale(arrangement.size)) * scene.look.labelSize,
                  faded(paper, 0.85),
                  options.leastText,
                  scene.math};
    const Finish finish{look, options.bare, options.transparent};
    const auto blank = [paper](const Rect& area) { return Panel{area, area, paper, paper}; };
    const std::vector<Rect> cells = cellsOf(scene, arrangement);
    Figure figure{.size = arrangement.size, .handles = std::vector<std::vector<Handle>>(scene.views.size())};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        std::vector<Panel> parts{blank(cells[i])};
        if (const std::size_t view = arrangement.only.value_or(i); view < scene.views.size()) {
            const Shot& shot = survey.shots[view];
            parts[0] = blank(shot.cell);
            if (shot.view.card != CellCard::None) {
                drawCardView(parts[0], scene, survey, view, pen);
            } else {
                parts[0].viewport = shot.viewport;
                figure.handles[view] = drawView(
                    parts[0], {scene, survey, view, finish, options.litView, options.litKey, options.covered},
                    pen);
            }
            if (!options.bare) {
                addFrame(parts[0], pen);
            }
            if (!shot.margin.empty()) {
                addMargin(parts.emplace_back(blank(shot.margin)).marks, scene, survey, view, pen);
            }
        }
        for (Panel& panel : parts) {
            if (!options.bare && options.separators) {
                addSeparators(panel, cells[i], figure.size, pen);
            }
            figure.panels.push_back(std::move(panel));
        }
    }
    if (const Rect strip = captionStrip(scene, arrangement); !strip.empty()) {
        addCaption(figure.panels.emplace_back(blank(strip)).marks, scene, arrangement, pen);
    }
    if (const Rect strip = headingStrip(scene, arrangement); !strip.empty()) {
        Panel& panel = figure.panels.emplace_back(blank(strip));
        addHeading(panel.marks, scene, arrangement, pen);
        if (options.separators && cells.size() > 1) {
            addSeparators(panel, strip, figure.size, pen);
        }
    }
    return figure;
}

} // namespace frusta

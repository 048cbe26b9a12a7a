#include "figure/compose.h"

#include "figure/captions.h"
#include "figure/grid.h"
#include "figure/solids.h"

#include <cmath>

namespace frusta {
namespace {

constexpr Color clear{0, 0, 0, 0};

double scaleFor(ivec2 size) {
    return std::max(0.75, std::sqrt(static_cast<double>(size.x) * size.y / (1280.0 * 720.0)));
}

void addSeparators(Panel& panel, ivec2 figureSize, const Pen& pen) {
    const double width = std::max(1.0, std::round(pen.scale));
    const Color color = mixed(pen.palette.rule, pen.palette.faint, 0.5);
    const dvec2 low(panel.cell.origin);
    const dvec2 high(panel.cell.end());
    if (panel.cell.end().x < figureSize.x) {
        panel.marks.emplace_back(BoxMark{{high.x - width, low.y}, high, 0, color});
    }
    if (panel.cell.origin.y > 0) {
        panel.marks.emplace_back(BoxMark{low, {high.x, low.y + width}, 0, color});
    }
}

void addView(Panel& panel, const Survey& survey, std::size_t view, const Look& look, bool bare,
             const Pen& pen) {
    const Shot& shot = survey.shots[view];
    const World& world = *survey.world;
    panel.viewport = shot.viewport;
    panel.picture.solids = solidsOf(world, shot, look.edges && !bare, pen);
    if (bare) {
        return;
    }
    if (look.grid && !survey.diagnoses[view].blank) {
        panel.picture.backdrop = gridOf(*shot.clipFromWorld(), shot.viewport, world.bounds, pen);
    }
    if (look.axes) {
        addAxes(panel.marks, shot, pen);
    }
    if (look.labels) {
        addTitle(panel.marks, shot, pen);
    }
    addDiagnosis(panel.marks, shot.cell, survey.diagnoses[view], pen);
}

} // namespace

Figure figureOf(const Scene& scene, const Survey& survey, const FigureOptions& options,
                const Typefaces& typefaces) {
    const Arrangement& arrangement = survey.arrangement;
    const Palette& palette = paletteOf(scene.look.theme);
    const Color paper = options.transparent ? clear : palette.paper;
    const Pen pen{palette, typefaces,
                  options.scale.value_or(scaleFor(arrangement.size)) * scene.look.labelSize,
                  faded(paper, 0.85)};
    const std::vector<Rect> cells = cellsOf(arrangement.only ? ivec2(1) : layoutOf(scene), arrangement.size);
    Figure figure{.size = arrangement.size};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        Panel panel{.cell = cells[i],
                    .viewport = cells[i],
                    .surround = options.transparent || options.bare ? paper : palette.surround,
                    .background = paper};
        if (const std::size_t view = arrangement.only.value_or(i); view < scene.views.size()) {
            addView(panel, survey, view, scene.look, options.bare, pen);
        }
        if (!options.bare) {
            addSeparators(panel, figure.size, pen);
        }
        figure.panels.push_back(std::move(panel));
    }
    return figure;
}

} // namespace frusta

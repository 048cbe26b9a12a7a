#include "editor/export_changes.h"

#include "base/numbers.h"
#include "base/text.h"
#include "scene/links.h"
#include "scene/supplied_arguments.h"
#include "text/letters.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace frusta {

std::vector<std::string> changesInFigure(const Scene& scene, const std::vector<Rect>& cells,
                                         const Arrangement& figure) {
    struct Alike {
        std::string change;
        std::vector<std::string_view> views;
    };
    std::vector<Alike> sets;
    const std::vector<Shot> exported = shotsOf(scene, figure);
    for (std::size_t i = 0; i < std::min(cells.size(), exported.size()); ++i) {
        std::vector<std::string> parts;
        for (const auto& [key, from, to] :
             changesBetween(shotOf(scene.views[i], cells[i]).used, exported[i].used)) {
            parts.push_back(fmt::format("{} {} → {}", key, typeset(from), typeset(to)));
        }
        if (figure.shows(i) && scene.views[i].card == CellCard::None && !parts.empty()) {
            const std::string change = fmt::format("{}", fmt::join(parts, ", "));
            const auto same = std::ranges::find(sets, change, &Alike::change);
            (same != sets.end() ? *same : sets.emplace_back(Alike{change}))
                .views.emplace_back(scene.views[i].name);
        }
    }
    std::vector<std::string> changes;
    changes.reserve(sets.size());
    for (const Alike& alike : sets) {
        changes.push_back(fmt::format("{}: {}", isolated(listed(alike.views, "and")), alike.change));
    }
    return changes;
}

void keepMatricesInFigure(Scene& scene, const std::vector<Rect>& cells, const Arrangement& figure) {
    const Scene before = scene;
    for (std::size_t i = 0; i < std::min(cells.size(), scene.views.size()); ++i) {
        if (figure.shows(i)) {
            keepProjection(scene.views[i], shotOf(before.views[i], cells[i]));
        }
    }
    followLinks(before, scene);
}

} // namespace frusta

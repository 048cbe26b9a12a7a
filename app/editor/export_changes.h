#pragma once

#include "scene/shot.h"

// A figure seldom has the window's shape, and under `expand` another shape gives another P. `cells` are those
// that the views have on screen.
namespace frusta {

/// Such as "front and top: left −4 → −5.3, right 4 → 5.3", one for each set of views that change alike.
[[nodiscard]] std::vector<std::string> changesInFigure(const Scene& scene, const std::vector<Rect>& cells,
                                                       const Arrangement& figure);

/// Makes the views of the figure keep the P that they have on screen.
void keepMatricesInFigure(Scene& scene, const std::vector<Rect>& cells, const Arrangement& figure);

} // namespace frusta

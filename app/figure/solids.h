#pragma once

#include "figure/figure.h"
#include "figure/pen.h"
#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

/// `instance`, with its mesh taken to the world by `worldFromMesh`, as `shot` sees it.
[[nodiscard]] Solid solidOf(const Instance& instance, const dmat4& worldFromMesh, const Shot& shot,
                            bool edges, const Pen& pen);

/// Every object that can be drawn; none if the shot has no matrices.
[[nodiscard]] std::vector<Solid> solidsOf(const World& world, const Shot& shot, bool edges, const Pen& pen);

} // namespace frusta

#pragma once

#include "figure/sketch.h"
#include "scene/anchors.h"

namespace frusta {

[[nodiscard]] Color colorOf(const Tint& tint, const Palette& palette);

/// Draws the scene's annotations that belong in the view `shot`. `sketch` is in the scene's space; without
/// one, only those that lie wholly in the cell are drawn. Returns what the mouse can take hold of, apart from
/// their words.
std::vector<Handle> drawAnnotations(const Scene& scene, const Shot& shot, const Locator& locator,
                                    const std::optional<Sketch>& sketch, Annotations& annotations);

/// Writes each object's label above it. `solids` are those of the instances that have bounds.
void labelObjects(const World& world, std::span<const Solid> solids, Annotations& annotations);

} // namespace frusta

#pragma once

#include "figure/sketch.h"
#include "scene/shot.h"
#include "scene/world.h"

// Constructions that explain a view. Each needs a shot that has its matrices.

namespace frusta {

/// The vanishing points and the horizon. Returns the lines that converge on them, to go behind the objects.
[[nodiscard]] std::vector<Stroke> drawVanishingPoints(const World& world, const Shot& shot,
                                                      Annotations& annotations);

/// The bounding box, its sphere, and the numbers that framing takes from them.
void drawFraming(const Sketch& scene, const Box& bounds, const dmat4& worldFromScene);

/// A, B, C at the corners of the polygons that ask for it.
void letterCorners(const Sketch& sketch, const World& world);

} // namespace frusta

#pragma once

#include "scene/scene.h"

// Annotations name views and objects. These keep those names true.

namespace frusta {

/// Carries new names to the annotations, and removes those whose view or anchor is gone. One on a corner that
/// a new shape lacks stays where that corner was.
void followAnnotations(const Scene& before, Scene& after);

/// Throws a SceneFlaw for an annotation that names nothing, and for annotations and labels past a limit.
void checkAnnotations(const Scene& scene);

} // namespace frusta

#pragma once

#include "scene/shot.h"

// Changes to the list of views. Those that add one return its place, and let the layout grow.

namespace frusta {

std::size_t addView(Scene& scene);
std::size_t duplicateView(Scene& scene, std::size_t view);
/// Beside `view`, which keeps the P that it has in `arrangement`. If it has an observer already, returns
/// that.
std::size_t addObserver(Scene& scene, std::size_t view, const Arrangement& arrangement);

/// Turns an observer to the textbooks' diagram: parallel, with the observed camera looking to the right.
void observeSideOn(Scene& scene, std::size_t observer, const Arrangement& arrangement);
void removeView(Scene& scene, std::size_t view);
/// A view that is called after a projection, such as "cabinet2", takes the name of the one it has been given.
void followPresetName(Scene& scene, std::size_t view, std::size_t preset);

/// Adds views, or drops the last ones, until they fill `layout`.
void fillLayout(Scene& scene, ivec2 layout);

/// Whether the parallel views that are locked to an axis show the camera of `view`.
[[nodiscard]] bool axisViewsShow(const Scene& scene, std::size_t view);
/// Makes them show it, with room for its eye, or stop showing it.
void showInAxisViews(Scene& scene, std::size_t view, bool show);

} // namespace frusta

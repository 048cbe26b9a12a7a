#pragma once

#include "scene/scene.h"

namespace frusta {

/// The colours of a theme, for the views and the window alike.
struct Palette {
    Color paper;    ///< Behind a picture.
    Color surround; ///< Behind the panels of the window.
    Color rule;     ///< Separators and borders.
    Color grid;
    Color ink;
    Color muted;
    Color faint;
    Color edge;   ///< Outlines on solid objects.
    Color object; ///< For an object without a colour.
    Color accent;
    Color highlight;
    Color glow;  ///< Goes, faded, behind what is highlighted.
    Color trace; ///< The traced point and its projector.
    Color good;
    Color error;
    std::array<Color, 3> axes; ///< x, y and z.
};

[[nodiscard]] const Palette& paletteOf(Theme theme);

} // namespace frusta

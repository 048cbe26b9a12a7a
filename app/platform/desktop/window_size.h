#pragma once

#include "platform/platform.h"

namespace frusta {

/// At a content scale of 1.
inline constexpr ivec2 smallestWindow(640, 480);

/// A monitor, in the coordinates that windows are sized in.
struct Screen {
    dvec2 room{infinity};
    double scale = 1;
    bool scalesFramebuffer = false; ///< As Wayland and macOS do; X11 and Windows size windows in pixels.

    [[nodiscard]] double coordinatesPerUnit() const { return scalesFramebuffer ? 1 : scale; }
};

[[nodiscard]] ivec2 leastSizeOn(const Screen& screen);
[[nodiscard]] ivec2 openingSizeOn(const Screen& screen, const WindowWish& wish);

} // namespace frusta

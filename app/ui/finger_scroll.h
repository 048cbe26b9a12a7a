#pragma once

#include "platform/input.h"

namespace frusta::ui {

/// A finger that moves up or down on a panel scrolls it, whatever it came down on.
class FingerScroll {
public:
    /// Call it at the start of a frame.
    void follow(const FrameInput& input);

private:
    bool decided_ = false;
    unsigned window_ = 0; ///< The one that is being scrolled.
    float startedAt_ = 0;
};

} // namespace frusta::ui

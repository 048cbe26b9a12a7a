#pragma once

#include "platform/desktop/window_size.h"

struct GLFWmonitor;

// GLFW must have been started for all of these.
namespace frusta {

/// Whether a window's coordinates are other than its pixels.
[[nodiscard]] bool framebuffersAreScaled();

/// The monitor that a new window appears on. Where that cannot be known, the one with the least room.
[[nodiscard]] Screen openingScreen();

/// The monitor that shows the middle of the window; null if there is none.
[[nodiscard]] GLFWmonitor* monitorUnder(GLFWwindow* window);

} // namespace frusta

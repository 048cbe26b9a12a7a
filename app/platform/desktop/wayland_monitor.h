#pragma once

#include <span>

struct GLFWmonitor;
struct GLFWwindow;

namespace frusta {

/// Wayland tells no window where it is, and GLFW keeps to itself which outputs it has entered. So this lays
/// one clear pixel over the middle of the window, and asks about that. Null if no answer comes.
[[nodiscard]] GLFWmonitor* waylandMonitorUnder(GLFWwindow* window, std::span<GLFWmonitor*> monitors);

} // namespace frusta

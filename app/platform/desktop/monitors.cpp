#include "platform/desktop/monitors.h"

#include "platform/desktop/wayland_monitor.h"

#include <GLFW/glfw3.h>

#include <span>

namespace frusta {
namespace {

bool onWayland() {
#ifdef GLFW_PLATFORM_WAYLAND
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
    return false;
#endif
}

std::span<GLFWmonitor*> allMonitors() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return {monitors, static_cast<std::size_t>(count)};
}

Rect workAreaOf(GLFWmonitor* monitor) {
    Rect area;
    glfwGetMonitorWorkarea(monitor, &area.origin.x, &area.origin.y, &area.size.x, &area.size.y);
    return area;
}

Screen screenOf(GLFWmonitor* monitor) {
    float scale = 1;
    glfwGetMonitorContentScale(monitor, nullptr, &scale);
    const Rect area = workAreaOf(monitor);
    Screen screen{.room = area.empty() ? dvec2(infinity) : dvec2(area.size),
                  .scale = scale,
                  .scalesFramebuffer = framebuffersAreScaled()};
    if (onWayland()) {
        // There the work area is the whole monitor, panels included, and in pixels.
        constexpr double panelHeight = 32;
        screen.room = screen.room / screen.scale - dvec2(0, panelHeight);
    }
    return screen;
}

} // namespace

bool framebuffersAreScaled() {
#ifdef __APPLE__
    return true;
#else
    return onWayland();
#endif
}

Screen openingScreen() {
    const std::span<GLFWmonitor*> monitors = allMonitors();
    Screen screen = monitors.empty() ? Screen() : screenOf(monitors[0]);
    for (GLFWmonitor* monitor : monitors) {
        if (onWayland() && screenOf(monitor).room.y < screen.room.y) {
            screen = screenOf(monitor);
        }
    }
    return screen;
}

GLFWmonitor* monitorUnder(GLFWwindow* window) {
    if (onWayland()) {
        GLFWmonitor* found = waylandMonitorUnder(window, allMonitors());
        return found != nullptr ? found : glfwGetPrimaryMonitor();
    }
    Rect place;
    glfwGetWindowPos(window, &place.origin.x, &place.origin.y);
    glfwGetWindowSize(window, &place.size.x, &place.size.y);
    for (GLFWmonitor* monitor : allMonitors()) {
        if (workAreaOf(monitor).contains(place.center())) {
            return monitor;
        }
    }
    return glfwGetPrimaryMonitor();
}

} // namespace frusta

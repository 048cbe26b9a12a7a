#pragma once

#include "platform/input.h"

#include <functional>

struct GLFWwindow;

namespace frusta {

/// Turns a GLFW window's callbacks into events.
class GlfwEvents {
public:
    GlfwEvents(GLFWwindow* window, InputQueue& queue);
    GlfwEvents(const GlfwEvents&) = delete;
    GlfwEvents& operator=(const GlfwEvents&) = delete;
    ~GlfwEvents();

    /// Sleeps until there is an event, or until `deadline`, which may be infinite. Windows does not return
    /// from that while the window is being resized, so `meanwhile`, if there is one, is called to draw it.
    void waitUntil(double deadline, std::function<void()> meanwhile);

private:
    static void push(GLFWwindow* window, Event event);

    GLFWwindow* window_;
    InputQueue& queue_;
    std::function<void()> meanwhile_;

    std::optional<double> lookedAt_; ///< When the queue was last seen empty; nothing while it is watched.
};

} // namespace frusta

#pragma once

#include "platform/input.h"

struct GLFWwindow;

namespace frusta {

/// Turns a GLFW window's callbacks into events.
class GlfwEvents {
public:
    GlfwEvents(GLFWwindow* window, InputQueue& queue);
    GlfwEvents(const GlfwEvents&) = delete;
    GlfwEvents& operator=(const GlfwEvents&) = delete;
    ~GlfwEvents();

    /// Sleeps until there is an event, or until `deadline`, which may be infinite.
    void waitUntil(double deadline);

private:
    static void push(GLFWwindow* window, Event event);

    GLFWwindow* window_;
    InputQueue& queue_;

    std::optional<double> lookedAt_; ///< When the queue was last seen empty; nothing while it is watched.
};

} // namespace frusta

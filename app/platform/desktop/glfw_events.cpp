#include "platform/desktop/glfw_events.h"

#include "platform/desktop/monitors.h"

#include <GLFW/glfw3.h>

#include <cctype>
#include <cmath>
#include <utility>

namespace frusta {
namespace {

static_assert(key::escape == GLFW_KEY_ESCAPE && key::end == GLFW_KEY_END && key::function(1) == GLFW_KEY_F1 &&
              key::firstModifier == GLFW_KEY_LEFT_SHIFT);
static_assert(modifier::shift == GLFW_MOD_SHIFT && modifier::super == GLFW_MOD_SUPER);
static_assert(static_cast<int>(event::Action::Repeat) == GLFW_REPEAT);

/// GLFW names keys by their place on a US keyboard; Ctrl+Z should be the key that prints Z.
int keyByLayout(int code, int scancode) {
    switch (code) {
    case GLFW_KEY_KP_ADD: return '+';
    case GLFW_KEY_KP_SUBTRACT: return '-';
    case GLFW_KEY_KP_ENTER: return key::enter;
    default: break;
    }
    const char* name =
        code > GLFW_KEY_SPACE && code < GLFW_KEY_ESCAPE ? glfwGetKeyName(code, scancode) : nullptr;
    if (name == nullptr || name[0] == '\0' || name[1] != '\0') {
        return code;
    }
    // A French keyboard has its digits under Shift, and its minus on the 6.
    const bool digit = code >= GLFW_KEY_0 && code <= GLFW_KEY_9 && name[0] != '-' && name[0] != '+';
    return digit ? code : (name[0] == '=' ? '+' : std::toupper(static_cast<unsigned char>(name[0])));
}

dvec2 pixelsPerCoordinate(GLFWwindow* window) {
    ivec2 size(1);
    ivec2 pixels(1);
    if (framebuffersAreScaled()) {
        glfwGetWindowSize(window, &size.x, &size.y);
        glfwGetFramebufferSize(window, &pixels.x, &pixels.y);
    }
    return dvec2(pixels) / dvec2(glm::max(size, 1));
}

} // namespace

void GlfwEvents::push(GLFWwindow* window, Event event) {
    auto* self = static_cast<GlfwEvents*>(glfwGetWindowUserPointer(window));
    if (self == nullptr) {
        return;
    }
    if (auto* button = std::get_if<event::Button>(&event)) {
        button->latest = glfwGetTime();
        button->earliest = self->lookedAt_.value_or(button->latest);
    }
    const bool redraw = std::holds_alternative<event::Redraw>(event);
    self->queue_.push(std::move(event));
    // A frame may itself bring about such an event.
    if (auto draw = redraw ? std::exchange(self->meanwhile_, nullptr) : nullptr) {
        draw();
        self->meanwhile_ = std::move(draw);
    }
}

GlfwEvents::GlfwEvents(GLFWwindow* window, InputQueue& queue) : window_(window), queue_(queue) {
    glfwSetWindowUserPointer(window, this);
    glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) {
        push(w, event::Move{dvec2(x, y) * pixelsPerCoordinate(w)});
    });
    glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
        if (entered == GLFW_FALSE) {
            push(w, event::Move());
        }
    });
    glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int mods) {
        if (button <= GLFW_MOUSE_BUTTON_MIDDLE) {
            push(w, event::Button{static_cast<std::size_t>(button), action == GLFW_PRESS,
                                  static_cast<Modifiers>(mods)});
        }
    });
    glfwSetScrollCallback(window, [](GLFWwindow* w, double, double y) { push(w, event::Wheel{y}); });
    glfwSetKeyCallback(window, [](GLFWwindow* w, int code, int scancode, int action, int mods) {
        push(w, event::Key{keyByLayout(code, scancode), static_cast<event::Action>(action),
                           static_cast<Modifiers>(mods)});
    });
    glfwSetCharCallback(window, [](GLFWwindow* w, unsigned code) { push(w, event::Character{code}); });
    glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
        if (count > 0) {
            push(w, event::Drop{pathFromUtf8(paths[0])});
        }
    });
    glfwSetWindowFocusCallback(window, [](GLFWwindow* w, int focused) {
        if (focused == GLFW_FALSE) {
            push(w, event::FocusLost());
        }
    });
    glfwSetWindowCloseCallback(window, [](GLFWwindow* w) { push(w, event::Close()); });
    glfwSetWindowIconifyCallback(window, [](GLFWwindow* w, int) { push(w, event::Redraw()); });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { push(w, event::Redraw()); });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { push(w, event::Redraw()); });
    glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { push(w, event::Redraw()); });
}

GlfwEvents::~GlfwEvents() {
    glfwSetWindowUserPointer(window_, nullptr);
}

void GlfwEvents::waitUntil(double deadline, std::function<void()> meanwhile) {
    meanwhile_ = std::move(meanwhile);
    glfwPollEvents();
    lookedAt_.reset();
    for (double remaining = deadline - glfwGetTime(); !queue_.pending() && remaining > 0;
         remaining = deadline - glfwGetTime()) {
        std::isinf(remaining) ? glfwWaitEvents() : glfwWaitEventsTimeout(remaining);
    }
    lookedAt_ = glfwGetTime();
    meanwhile_ = nullptr;
}

} // namespace frusta

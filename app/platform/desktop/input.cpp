#include "platform/desktop/input.h"

#include "base/overloaded.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>
#include <cctype>

namespace frusta::ui {
namespace {

/// The keys that text fields use.
constexpr std::array<std::pair<int, ImGuiKey>, 17> editingKeys{{{GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
                                                                {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
                                                                {GLFW_KEY_UP, ImGuiKey_UpArrow},
                                                                {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
                                                                {GLFW_KEY_HOME, ImGuiKey_Home},
                                                                {GLFW_KEY_END, ImGuiKey_End},
                                                                {GLFW_KEY_DELETE, ImGuiKey_Delete},
                                                                {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
                                                                {GLFW_KEY_ENTER, ImGuiKey_Enter},
                                                                {GLFW_KEY_KP_ENTER, compat::keypadEnter},
                                                                {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
                                                                {'A', ImGuiKey_A},
                                                                {'C', ImGuiKey_C},
                                                                {'V', ImGuiKey_V},
                                                                {'X', ImGuiKey_X},
                                                                {'Y', ImGuiKey_Y},
                                                                {'Z', ImGuiKey_Z}}};

/// GLFW names keys by their place on a US keyboard; Ctrl+Z should be the key that prints Z.
int keyByLayout(int key, int scancode) {
    if (key == GLFW_KEY_KP_ADD || key == GLFW_KEY_KP_SUBTRACT) {
        return key == GLFW_KEY_KP_ADD ? '+' : '-';
    }
    const char* name =
        key > GLFW_KEY_SPACE && key < GLFW_KEY_ESCAPE ? glfwGetKeyName(key, scancode) : nullptr;
    if (name == nullptr || name[0] == '\0' || name[1] != '\0') {
        return key;
    }
    return name[0] == '=' ? '+' : std::toupper(static_cast<unsigned char>(name[0]));
}

} // namespace

void Input::push(GLFWwindow* window, Event event) {
    if (auto* input = static_cast<Input*>(glfwGetWindowUserPointer(window))) {
        input->events_.push_back(std::move(event));
    }
}

Input::Input(GLFWwindow* window) : window_(window) {
    glfwSetWindowUserPointer(window, this);
    glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) {
        push(w, Move{{static_cast<float>(x), static_cast<float>(y)}});
    });
    glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
        if (entered == GLFW_FALSE) {
            push(w, Move{compat::PointerState().position});
        }
    });
    glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int) {
        if (button <= GLFW_MOUSE_BUTTON_MIDDLE) {
            push(w, Button{button, action == GLFW_PRESS});
        }
    });
    glfwSetScrollCallback(window,
                          [](GLFWwindow* w, double, double y) { push(w, Wheel{static_cast<float>(y)}); });
    glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int scancode, int action, int mods) {
        // Repeats must not pile up behind slow frames and run on after the key is let go.
        const auto* input = static_cast<Input*>(glfwGetWindowUserPointer(w));
        if (action != GLFW_REPEAT || (input != nullptr && !input->pending())) {
            push(w, Key{keyByLayout(key, scancode), action, mods});
        }
    });
    glfwSetCharCallback(window, [](GLFWwindow* w, unsigned code) { push(w, Character{code}); });
    glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
        if (count > 0) {
            push(w, pathFromUtf8(paths[0]));
        }
    });
    glfwSetWindowCloseCallback(window, [](GLFWwindow* w) { push(w, Close()); });
    glfwSetWindowIconifyCallback(window, [](GLFWwindow* w, int) { push(w, Redraw()); });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { push(w, Redraw()); });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { push(w, Redraw()); });
    glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { push(w, Redraw()); });
}

Input::~Input() {
    glfwSetWindowUserPointer(window_, nullptr);
}

void Input::apply(const Key& key, FrameInput& input) {
    // On X11 a modifier's own event carries the state from before it.
    const auto held = [&key](int mod, int left, int right) {
        return key.key == left || key.key == right ? key.action != GLFW_RELEASE : (key.mods & mod) != 0;
    };
    pointer_.ctrl = held(GLFW_MOD_CONTROL, GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL);
    pointer_.shift = held(GLFW_MOD_SHIFT, GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT);
    pointer_.alt = held(GLFW_MOD_ALT, GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT);
    pointer_.super = held(GLFW_MOD_SUPER, GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER);
    const auto* editing = std::ranges::find(editingKeys, key.key, &std::pair<int, ImGuiKey>::first);
    if (editing != editingKeys.end()) {
        compat::setKey(editing->second, key.action != GLFW_RELEASE);
    }
    const bool ctrl = pointer_.ctrl || (pointer_.super && ImGui::GetIO().ConfigMacOSXBehaviors);
    const bool repeats = ctrl && (key.key == 'Z' || key.key == 'Y');
    if (!pointer_.alt && (key.action == GLFW_PRESS || (key.action == GLFW_REPEAT && repeats))) {
        input.chord = {key.key == GLFW_KEY_KP_ENTER ? GLFW_KEY_ENTER : key.key, ctrl,
                       pointer_.shift && key.key != '+'};
    }
}

FrameInput Input::deliver(ImVec2 pixelsPerUnit) {
    FrameInput input;
    // A frame takes one press or release, or a run of one kind of the events that add up.
    for (std::optional<std::size_t> kind;
         !events_.empty() && kind.value_or(events_[0].index()) == events_[0].index();) {
        const Event event = std::move(events_.front());
        events_.pop_front();
        kind = event.index();
        match(
            event,
            [&](const Move& move) {
                const bool dragging = std::ranges::count(pointer_.buttons, true) > 0;
                if (ImGui::IsMousePosValid(&move.position)) {
                    pointer_.position = {move.position.x * pixelsPerUnit.x,
                                         move.position.y * pixelsPerUnit.y};
                } else if (!dragging) {
                    pointer_.position = move.position;
                }
            },
            [&](const Button& button) { pointer_.buttons[button.index] = button.down; },
            [](const Wheel& wheel) { compat::addWheel(wheel.steps); },
            [&](const Key& key) { apply(key, input); },
            [](const Character& character) { ImGui::GetIO().AddInputCharacter(character.code); },
            [&](const Path& path) { input.dropped = path; }, [&](Close) { input.closeRequested = true; },
            [&](Redraw) { input.disturbed = true; });
        if (std::holds_alternative<Button>(event) || std::holds_alternative<Key>(event)) {
            break;
        }
    }
    compat::setPointer(pointer_);
    return input;
}

} // namespace frusta::ui

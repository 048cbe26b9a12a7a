#pragma once

#include "base/files.h"
#include "platform/chord.h"
#include "ui/imgui_compat.h"

#include <deque>
#include <optional>
#include <variant>

struct GLFWwindow;

namespace frusta::ui {

/// What one frame's events mean to the program, beyond what Dear ImGui is told.
struct FrameInput {
    std::optional<Chord> chord;
    std::optional<Path> dropped;
    bool closeRequested = false;
    bool disturbed = false; ///< The window was resized, uncovered or the like, and may have lost its picture.
};

/// Queues the window's events and hands them on a few at a time. Dear ImGui 1.86 samples keys and buttons
/// once a frame, so on a slow machine it would miss a quick click or take two presses for one.
class Input {
public:
    explicit Input(GLFWwindow* window);
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    ~Input();

    [[nodiscard]] bool pending() const { return !events_.empty(); }

    /// Call between the back end's new frame and Dear ImGui's. Positions are scaled to framebuffer pixels.
    FrameInput deliver(ImVec2 pixelsPerUnit);

private:
    struct Move {
        ImVec2 position;
    };
    struct Button {
        int index;
        bool down;
    };
    struct Wheel {
        float steps;
    };
    struct Key {
        int key;
        int action;
        int mods;
    };
    struct Character {
        unsigned code;
    };
    struct Close {};
    struct Redraw {};
    using Event = std::variant<Move, Button, Wheel, Key, Character, Path, Close, Redraw>;

    static void push(GLFWwindow* window, Event event);
    void apply(const Key& key, FrameInput& input);

    GLFWwindow* window_;
    std::deque<Event> events_;
    compat::PointerState pointer_;
};

} // namespace frusta::ui

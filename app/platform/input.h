#pragma once

#include "base/files.h"
#include "base/geometry.h"
#include "platform/chord.h"

#include <deque>
#include <map>
#include <variant>

namespace frusta {

/// A set of the four below, in the order of their keys.
using Modifiers = unsigned;
namespace modifier {
inline constexpr Modifiers shift = 1;
inline constexpr Modifiers ctrl = 2;
inline constexpr Modifiers alt = 4;
inline constexpr Modifiers super = 8;
} // namespace modifier

namespace event {
struct Move {
    std::optional<dvec2> position; ///< Framebuffer pixels from the top left; nothing outside the window.
};
/// Events carry no time, so all that is known is that it happened between two looks at the queue.
struct Button {
    std::size_t index;
    bool down;
    Modifiers modifiers = 0;
    double earliest = 0;
    double latest = 0;
    bool touch = false;
};
struct Wheel {
    double steps;
};
enum class Action { Release, Press, Repeat };
struct Key {
    int key;
    Action action;
    Modifiers modifiers = 0; ///< On X11, those from before the event.
};
struct Character {
    char32_t code;
};
struct Drop {
    Path file;
};
/// Something that the system could not do, or has done, for the user to hear of.
struct Message {
    std::string text;
    bool bad = true;
};
struct Close {};
struct Redraw {};
struct FocusLost {};
} // namespace event

using Event = std::variant<event::Move, event::Button, event::Wheel, event::Key, event::Character,
                           event::Drop, event::Message, event::Close, event::Redraw, event::FocusLost>;

inline constexpr double doubleClickSeconds = 0.3;

/// The state of the mouse and the keyboard in one frame, and what has happened since the last.
struct FrameInput {
    std::optional<dvec2> pointer;
    std::array<bool, 3> buttons{}; ///< Left, right and middle.
    Modifiers modifiers = 0;
    bool touch = false; ///< The last button was a finger.

    double wheel = 0;
    bool doubleClick = false; ///< The left button has just gone down for the second time.
    std::optional<event::Key> key;
    std::optional<Chord> chord;
    std::u32string characters;
    std::optional<Path> dropped;
    std::optional<event::Message> message;
    bool closeRequested = false;
    bool disturbed = false; ///< The window was resized, uncovered or the like, and may have lost its picture.
    bool more = false;      ///< Further events are waiting.
};

/// Queues the window's events and hands them on a few at a time. The interface samples keys and buttons once
/// a frame, so on a slow machine it would miss a quick click or take two presses for one.
class InputQueue {
public:
    /// `command` is the modifier that makes a chord's Ctrl, besides Ctrl itself.
    explicit InputQueue(Modifiers command = modifier::ctrl) : command_(command | modifier::ctrl) {}

    void push(Event event);
    [[nodiscard]] bool pending() const { return !events_.empty(); }

    /// One press or release, or a run of one kind of the events that add up. With `holdTyping`, what is typed
    /// next stays queued, for a field that is about to take it.
    [[nodiscard]] FrameInput take(bool holdTyping = false);

private:
    void apply(const event::Key& key, FrameInput& input);
    void apply(const event::Button& button, FrameInput& input);

    Modifiers command_;
    std::deque<Event> events_;
    FrameInput lasting_;
    std::map<int, Modifiers> heldKeys_; ///< With the modifiers that each was pressed under.
    std::optional<std::pair<double, dvec2>> firstClick_;
};

} // namespace frusta

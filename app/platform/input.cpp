#include "platform/input.h"

#include "base/overloaded.h"

#include <algorithm>

namespace frusta {
namespace {

Modifiers modifierOf(int code) {
    const int place = code - key::firstModifier;
    return place >= 0 && place < 8 ? 1U << (place % 4) : 0;
}

bool isTyping(const Event& any) {
    const auto* key = std::get_if<event::Key>(&any);
    return std::holds_alternative<event::Character>(any) ||
           (key != nullptr && key->action != event::Action::Release);
}

bool repeats(const Chord& chord) {
    return (chord.ctrl && (chord.key == 'Z' || chord.key == 'Y')) ||
           (chord.key >= key::right && chord.key <= key::up);
}

} // namespace

void InputQueue::push(Event event) {
    // Repeats must not pile up behind slow frames and run on after the key is let go.
    const auto* key = std::get_if<event::Key>(&event);
    if (key == nullptr || key->action != event::Action::Repeat || !pending()) {
        events_.push_back(std::move(event));
    }
}

void InputQueue::apply(const event::Key& key, FrameInput& input) {
    input.key = key;
    if (key.action == event::Action::Release) {
        // Any key may be a modifier, as Caps Lock is under ctrl:nocaps, and its release still carries its own
        // bit. So only those stay that were there before it, or whose own keys are down.
        Modifiers staying = heldKeys_[key.key] & ~modifierOf(key.key);
        heldKeys_.erase(key.key);
        for (const auto& held : heldKeys_) {
            staying |= modifierOf(held.first);
        }
        input.modifiers = key.modifiers & staying;
        return;
    }
    heldKeys_.try_emplace(key.key, key.modifiers);
    input.modifiers = key.modifiers | modifierOf(key.key);
    const Chord chord{.key = key.key,
                      .ctrl = (input.modifiers & command_) != 0,
                      .shift = (input.modifiers & modifier::shift) != 0 && key.key != '+',
                      .alt = (input.modifiers & modifier::alt) != 0};
    if (modifierOf(key.key) == 0 && (key.action == event::Action::Press || repeats(chord))) {
        input.chord = chord;
    }
}

void InputQueue::apply(const event::Button& button, FrameInput& input) {
    constexpr double doubleClickReach = 6;
    input.buttons.at(button.index) = button.down;
    input.touch = button.touch;
    // A key that went down while another window had the focus may come up there too, unseen.
    input.modifiers = button.down || !heldKeys_.empty() ? button.modifiers : 0;
    if (!button.down) {
        return;
    }
    const dvec2 place = input.pointer.value_or(dvec2(0));
    input.doubleClick = button.index == 0 && firstClick_ &&
                        button.earliest - firstClick_->first < doubleClickSeconds &&
                        glm::distance(place, firstClick_->second) < doubleClickReach;
    firstClick_ = button.index == 0 && !input.doubleClick ? std::optional(std::pair(button.latest, place))
                                                          : std::nullopt;
}

FrameInput InputQueue::take(bool holdTyping) {
    FrameInput input = lasting_;
    for (std::optional<std::size_t> kind; pending() &&
                                          kind.value_or(events_[0].index()) == events_[0].index() &&
                                          !(holdTyping && isTyping(events_[0]));) {
        const Event next = std::move(events_.front());
        events_.pop_front();
        kind = next.index();
        match(
            next,
            [&](const event::Move& move) {
                const bool dragging = std::ranges::count(input.buttons, true) > 0;
                input.pointer = move.position || !dragging ? move.position : input.pointer;
            },
            [&](const event::Button& button) { apply(button, input); },
            [&](const event::Wheel& wheel) { input.wheel += wheel.steps; },
            [&](const event::Key& key) { apply(key, input); },
            [&](const event::Character& character) { input.characters += character.code; },
            [&](const event::Drop& drop) { input.dropped = drop.file; },
            [&](const event::Message& message) { input.message = message; },
            [&](event::Close) { input.closeRequested = true; },
            [&](event::Redraw) { input.disturbed = true; },
            [&](event::FocusLost) {
                heldKeys_.clear();
                input.modifiers = 0;
            });
        if (std::holds_alternative<event::Button>(next) || std::holds_alternative<event::Key>(next)) {
            break;
        }
    }
    lasting_ = {.pointer = input.pointer,
                .buttons = input.buttons,
                .modifiers = input.modifiers,
                .touch = input.touch};
    input.more = pending();
    return input;
}

} // namespace frusta

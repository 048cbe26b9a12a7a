#pragma once

#include "diagnose/survey.h"
#include "editor/editor.h"
#include "figure/typefaces.h"
#include "platform/input.h"
#include "ui/focus.h"
#include "ui/skin.h"

#include <cmath>

namespace frusta::ui {

/// What is being dragged or typed. Only one thing can be at a time.
struct Entry {
    ImGuiID typing = 0;
    std::string text;
    bool wantsFocus = false;
    bool begun = false; ///< The text is the first keys typed, and not the old value.
    double start = 0;
    double steps = 0;
    std::pair<ImGuiID, std::string> phrase; ///< A text field, and what has been typed into it so far.
};

/// The number under the mouse or the keyboard, for the matrices to show what depends on it.
struct Probe {
    double& number;
    const Projection* inUse; ///< What holds it, if that is not the draft.
};

/// What every panel gets for one frame.
struct Context {
    Editor& editor;
    const Survey& survey; ///< What this frame's picture is drawn from.
    const Skin& skin;
    const Palette& palette;
    const Typefaces& typefaces;
    const FrameInput& input;
    Entry& entry;
    Focus& focus;
    Scene draft;                ///< Widgets edit this copy; the editor takes it when the frame ends.
    std::size_t subject;        ///< The view that the panels are about.
    std::optional<Chord> chord; ///< Unless the focus has taken it.
    double now = 0;

    std::string hint;        ///< For the status line.
    std::string scope;       ///< Starts the names of the widgets being drawn, such as "camera.".
    std::string hoveredName; ///< The name of the number that is probed.
    std::function<void(const Probe&)> probe;
    const Projection* inUse = nullptr;   ///< While its arguments are being drawn.
    std::vector<const double*> supplied; ///< Those of them that the viewport's shape supplied.
    std::function<void()> action;        ///< To run after the draft is taken, since it may replace the scene.
    double wakeAt = infinity;            ///< When something on screen changes without an event.
    double holdGestureUntil = 0;         ///< Edits until then belong to the same undo step.
    bool typingShown = false;            ///< The number being typed is still on screen.
    bool awaitsTyping = false;           ///< A field is about to take the keyboard.
    bool itemFocused = false;            ///< The last item has the keyboard, and is still to be described.
    std::string* widgetMap = nullptr;

    /// Whole pixels for a size written in this folder.
    [[nodiscard]] float px(float units) const { return std::round(units * skin.unit); }
    [[nodiscard]] View& view() { return draft.views[std::min(subject, draft.views.size() - 1)]; }
    [[nodiscard]] const Shot& shot() const { return survey.shots[subject]; }
    /// What is pressed for a command's chord on this system; empty if nothing can be.
    [[nodiscard]] std::string keysFor(const Chord& command) const {
        return editor.host().keyboard().nameFor(command);
    }
    void wakeBy(double time) { wakeAt = std::min(wakeAt, time); }
};

} // namespace frusta::ui

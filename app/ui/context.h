#pragma once

#include "diagnose/survey.h"
#include "editor/editor.h"
#include "figure/typefaces.h"
#include "platform/chord.h"
#include "ui/skin.h"

#include <cmath>

namespace frusta::ui {

/// What is being dragged or typed. Only one thing can be at a time.
struct Entry {
    ImGuiID typing = 0;
    std::string text;
    bool wantsFocus = false;
    bool passOn = false; ///< Tab was pressed: the next field starts typing.
    double start = 0;
    double steps = 0;
    std::pair<ImGuiID, std::string> phrase; ///< A text field, and what has been typed into it so far.
};

/// What every panel gets for one frame.
struct Context {
    Editor& editor;
    const Survey& survey; ///< What this frame's picture is drawn from.
    const Skin& skin;
    const Palette& palette;
    const Typefaces& typefaces;
    Entry& entry;
    Scene draft; ///< Widgets edit this copy; the editor takes it when the frame ends.
    std::optional<Chord> chord;
    double now = 0;

    std::string hint;                   ///< For the status line.
    std::string scope;                  ///< Starts the names of the widgets being drawn, such as "camera.".
    std::string hoveredName;            ///< The name of the number under the mouse.
    std::function<void(double&)> probe; ///< Is shown that number, in the draft.
    std::function<void()> action;       ///< To run after the draft is taken, since it may replace the scene.
    double wakeAt = infinity;           ///< When something on screen changes without an event.
    double holdGestureUntil = 0;        ///< Edits until then belong to the same undo step.
    bool typingShown = false;           ///< The number being typed is still on screen.
    std::string* widgetMap = nullptr;

    /// Whole pixels for a size written in this folder.
    [[nodiscard]] float px(float units) const { return std::round(units * skin.unit); }
    [[nodiscard]] View& view() { return draft.views[std::min(editor.view, draft.views.size() - 1)]; }
    [[nodiscard]] const Shot& shot() const {
        return survey.shots[std::min(editor.view, survey.shots.size() - 1)];
    }
    void wakeBy(double time) { wakeAt = std::min(wakeAt, time); }
};

} // namespace frusta::ui

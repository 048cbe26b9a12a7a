#pragma once

#include "editor/editor.h"
#include "ui/skin.h"

namespace frusta::ui {

/// The parts of the window, in pixels. Those that are hidden have no height or no width.
struct Layout {
    glm::vec2 window;
    float menuHeight = 0;
    float statusHeight = 0;
    float inspectorWidth = 0;
    float codeWidth = 0;
    float notesHeight = 0;
    glm::vec2 views{1};
    // These decide the fonts, and the colour behind the panels.
    float unit = 0;
    Theme theme{};

    bool operator==(const Layout&) const = default;
};

/// Gives the skin its sizes for a window of `size`, and tells the display whether that is narrow.
void fitToWindow(Skin& skin, Editor& editor, ivec2 size, double contentScale);

/// `codeShare` is the code pane's part of the room that it has together with the views.
[[nodiscard]] Layout windowLayoutOf(const Editor& editor, const Skin& skin, ivec2 size, float inspectorWidth,
                                    float codeShare);

} // namespace frusta::ui

#pragma once

#include "editor/editor.h"
#include "ui/skin.h"

namespace frusta::ui {

/// Pixels from the top left.
struct Area {
    glm::vec2 at{0};
    glm::vec2 size{0};

    [[nodiscard]] bool shown() const { return size.x > 0 && size.y > 0; }
    [[nodiscard]] ImVec2 corner() const { return {at.x, at.y}; }
    [[nodiscard]] ImVec2 extent() const { return {size.x, size.y}; }
    bool operator==(const Area&) const = default;
};

/// The parts of the window. Those that are hidden have no size.
struct Layout {
    glm::vec2 window;
    Area menus;
    Area status;
    Area inspector;
    Area code;
    Area notes;
    Area strip;
    Area views;
    // These decide the fonts, and the colour behind the panels.
    float unit = 0;
    Theme theme{};

    bool operator==(const Layout&) const = default;
};

/// Gives the skin its sizes for a window of `size`, and tells the display whether that is narrow.
void fitToWindow(Skin& skin, Editor& editor, ivec2 size, double contentScale);

/// What the panels would like.
struct Wishes {
    float inspectorWidth;
    float codeShare; ///< The code pane's part of the room that it has together with the views.
    float stripHeight;
};

[[nodiscard]] Layout windowLayoutOf(const Editor& editor, const Skin& skin, ivec2 size, const Wishes& wishes);

} // namespace frusta::ui

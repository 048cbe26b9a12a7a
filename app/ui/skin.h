#pragma once

#include "figure/palette.h"
#include "text/style.h"

#include <imgui.h>

namespace frusta::ui {

/// The window's fonts, colours and sizes.
struct Skin {
    Theme theme = Theme::Light;
    float unit = 0;       ///< Pixels for each unit of the sizes written in this folder.
    double labelUnit = 0; ///< The same for the labels in the views.
    bool compact = false; ///< Rows are closer, for a low window.
    ImFont* regular = nullptr;
    ImFont* bold = nullptr;
    ImFont* small = nullptr;
    ImFont* large = nullptr;
    ImFont* mono = nullptr;

    /// Call between frames. It does nothing if no argument has changed.
    void apply(Theme newTheme, float newUnit, bool newCompact);
};

/// What the name of one of the skin's fonts is, to Dear ImGui.
[[nodiscard]] inline char initialOf(Font font) {
    return "RBM"[static_cast<std::size_t>(font)];
}

[[nodiscard]] inline ImU32 packed(Color color) {
    return IM_COL32(color.r, color.g, color.b, color.a);
}

} // namespace frusta::ui

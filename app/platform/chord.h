#pragma once

#include <string>

namespace frusta::ui {

/// A key with its modifiers. On macOS, Command counts as Ctrl.
struct Chord {
    int key = 0; ///< A GLFW key; for a letter or a sign, what the keyboard's layout prints on it.
    bool ctrl = false;
    bool shift = false;

    bool operator==(const Chord&) const = default;
};

/// Such as "Ctrl+Shift+S"; empty for no key.
[[nodiscard]] std::string nameOf(const Chord& chord);

} // namespace frusta::ui

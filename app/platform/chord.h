#pragma once

#include <string>

namespace frusta {

/// A key that prints something is that character, in upper case. These are the others, numbered as in GLFW.
namespace key {
inline constexpr int escape = 256;
inline constexpr int enter = 257;
inline constexpr int tab = 258;
inline constexpr int backspace = 259;
inline constexpr int del = 261;
inline constexpr int right = 262;
inline constexpr int left = 263;
inline constexpr int down = 264;
inline constexpr int up = 265;
inline constexpr int pageUp = 266;
inline constexpr int pageDown = 267;
inline constexpr int home = 268;
inline constexpr int end = 269;
inline constexpr int pause = 284;
/// The left Shift, Ctrl, Alt and Super, and then the right ones.
inline constexpr int firstModifier = 340;

[[nodiscard]] constexpr int function(int number) {
    return 289 + number;
}
} // namespace key

/// A key with its modifiers. On macOS, Command counts as Ctrl.
struct Chord {
    int key = 0; ///< For a letter or a sign, what the keyboard's layout prints on it.
    bool ctrl = false;
    bool shift = false;
    bool alt = false;

    bool operator==(const Chord&) const = default;
};

/// Such as "Ctrl+Shift+S"; empty for no key.
[[nodiscard]] std::string nameOf(const Chord& chord);

} // namespace frusta

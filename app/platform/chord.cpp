#include "platform/chord.h"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

namespace frusta::ui {
namespace {

std::string keyName(int key) {
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) {
        return fmt::format("F{}", key - GLFW_KEY_F1 + 1);
    }
    switch (key) {
    case GLFW_KEY_SPACE: return "Space";
    case GLFW_KEY_ESCAPE: return "Escape";
    case GLFW_KEY_TAB: return "Tab";
    case GLFW_KEY_PAGE_UP: return "PageUp";
    case GLFW_KEY_PAGE_DOWN: return "PageDown";
    case '+': return "Plus";
    case '-': return "Minus";
    default: return {static_cast<char>(key)};
    }
}

} // namespace

std::string nameOf(const Chord& chord) {
    return chord.key == 0 ? ""
                          : fmt::format("{}{}{}", chord.ctrl ? "Ctrl+" : "", chord.shift ? "Shift+" : "",
                                        keyName(chord.key));
}

} // namespace frusta::ui

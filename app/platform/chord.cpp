#include "platform/chord.h"

#include <fmt/format.h>

namespace frusta {
namespace {

std::string keyName(int code) {
    if (code >= key::function(1) && code <= key::function(12)) {
        return fmt::format("F{}", code - key::function(0));
    }
    switch (code) {
    case ' ': return "Space";
    case key::escape: return "Escape";
    case key::enter: return "Enter";
    case key::tab: return "Tab";
    case key::del: return "Delete";
    case key::pageUp: return "PageUp";
    case key::pageDown: return "PageDown";
    case '+': return "Plus";
    case '-': return "Minus";
    default: return {static_cast<char>(code)};
    }
}

} // namespace

std::string nameOf(const Chord& chord) {
    return chord.key == 0 ? ""
                          : fmt::format("{}{}{}{}", chord.ctrl ? "Ctrl+" : "", chord.alt ? "Alt+" : "",
                                        chord.shift ? "Shift+" : "", keyName(chord.key));
}

} // namespace frusta

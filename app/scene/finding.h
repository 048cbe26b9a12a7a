#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace frusta {

enum class Severity { Error, Warning, Note };
inline constexpr std::array<std::string_view, 3> severityNames{"error", "warning", "note"};

/// Puts `text` in place of the bytes from `begin` to `end` of some source code.
struct TextEdit {
    std::size_t begin;
    std::size_t end;
    std::string text;
};

/// Something that is wrong with a view, or worth knowing about it, told in the user's own numbers.
struct Finding {
    std::string_view id;
    Severity severity;
    std::string message;
    std::string fix;
    int line = 0;                ///< Of the source code, from 1; 0 where there is none.
    std::vector<TextEdit> edits; ///< For a fault in the code: what carries out the fix.
    std::string define;          ///< For an assumed value: the NAME=VALUE that confirms it.
    std::string file;            ///< The carried file that `line` counts in; empty for the main text.
};

[[nodiscard]] inline std::string_view nameOf(Severity severity) {
    return severityNames[static_cast<std::size_t>(severity)];
}

} // namespace frusta

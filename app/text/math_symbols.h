#pragma once

#include "text/math_tree.h"

// The commands that take no argument, and the alphabets.
namespace frusta::math {

enum class Alphabet { Usual, Upright, Italic, Bold, BoldItalic, Sans, Typewriter, Script, Blackboard };

/// A character typed in a formula, such as x, + or θ.
[[nodiscard]] Node symbolOf(char32_t letter, Alphabet alphabet);

/// A symbol, function, space or style, such as `\alpha`, `\sin` or `\quad`, by its name without the
/// backslash.
[[nodiscard]] std::optional<Node> plainCommand(std::string_view name, Alphabet alphabet);
[[nodiscard]] std::vector<std::string_view> plainCommandNames();

/// Whether the font can stretch `letter` to stand around something.
[[nodiscard]] bool isDelimiter(char32_t letter);

} // namespace frusta::math

#pragma once

#include <span>
#include <string>
#include <vector>

// A text as the things that are set one after another: letters, and whole formulas.
namespace frusta {

struct Letter {
    char32_t code = 0;
    std::size_t begin = 0; ///< Bytes into the text.
    std::size_t end = 0;
    bool formula =
        false; ///< Its bytes run from a dollar sign to the next. If there is none, it is that sign.
};

/// With `math`, `$...$` and `$$...$$` are formulas, and `\$` is a dollar sign.
[[nodiscard]] std::vector<Letter> lettersOf(std::string_view text, bool math);

/// Of a text with formulas, which stay whole.
[[nodiscard]] std::vector<std::string> linesOf(std::string_view text);

/// An accent, a vowel sign or a joiner, which is set with the letter before it.
[[nodiscard]] bool isAttached(char32_t letter);
/// A control of direction, joining or variation, which has no shape of its own.
[[nodiscard]] bool isInvisible(char32_t letter);
/// Of the Chinese and Japanese scripts: an em wide, and written without spaces.
[[nodiscard]] bool isWide(char32_t letter);

/// Whether the first letter that has a direction runs from right to left.
[[nodiscard]] bool startsRightToLeft(std::span<const Letter> letters);
/// `name`, with marks around it if it would otherwise turn round a sentence that it starts.
[[nodiscard]] std::string isolated(std::string_view name);
/// Each letter's level in Unicode's bidirectional algorithm; odd ones run from right to left.
[[nodiscard]] std::vector<int> bidiLevelsOf(std::span<const Letter> letters);

} // namespace frusta

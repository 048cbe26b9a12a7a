#include "text/letters.h"

#include "base/text.h"

#include <fribidi.h>
#include <hb.h>

#include <algorithm>

namespace frusta {
namespace {

/// To the bidirectional algorithm, a formula is this: an object without a direction.
constexpr char32_t objectLetter = 0xFFFC;
constexpr char32_t firstRightToLeft = 0x590;

/// Just past the formula that opens at `begin`, or past its first sign if nothing closes it.
std::size_t endOfFormula(std::string_view text, std::size_t begin) {
    const std::string_view sign = text.substr(begin).starts_with("$$") ? "$$" : "$";
    for (std::size_t i = begin + sign.size(); i < text.size(); i += text[i] == '\\' ? 2 : 1) {
        if (text.substr(i).starts_with(sign)) {
            return i + sign.size();
        }
    }
    return begin + 1;
}

} // namespace

std::vector<Letter> lettersOf(std::string_view text, bool math) {
    std::vector<Letter> letters;
    letters.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); at = letters.back().end) {
        if (math && text[at] == '$') {
            letters.push_back({objectLetter, at, endOfFormula(text, at), true});
        } else if (math && text.substr(at).starts_with("\\$")) {
            letters.push_back({'$', at, at + 2});
        } else {
            const auto [code, length] = firstCodePoint(text.substr(at));
            letters.push_back({code, at, at + length});
        }
    }
    return letters;
}

bool isInvisible(char32_t letter) {
    const bool selectsVariant =
        (letter >= 0xFE00 && letter <= 0xFE0F) || (letter >= 0xE0000 && letter <= 0xE0FFF);
    return selectsVariant || letter == 0xAD || letter == 0x61C || letter == 0xFEFF ||
           (letter >= 0x200B && letter <= 0x200F) || (letter >= 0x202A && letter <= 0x202E) ||
           (letter >= 0x2060 && letter <= 0x206F);
}

std::vector<std::string> linesOf(std::string_view text) {
    std::vector<std::string> lines(1);
    for (const Letter& letter : lettersOf(text, true)) {
        if (letter.code == '\n') {
            lines.emplace_back();
        } else {
            lines.back() += text.substr(letter.begin, letter.end - letter.begin);
        }
    }
    return lines;
}

bool isAttached(char32_t letter) {
    const hb_unicode_general_category_t category =
        hb_unicode_general_category(hb_unicode_funcs_get_default(), letter);
    return category == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
           category == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK ||
           category == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK || letter == 0x200C || letter == 0x200D;
}

bool isWide(char32_t letter) {
    return (letter >= 0x2E80 && letter <= 0x9FFF) || (letter >= 0xF900 && letter <= 0xFAFF) ||
           (letter >= 0xFF01 && letter <= 0xFF60) || (letter >= 0x20000 && letter <= 0x3FFFF);
}

bool startsRightToLeft(std::span<const Letter> letters) {
    for (const Letter& letter : letters) {
        if (const FriBidiCharType type = fribidi_get_bidi_type(letter.code); FRIBIDI_IS_LETTER(type)) {
            return FRIBIDI_IS_RTL(type) != 0;
        }
    }
    return false;
}

std::string isolated(std::string_view name) {
    constexpr char32_t opening = 0x2068;
    constexpr char32_t closing = 0x2069;
    return startsRightToLeft(lettersOf(name, false))
               ? "\u200E" + utf8Of(opening) + std::string(name) + utf8Of(closing)
               : std::string(name);
}

std::vector<int> bidiLevelsOf(std::span<const Letter> letters) {
    std::vector<int> levels(letters.size());
    if (std::ranges::all_of(letters, [](const Letter& letter) { return letter.code < firstRightToLeft; })) {
        return levels;
    }
    const auto count = static_cast<FriBidiStrIndex>(letters.size());
    std::vector<FriBidiChar> codes(letters.size());
    std::ranges::transform(letters, codes.begin(), &Letter::code);
    std::vector<FriBidiCharType> types(letters.size());
    std::vector<FriBidiBracketType> brackets(letters.size());
    std::vector<FriBidiLevel> found(letters.size());
    fribidi_get_bidi_types(codes.data(), count, types.data());
    fribidi_get_bracket_types(codes.data(), count, types.data(), brackets.data());
    FriBidiParType direction = FRIBIDI_PAR_ON;
    if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), count, &direction, found.data()) !=
        0) {
        std::ranges::copy(found, levels.begin());
    }
    return levels;
}

} // namespace frusta

#include "ui/stand_in_letters.h"

#include "base/text.h"

#include <algorithm>

namespace frusta::ui {
namespace {

// The Yi syllables, since Dear ImGui refuses the letters for private use. Real ones get stand-ins too.
constexpr char32_t firstStandIn = 0xA000;
constexpr char32_t standInCount = 0x490;

bool isStandIn(char32_t letter) {
    return letter >= firstStandIn && letter < firstStandIn + standInCount;
}

/// Whether `text` has a byte that starts a stand-in or a letter beyond 16 bits.
bool mayChange(std::string_view text) {
    return std::ranges::any_of(text, [](char byte) { return byte == '\xEA' || (byte & 0xF0) == 0xF0; });
}

} // namespace

char32_t StandInLetters::narrowed(char32_t letter) {
    if (letter <= 0xFFFF && !isStandIn(letter)) {
        return letter;
    }
    if (replaced_.find(letter) == std::u32string::npos && replaced_.size() < standInCount) {
        replaced_ += letter;
    }
    const std::size_t place = replaced_.find(letter);
    return place == std::u32string::npos ? U'\uFFFD' : firstStandIn + static_cast<char32_t>(place);
}

std::string StandInLetters::narrowed(std::string_view text) {
    if (!mayChange(text)) {
        return std::string(text);
    }
    std::string narrow;
    for (const char32_t letter : codePoints(text)) {
        narrow += utf8Of(narrowed(letter));
    }
    return narrow;
}

std::string StandInLetters::widened(std::string_view text) const {
    if (!mayChange(text)) {
        return std::string(text);
    }
    std::string wide;
    for (const char32_t letter : codePoints(text)) {
        wide += utf8Of(isStandIn(letter) && letter - firstStandIn < replaced_.size()
                           ? replaced_[letter - firstStandIn]
                           : letter);
    }
    return wide;
}

} // namespace frusta::ui

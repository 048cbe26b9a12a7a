#pragma once

#include <string>

namespace frusta::ui {

/// Dear ImGui's fields keep 16 bits of a letter, and would spoil those beyond, such as rarer Chinese ones and
/// emoji. While a text is in a field, each of those has another letter standing in for it.
class StandInLetters {
public:
    [[nodiscard]] char32_t narrowed(char32_t letter);
    [[nodiscard]] std::string narrowed(std::string_view text);
    [[nodiscard]] std::string widened(std::string_view text) const;

private:
    std::u32string replaced_; ///< In the order of their stand-ins.
};

} // namespace frusta::ui

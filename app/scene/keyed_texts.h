#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace frusta {

struct KeyedText {
    std::string key; ///< With those of its tables before it, and dots between.
    std::string text;
    std::size_t line;
};

/// Reads TOML whose values are all text. Throws an Error that names `source`, the line and the cause.
[[nodiscard]] std::vector<KeyedText> textsInToml(std::string_view toml, std::string_view source);

} // namespace frusta

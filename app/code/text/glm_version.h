#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace frusta::code {

/// The lines of GLM's setup.hpp that give its version.
[[nodiscard]] std::string glmVersionLines(std::string_view setup);

/// From such lines anywhere in `text`: 94 for 0.9.4, and 100 for 1.0.0.
[[nodiscard]] std::optional<int> glmVersionIn(std::string_view text);

} // namespace frusta::code

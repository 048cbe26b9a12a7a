#pragma once

#include <string_view>

namespace frusta {

/// The value of what a person types for a number: all that parseNumber reads, with + - * / ^, brackets, sqrt
/// or √, and sin, cos, tan and their inverses in degrees. Throws an Error whose message can follow a colon.
[[nodiscard]] double evaluated(std::string_view expression);

} // namespace frusta

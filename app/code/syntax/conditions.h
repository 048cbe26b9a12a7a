#pragma once

#include "code/syntax/tokens.h"

#include <span>

namespace frusta::code {

/// Whether the condition of an #if holds, once its macros are expanded. Nothing if it depends on a name.
[[nodiscard]] std::optional<bool> conditionHolds(std::span<const Token> tokens);

} // namespace frusta::code

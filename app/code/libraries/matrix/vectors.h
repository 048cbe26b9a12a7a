#pragma once

#include "code/libraries/matrix/binding.h"

namespace frusta::code {

/// What an action on vectors gives: a new list, or a number.
[[nodiscard]] Value vectorResult(const Signature& form, std::vector<Value> inputs, Notebook& notebook);

} // namespace frusta::code

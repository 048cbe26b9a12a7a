#pragma once

#include "code/evaluate/notebook.h"

// The operators and the functions of mathematics, as each language computes them.

namespace frusta::code {

[[nodiscard]] Value literalValue(std::string_view digits, Language language);
[[nodiscard]] std::optional<Value> constantValue(std::string_view name);

/// Of numbers and vectors. With `vectors`, open names on both sides of a sum are taken for vectors.
[[nodiscard]] Value combined(std::string_view sign, Value a, Value b, const Span& span, bool vectors,
                             Notebook& notebook);

/// To a type of number; any other type leaves the value as it is.
[[nodiscard]] Value castTo(std::string_view type, Value value, const Notebook& notebook);

/// Such as sin, radians, normalize, vec3 or np.array; nothing for a name that is none of them.
[[nodiscard]] std::optional<Value> builtIn(std::string_view qualifier, std::string_view name,
                                           std::vector<Value> arguments, Notebook& notebook);

} // namespace frusta::code

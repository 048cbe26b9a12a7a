#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"

// The operators and the functions of mathematics, as each language computes them.

namespace frusta::code {

[[nodiscard]] Value literalValue(std::string_view digits, Language language);
[[nodiscard]] std::optional<Value> constantValue(std::string_view name);

/// Of numbers and vectors. With `vectors`, open names on both sides of a sum are taken for vectors.
[[nodiscard]] Value combined(std::string_view sign, Value a, Value b, const Span& span, bool vectors,
                             Notebook& notebook);

/// To a type of number; any other type leaves the value as it is.
[[nodiscard]] Value castTo(std::string_view type, Value value, const Notebook& notebook);

// built_ins.cpp

/// The functions of plain numbers, such as sin, min or rand; nothing for a call that is none of them.
[[nodiscard]] std::optional<Value> mathematics(const Call& call, Notebook& notebook);
/// Those, and such as normalize or vec3.
[[nodiscard]] std::optional<Value> builtIn(const Call& call, Notebook& notebook);
/// The methods of a vector whose class is not known.
[[nodiscard]] std::optional<Value> vectorMethod(const Call& call, Notebook& notebook);

} // namespace frusta::code

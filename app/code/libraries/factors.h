#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"

namespace frusta::code {

/// Makes the factor of a camera or transform call from its numbers and vectors, and notes what is wrong
/// with them. Nothing if the call cannot be understood, or if its library refuses it.
[[nodiscard]] std::optional<Factor> factorOf(const CallRow& row, const Call& call,
                                             std::vector<Value> arguments, const GlmOptions& configured,
                                             Notebook& notebook);

/// Reports, whatever else happens, that a call was not understood.
void noteUnread(const Span& call, std::string_view why, Notebook& notebook);

/// Multiplies on the right.
void append(std::vector<Factor>& factors, std::span<const Factor> more, Notebook& notebook);

/// The product of `operands`, with a remark if they stand in the wrong order.
[[nodiscard]] Matrix productOf(std::span<const Value> operands, Notebook& notebook);

/// The inverse or the transpose.
[[nodiscard]] Matrix turnedOver(Matrix matrix, bool inverse, Notebook& notebook);

} // namespace frusta::code

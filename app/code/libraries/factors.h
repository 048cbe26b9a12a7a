#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"

namespace frusta::code {

// factors.cpp

/// Makes the factor of a camera or transform call from its numbers and vectors, and notes what is wrong
/// with them. There always is one: a call that cannot be understood gets the usual arguments, as an
/// assumption.
[[nodiscard]] std::optional<Factor> factorOf(const CallRow& row, const Call& call,
                                             std::vector<Value> arguments, const GlmOptions& configured,
                                             Notebook& notebook);

/// Reports, whatever else happens, that a call was not understood. The remark is an assumption.
std::size_t noteUnread(const Span& call, std::string_view why, Notebook& notebook);

/// What stands in for a call that was not understood: a usual projection or camera, or else the identity.
[[nodiscard]] Factor assumedFactor(Role role, const Span& call, std::string_view why, Notebook& notebook);

// products.cpp

/// Multiplies on the right.
void append(std::vector<Factor>& factors, std::span<const Factor> more, Notebook& notebook);

/// The product of `operands` as the text has them, with a remark if they stand in the wrong order.
[[nodiscard]] Matrix productOf(std::span<const Value> operands, Notebook& notebook);

/// The same for a chain that may also hold numbers, and a vector at either end.
[[nodiscard]] Value multiplied(std::span<const Value> operands, Notebook& notebook);

/// `a` plus `share` times `b`, as between two projections.
[[nodiscard]] Matrix sumOf(Matrix a, const Matrix& b, double share, Notebook& notebook);

/// A vector of as many numbers as `vector`. One of three is a point unless it is said to be a direction.
[[nodiscard]] Value transformedBy(const Matrix& matrix, Value vector, bool direction, Notebook& notebook);

/// The inverse or the transpose. The inverse of steps is steps.
[[nodiscard]] Matrix turnedOver(Matrix matrix, bool inverse, Notebook& notebook);

/// All that a matrix and its factors rest on.
[[nodiscard]] Taint wholeTaintOf(const Matrix& matrix);

/// Whether its library keeps it row by row, so that OpenGL must be told to transpose it.
[[nodiscard]] bool liesByRows(const Matrix& matrix, Language language = Language::C);

/// The matrix that glLoadMatrix, glMultMatrix or their Transpose forms read from their argument.
[[nodiscard]] Matrix matrixGiven(const Call& call, Notebook& notebook);

} // namespace frusta::code

#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"

// NumPy's arrays, as lists of rows. A slice or a transpose is a copy.

namespace frusta::code {

/// What a subscript takes along one axis.
struct Axis {
    std::optional<std::ptrdiff_t> start;
    std::optional<std::ptrdiff_t> end;
    std::ptrdiff_t step = 1;
    bool single = false; ///< It is an index, and the axis is gone from the result.
};

/// Whether it is an array of NumPy with rows of four, or a product of such.
[[nodiscard]] bool isNumPyMatrix(const Value& value, const Notebook& notebook);
/// A matrix of NumPy or pyrr as its rows, and any other value as it is.
[[nodiscard]] Value asRows(Value value, Notebook& notebook);

/// Nothing for what is no list, or has fewer axes or items.
[[nodiscard]] std::optional<Value> partOf(const Value& whole, std::span<const Axis> axes, Notebook& notebook);
/// Gives whether the shapes agree. One number, or one row, stands for many.
[[nodiscard]] bool assignPart(const Value& whole, std::span<const Axis> axes, const Value& value,
                              Notebook& notebook);

/// Nothing unless it is a list of rows of one length.
[[nodiscard]] std::optional<Value> transposedRows(const Value& rows, Notebook& notebook);
/// Such as flatten, reshape and diag; nothing for another call.
[[nodiscard]] std::optional<Value> arrayCall(const Call& call, Notebook& notebook);

} // namespace frusta::code

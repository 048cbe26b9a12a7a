#pragma once

#include "base/geometry.h"

#include <span>
#include <string>
#include <vector>

// Numbers as one writes them when working by hand: whole, as short decimals, as fractions or roots, and
// otherwise to three decimals. All text here is TeX between dollar signs.

namespace frusta {

/// Without the last digits, in which platforms differ.
[[nodiscard]] double settled(double value);
[[nodiscard]] dvec3 settled(const dvec3& vector);

/// Whether it is a fraction whose denominator is at most that.
[[nodiscard]] bool isFraction(double value, int largestDenominator);

[[nodiscard]] std::string byHand(double value);
[[nodiscard]] std::string byHand(const dvec3& vector);
[[nodiscard]] std::string byHand(const dmat4& matrix);
/// A number, a vector, or `columns` of a matrix row by row.
[[nodiscard]] std::string byHand(std::span<const double> numbers, int columns);
/// The same, followed by its decimals where those say more.
[[nodiscard]] std::string withDecimals(std::span<const double> numbers, int columns);

/// Row by row.
[[nodiscard]] std::vector<double> cellsOf(const dmat4& matrix);

} // namespace frusta

#pragma once

#include "base/geometry.h"

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

// Numbers to and from text. Nothing here depends on the locale, and nothing prints a negative zero.
namespace frusta {

/// As `std::from_chars`, which libc++ has only lately for doubles.
std::from_chars_result readDouble(std::string_view text, double& value);

/// Reads what a person types: a decimal point or comma, either minus sign, a degree sign, "inf". Never NaN.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// Reads two whole numbers with an x between them, such as "800x600".
[[nodiscard]] std::optional<ivec2> parseDimensions(std::string_view text);

/// The shortest text that reads back as the same double.
[[nodiscard]] std::string exactText(double value);

/// At most `digits` significant digits, without trailing zeros.
[[nodiscard]] std::string shortText(double value, int digits = 4);
/// Such as "(1, 0, 2.5)". Rounding noise beside larger components prints as 0.
[[nodiscard]] std::string shortText(const dvec3& vector, int digits = 4);

/// A fixed number of decimals, or an exponent for a value that they would hide or that is very long.
/// Values under `noise` print as zero.
[[nodiscard]] std::string fixedText(double value, int decimals, double noise = 0);

/// The size under which a cell of `matrix` is rounding error rather than a value, such as cos 90°.
[[nodiscard]] double noiseOf(const dmat4& matrix, int row, int column);

/// Replaces hyphens with real minus signs.
[[nodiscard]] std::string typeset(std::string_view number);

/// Rounds to the decimal place `digits` after the first digit of `scale`, so that dragged values stay short.
[[nodiscard]] double rounded(double value, double scale, int digits = 3);
[[nodiscard]] dvec3 rounded(const dvec3& value, double scale, int digits = 3);

/// The smallest of 1, 2 or 5 times a power of ten that is at least `minimum`.
[[nodiscard]] double roundStep(double minimum);

} // namespace frusta

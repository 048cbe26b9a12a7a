#pragma once

#include "base/geometry.h"

#include <string>

namespace frusta {

/// A piece of a formula, kept three ways at once so that they cannot disagree:
/// in symbols, with the numbers put in, and as a value. The first two are TeX, without dollar signs.
struct Term {
    /// How tightly the outermost operation holds together, which decides on brackets.
    enum class Binding { Sum, Negation, Product };

    std::string symbols = "0";
    std::string numbers = "0";
    double value = 0;
    std::size_t width = 1; ///< Of the symbols once they are set, roughly, in letters.
    Binding binding = Binding::Product;

    [[nodiscard]] bool is(int whole) const { return symbols == std::to_string(whole); }
};

/// A name such as "f" or "fovy" as TeX.
[[nodiscard]] std::string texOfName(std::string_view name);
/// Numbers as base/numbers.h writes them, as TeX.
[[nodiscard]] std::string texOfNumbers(std::string_view text);

[[nodiscard]] Term constant(int value);
[[nodiscard]] Term named(std::string_view name, double value);
[[nodiscard]] Term namedAngle(std::string_view name, double degrees);
/// The x, y or z of a vector.
[[nodiscard]] Term componentOf(std::string_view name, const dvec3& vector, std::size_t axis);
/// Of one of the camera's axes and a point.
[[nodiscard]] Term dotOf(std::string_view axis, const dvec3& a, std::string_view point, const dvec3& b);

// Literal zeros and ones drop out. Angles are degrees.
[[nodiscard]] Term operator-(const Term& term);
[[nodiscard]] Term operator+(const Term& a, const Term& b);
[[nodiscard]] Term operator-(const Term& a, const Term& b);
[[nodiscard]] Term operator*(const Term& a, const Term& b);
[[nodiscard]] Term operator/(const Term& a, const Term& b);
/// With a slash, so that it stays on one line.
[[nodiscard]] Term halfOf(const Term& term);
[[nodiscard]] Term sineOf(const Term& angle);
[[nodiscard]] Term cosineOf(const Term& angle);
[[nodiscard]] Term tangentOf(const Term& angle);

} // namespace frusta

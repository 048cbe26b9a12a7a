#pragma once

#include "base/geometry.h"

#include <string>

namespace frusta {

/// A piece of a formula, kept three ways at once so that they cannot disagree:
/// in symbols, with the numbers put in, and as a value.
struct Term {
    /// How tightly the outermost operation holds together, which decides on brackets.
    enum class Binding { Sum, Negation, Product, Atom };

    std::string symbols = "0";
    std::string numbers = "0";
    double value = 0;
    Binding binding = Binding::Atom;

    [[nodiscard]] bool is(int whole) const { return symbols == std::to_string(whole); }
};

[[nodiscard]] Term constant(int value);
[[nodiscard]] Term named(std::string symbol, double value);
[[nodiscard]] Term namedAngle(std::string symbol, double degrees);
[[nodiscard]] Term dotOf(const std::string& first, const dvec3& a, const std::string& second, const dvec3& b);

// Literal zeros and ones drop out. Angles are degrees.
[[nodiscard]] Term operator-(const Term& term);
[[nodiscard]] Term operator+(const Term& a, const Term& b);
[[nodiscard]] Term operator-(const Term& a, const Term& b);
[[nodiscard]] Term operator*(const Term& a, const Term& b);
[[nodiscard]] Term operator/(const Term& a, const Term& b);
[[nodiscard]] Term sineOf(const Term& angle);
[[nodiscard]] Term cosineOf(const Term& angle);
[[nodiscard]] Term tangentOf(const Term& angle);

} // namespace frusta

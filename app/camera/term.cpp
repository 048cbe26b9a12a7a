#include "camera/term.h"

#include "base/numbers.h"

#include <fmt/core.h>

#include <cmath>

namespace frusta {
namespace {

using Binding = Term::Binding;
constexpr std::string_view minus = "−";

/// `text` as an operand that must bind at least as tightly as `needed`. Signs never stand side by side.
std::string operand(const std::string& text, Binding binding, Binding needed, bool leading) {
    return binding < needed || (!leading && text.starts_with(minus)) ? "(" + text + ")" : text;
}

Term combined(const Term& a, std::string_view sign, const Term& b, Binding left, Binding right,
              double value) {
    const auto join = [&](std::string Term::* text) {
        return fmt::format("{}{}{}", operand(a.*text, a.binding, left, true), sign,
                           operand(b.*text, b.binding, right, false));
    };
    return {join(&Term::symbols), join(&Term::numbers), value,
            left == Binding::Sum ? Binding::Sum : Binding::Product};
}

Term call(std::string_view function, const Term& angle, double value) {
    return {fmt::format("{}({})", function, angle.symbols), fmt::format("{}({})", function, angle.numbers),
            value};
}

bool isNegation(const Term& term) {
    return term.binding == Binding::Negation;
}

} // namespace

Term constant(int value) {
    const Term size = named(std::to_string(std::abs(value)), std::abs(value));
    return value < 0 ? -size : size;
}

Term named(std::string symbol, double value) {
    return {std::move(symbol), typeset(shortText(value)), value};
}

Term namedAngle(std::string symbol, double degrees) {
    Term term = named(std::move(symbol), degrees);
    term.numbers += "°";
    return term;
}

Term dotOf(const std::string& first, const dvec3& a, const std::string& second, const dvec3& b) {
    return {fmt::format("{}·{}", first, second), typeset(fmt::format("{}·{}", shortText(a), shortText(b))),
            glm::dot(a, b), Binding::Product};
}

Term operator-(const Term& term) {
    if (term.is(0)) {
        return term;
    }
    if (isNegation(term)) {
        return {term.symbols.substr(minus.size()), term.numbers.substr(minus.size()), -term.value,
                term.symbols.find_first_of("/ ") == std::string::npos &&
                        term.symbols.find("·") == std::string::npos
                    ? Binding::Atom
                    : Binding::Product};
    }
    const auto negate = [&term](const std::string& text) {
        return fmt::format("{}{}", minus, operand(text, term.binding, Binding::Product, false));
    };
    return {negate(term.symbols), negate(term.numbers), -term.value, Binding::Negation};
}

Term operator+(const Term& a, const Term& b) {
    if (a.is(0) || b.is(0)) {
        return a.is(0) ? b : a;
    }
    return isNegation(b) ? a - (-b) : combined(a, " + ", b, Binding::Sum, Binding::Sum, a.value + b.value);
}

Term operator-(const Term& a, const Term& b) {
    if (a.is(0) || b.is(0)) {
        return a.is(0) ? -b : a;
    }
    return combined(a, " − ", b, Binding::Sum, Binding::Product, a.value - b.value);
}

Term operator*(const Term& a, const Term& b) {
    if (isNegation(a) || isNegation(b)) {
        return isNegation(a) ? -(-a * b) : -(a * -b);
    }
    if (a.is(0) || b.is(1)) {
        return a;
    }
    if (b.is(0) || a.is(1)) {
        return b;
    }
    return combined(a, "·", b, Binding::Product, Binding::Product, a.value * b.value);
}

Term operator/(const Term& a, const Term& b) {
    return combined(a, " / ", b, Binding::Negation, Binding::Atom, a.value / b.value);
}

Term sineOf(const Term& angle) {
    return call("sin", angle, std::sin(glm::radians(angle.value)));
}

Term cosineOf(const Term& angle) {
    return call("cos", angle, std::cos(glm::radians(angle.value)));
}

Term tangentOf(const Term& angle) {
    return call("tan", angle, std::tan(glm::radians(angle.value)));
}

} // namespace frusta

#include "camera/term.h"

#include "base/numbers.h"
#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

using Binding = Term::Binding;

/// `text` as an operand that must bind at least as tightly as `needed`. Signs never stand side by side.
std::string operand(const std::string& text, Binding binding, Binding needed, bool leading) {
    return binding < needed || (!leading && text.starts_with('-')) ? "(" + text + ")" : text;
}

/// What stands between the symbols and between the numbers of two operands.
struct Sign {
    std::string_view symbols;
    std::string_view numbers;
};

Term combined(const Term& a, Sign sign, const Term& b, Binding left, Binding right, double value) {
    const auto join = [&](std::string Term::* text, std::string_view between) {
        return fmt::format("{}{}{}", operand(a.*text, a.binding, left, true), between,
                           operand(b.*text, b.binding, right, false));
    };
    return {join(&Term::symbols, sign.symbols), join(&Term::numbers, sign.numbers), value,
            a.width + b.width + (sign.symbols.empty() ? 0 : 1), left};
}

Term call(std::string_view function, const Term& angle, double value) {
    return {fmt::format("\\{}({})", function, angle.symbols),
            fmt::format("\\{}({})", function, angle.numbers), value, angle.width + 4};
}

bool isNegation(const Term& term) {
    return term.binding == Binding::Negation;
}

/// Single letters and functions need no dot, as in 2fn.
std::string_view signOfProduct(const Term& a, const Term& b) {
    const bool isFunction =
        b.symbols.starts_with("\\sin") || b.symbols.starts_with("\\cos") || b.symbols.starts_with("\\tan");
    if ((isFunction && a.symbols.ends_with(')')) ||
        (b.symbols.size() == 1 && b.symbols[0] >= 'a' && a.symbols.size() == a.width)) {
        return "";
    }
    return a.is(2) && b.symbols.starts_with("\\mathit") ? "\\," : " \\cdot ";
}

} // namespace

std::string texOfName(std::string_view name) {
    return name.size() <= 1 ? std::string(name) : fmt::format("\\mathit{{{}}}", name);
}

std::string texOfNumbers(std::string_view text) {
    std::string tex;
    for (std::size_t at = text.find('e'); at != std::string_view::npos; at = text.find('e')) {
        const std::size_t end = std::min(text.find_first_not_of("+-0123456789", at + 1), text.size());
        tex += fmt::format("{}{{\\times}}10^{{{}}}", text.substr(0, at),
                           parseNumber(text.substr(at + 1, end - at - 1)).value_or(0));
        text.remove_prefix(end);
    }
    return replaced(replaced(tex.append(text), "inf", "\\infty"), "nan", "\\mathrm{NaN}");
}

Term constant(int value) {
    const Term size = named(std::to_string(std::abs(value)), std::abs(value));
    return value < 0 ? -size : size;
}

Term named(std::string_view name, double value) {
    return {texOfName(name), texOfNumbers(shortText(value)), value, name.size()};
}

Term namedAngle(std::string_view name, double degrees) {
    Term term = named(name, degrees);
    term.numbers += "°";
    return term;
}

Term componentOf(std::string_view name, const dvec3& vector, std::size_t axis) {
    Term term = named(name, vector[static_cast<int>(axis)]);
    term.symbols += fmt::format("_{}", "xyz"[axis]);
    ++term.width;
    return term;
}

Term dotOf(std::string_view axis, const dvec3& a, std::string_view point, const dvec3& b) {
    return {fmt::format("\\mathbf{{{}}} \\cdot {}", axis, texOfName(point)),
            fmt::format("{} \\cdot {}", texOfNumbers(shortText(a)), texOfNumbers(shortText(b))),
            glm::dot(a, b), point.size() + 3};
}

Term operator-(const Term& term) {
    if (term.is(0)) {
        return term;
    }
    if (isNegation(term)) {
        return {term.symbols.substr(1), term.numbers.substr(1), -term.value, term.width - 1};
    }
    const auto negate = [&term](const std::string& text) {
        return "-" + operand(text, term.binding, Binding::Product, false);
    };
    return {negate(term.symbols), negate(term.numbers), -term.value, term.width + 1, Binding::Negation};
}

Term operator+(const Term& a, const Term& b) {
    if (a.is(0) || b.is(0)) {
        return a.is(0) ? b : a;
    }
    return isNegation(b) ? a - (-b)
                         : combined(a, {" + ", " + "}, b, Binding::Sum, Binding::Sum, a.value + b.value);
}

Term operator-(const Term& a, const Term& b) {
    if (a.is(0) || b.is(0)) {
        return a.is(0) ? -b : a;
    }
    return combined(a, {" - ", " - "}, b, Binding::Sum, Binding::Product, a.value - b.value);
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
    return combined(a, {signOfProduct(a, b), " \\cdot "}, b, Binding::Product, Binding::Product,
                    a.value * b.value);
}

Term operator/(const Term& a, const Term& b) {
    // The bar does the work of the brackets that a negated sum was given.
    const auto over = [&](std::string Term::* text) {
        const bool bracketed =
            isNegation(a) && a.symbols.starts_with("-(") && a.symbols.find(')') + 1 == a.symbols.size();
        const std::string top =
            bracketed ? (a.*text).substr(2, (a.*text).size() - 3) : (a.*text).substr(isNegation(a) ? 1 : 0);
        return fmt::format("{}\\frac{{{}}}{{{}}}", isNegation(a) ? "-" : "", top, b.*text);
    };
    return {over(&Term::symbols), over(&Term::numbers), a.value / b.value,
            std::max(a.width, b.width + (isNegation(a) ? 1 : 0)),
            isNegation(a) ? Binding::Negation : Binding::Product};
}

Term halfOf(const Term& term) {
    return combined(term, {"/", "/"}, constant(2), Binding::Product, Binding::Product, term.value / 2);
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

#include "base/expression.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

struct NamedFunction {
    std::string_view name;
    double (*apply)(double);
};

constexpr std::array<NamedFunction, 7> namedFunctions{
    {{"sqrt", [](double x) { return std::sqrt(x); }},
     {"sin", [](double x) { return std::sin(glm::radians(x)); }},
     {"cos", [](double x) { return std::cos(glm::radians(x)); }},
     {"tan", [](double x) { return std::tan(glm::radians(x)); }},
     {"asin", [](double x) { return glm::degrees(std::asin(x)); }},
     {"acos", [](double x) { return glm::degrees(std::acos(x)); }},
     {"atan", [](double x) { return glm::degrees(std::atan(x)); }}}};

class ExpressionReader {
public:
    explicit ExpressionReader(std::string_view text) : rest_(text) {}

    double whole() {
        const double value = sum();
        if (!trimmed(rest_).empty()) {
            throw Error("an operator is missing before \"{}\"", trimmed(rest_));
        }
        return value;
    }

private:
    bool take(std::string_view sign) {
        rest_ = trimmed(rest_);
        const bool found = rest_.starts_with(sign);
        rest_.remove_prefix(found ? sign.size() : 0);
        return found;
    }

    std::string_view takeRun(std::string_view characters) {
        const std::string_view run = rest_.substr(0, rest_.find_first_not_of(characters));
        rest_.remove_prefix(run.size());
        return run;
    }

    double sum() {
        for (double value = product();;) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    double product() {
        for (double value = power();;) {
            // A root needs no sign before it, as in 2√3.
            if (take("*") || take("×") || take("·") || rest_.starts_with("√") || rest_.starts_with("sqrt")) {
                value *= power();
            } else if (take("/") || take("÷")) {
                const double divisor = power();
                if (divisor == 0) {
                    throw Error("it divides by zero");
                }
                value /= divisor;
            } else {
                return value;
            }
        }
    }

    /// A sign binds more loosely, so that -2^2 is -4.
    double power() {
        if (take("-")) {
            return -power();
        }
        take("+");
        const double base = operand();
        take("°");
        return take("^") ? std::pow(base, power()) : base;
    }

    double operand() {
        if (take("√")) {
            return std::sqrt(operand());
        }
        if (take("(")) {
            const double value = sum();
            if (!take(")")) {
                throw Error("a bracket is not closed");
            }
            return value;
        }
        const std::string_view name = takeRun("abcdefghijklmnopqrstuvwxyz");
        if (name.empty()) {
            return literal();
        }
        const auto function = std::ranges::find(namedFunctions, name, &NamedFunction::name);
        if (function == namedFunctions.end() || !trimmed(rest_).starts_with('(')) {
            throw Error(
                "the words known are sqrt(), and sin(), cos(), tan(), asin(), acos() and atan() in degrees");
        }
        return function->apply(operand());
    }

    double literal() {
        std::string digits(takeRun("0123456789.,"));
        if (!digits.empty() && rest_.starts_with('e')) {
            digits += takeRun("e");
            digits += takeRun("+-");
            digits += takeRun("0123456789");
        }
        const auto value = parseNumber(digits);
        if (!value) {
            throw digits.empty() ? Error("a number is missing") : Error("\"{}\" cannot be read", digits);
        }
        take("f"); // As code has it.
        return *value;
    }

    std::string_view rest_;
};

} // namespace

double evaluated(std::string_view expression) {
    if (expression.size() > limits::expressionLength) {
        throw Error("it is longer than the limit of {}", counted(limits::expressionLength, "character"));
    }
    if (const auto plain = parseNumber(expression)) {
        return *plain;
    }
    const std::string text = lowercase(replaced(expression, "−", "-"));
    const double value = ExpressionReader(text).whole();
    if (!std::isfinite(value)) {
        throw Error("it has no finite value");
    }
    return value;
}

} // namespace frusta

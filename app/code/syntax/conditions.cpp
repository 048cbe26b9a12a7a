#include "code/syntax/conditions.h"

#include <cmath>
#include <cstdlib>

namespace frusta::code {
namespace {

/// A value that is not known is NaN.
class ConditionReader {
public:
    explicit ConditionReader(std::span<const Token> tokens) : rest_(tokens) {}

    double whole() {
        const double value = operands(0);
        return rest_.empty() ? value : NAN;
    }

private:
    bool take(std::string_view word) {
        const bool found = !rest_.empty() && rest_[0].is(word);
        rest_ = rest_.subspan(found ? 1 : 0);
        return found;
    }

    double single() {
        if (take("(")) {
            const double value = operands(0);
            return take(")") ? value : NAN;
        }
        if (take("!")) {
            return applied("==", single(), 0);
        }
        if (take("-")) {
            return -single();
        }
        if (rest_.empty()) {
            return NAN;
        }
        const Token& token = rest_[0];
        rest_ = rest_.subspan(1);
        return token.kind == Token::Kind::Number
                   ? static_cast<double>(std::strtoll(std::string(token.text).c_str(), nullptr, 0))
                   : NAN;
    }

    static double applied(std::string_view sign, double a, double b) {
        if (sign == "||" && (std::abs(a) > 0 || std::abs(b) > 0)) {
            return 1;
        }
        if (sign == "&&" && (a == 0 || b == 0)) {
            return 0;
        }
        const std::map<std::string_view, double> results{
            {"||", 0},      {"&&", 1},      {"==", a == b}, {"!=", a != b}, {"<", a < b}, {">", a > b},
            {"<=", a <= b}, {">=", a >= b}, {"+", a + b},   {"-", a - b},   {"*", a * b}};
        return std::isnan(a) || std::isnan(b) ? NAN : results.at(sign);
    }

    double operands(std::size_t level) {
        const std::array<std::initializer_list<std::string_view>, 6> signs{
            {{"||"}, {"&&"}, {"==", "!="}, {"<", ">", "<=", ">="}, {"+", "-"}, {"*"}}};
        if (level == signs.size()) {
            return single();
        }
        double value = operands(level + 1);
        while (!rest_.empty() && rest_[0].isAnyOf(signs[level])) {
            const std::string_view sign = rest_[0].text;
            take(sign);
            value = applied(sign, value, operands(level + 1));
        }
        return value;
    }

    std::span<const Token> rest_;
};

} // namespace

std::optional<bool> conditionHolds(std::span<const Token> tokens) {
    constexpr std::size_t longest = 100; // Which also limits the depth.
    const double value = tokens.size() > longest ? NAN : ConditionReader(tokens).whole();
    return std::isnan(value) ? std::nullopt : std::optional(value != 0);
}

} // namespace frusta::code

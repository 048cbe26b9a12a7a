#include "code/evaluate/arithmetic.h"

#include "base/numbers.h"
#include "base/text.h"
#include "code/evaluate/memory.h"
#include "code/syntax/syntax.h"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdlib>
#include <numbers>

namespace frusta::code {
namespace {

constexpr double pi = std::numbers::pi;

bool dividesWhole(Language language) {
    return language != Language::JavaScript && language != Language::Python;
}

bool compared(std::string_view sign, double a, double b) {
    return (sign[0] == '<' ? a < b : a > b) || (sign.size() == 2 && a == b);
}

std::uint32_t noteDivision(const Value& a, const Value& b, double whole, const Span& span,
                           std::string_view sign, Notebook& notebook) {
    const double exact = a.as<Number>()->value / b.as<Number>()->value;
    const bool lossy = std::abs(exact - whole) > 0.01 * std::abs(exact);
    const auto isLiteral = [&](const Value& value) {
        const std::string_view text = notebook.text.substr(std::min(value.span.begin, notebook.text.size()));
        return !text.empty() && text[0] >= '0' && text[0] <= '9';
    };
    // A quotient of sizes is a count, and one inside a macro cannot be told from that.
    const std::string written = notebook.textOf(span);
    const bool counts = written.find("sizeof") != std::string::npos || written.find('/') == std::string::npos;
    if (!lossy && (isLiteral(a) || isLiteral(b) || counts)) {
        return 0;
    }
    return notebook.truncation(span, !lossy, [&] {
        return Finding{"integer-division",
                       Severity::Warning,
                       lossy ? fmt::format("{} divides whole numbers, and gives {} instead of {}.",
                                           notebook.textOf(span), shortText(whole), shortText(exact))
                             : fmt::format("{} divides whole numbers, so the picture is stretched as soon as "
                                           "they do not divide evenly.",
                                           notebook.textOf(span)),
                       "Make one of them a floating-point number before dividing.",
                       span.line,
                       {sign == "//" && a.span.end < b.span.begin
                            ? TextEdit{a.span.end, b.span.begin, " / "}
                            : TextEdit{span.begin, span.begin, "1.0f * "}}};
    });
}

double ofBits(std::string_view sign, double a, double b) {
    const auto bits = [](double value) {
        return static_cast<std::int64_t>(std::abs(value) < 9e18 ? value : 0);
    };
    const auto shift = static_cast<int>(bits(b) & 63);
    switch (sign[0]) {
    case '&': return static_cast<double>(bits(a) & bits(b));
    case '|': return static_cast<double>(bits(a) | bits(b));
    case '^': return static_cast<double>(bits(a) ^ bits(b));
    case '<': return std::ldexp(std::trunc(a), shift);
    default: return static_cast<double>(bits(a) >> shift);
    }
}

/// As an unsigned number has it. One that goes below zero is noted, in case it reaches a projection.
Number wrappedRound(Number number, const Span& span, Notebook& notebook) {
    const double meant = std::exchange(number.value, wrapped(number.value, 32));
    number.isUnsigned = true;
    if (meant < 0) {
        number.truncation = notebook.truncation(span, false, [&] {
            return Finding{"unsigned-negative",
                           Severity::Warning,
                           fmt::format("{} is unsigned, so it is {:.0f} instead of {}.",
                                       notebook.textOf(span), number.value, shortText(meant)),
                           "Make the number a float before it goes below zero.",
                           span.line,
                           {{span.begin + (notebook.textOf(span).starts_with('-') ? 1 : 0),
                             span.begin + (notebook.textOf(span).starts_with('-') ? 1 : 0), "(float)"}}};
        });
    }
    return number;
}

/// JavaScript works on 32 of them.
double ofBits(std::string_view sign, double a, double b, Language language) {
    constexpr double half = 2'147'483'648;
    if (language != Language::JavaScript) {
        return ofBits(sign, a, b);
    }
    const auto narrowed = [shift = sign == ">>>" ? 0 : half](double value) {
        return wrapped(std::trunc(value) + shift, 32) - shift;
    };
    return narrowed(ofBits(sign, narrowed(a), narrowed(b)));
}

Value ofNumbers(std::string_view sign, Value a, Value b, const Span& span, Notebook& notebook) {
    const bool bitwise = sign == "&" || sign == "|" || sign == "^" || sign == "<<" || sign.starts_with(">>");
    if (bitwise && (a.as<Number>() == nullptr || b.as<Number>() == nullptr)) {
        return notebook.open(notebook.textOf(span), span, true);
    }
    Number x = notebook.number(a);
    Number y = notebook.number(b);
    const bool wraps =
        x.integer && y.integer && (x.isUnsigned || (y.isUnsigned && !(bitwise && sign.size() > 1)));
    // A sum or a product is the same either way, but for its sign.
    if (wraps && sign != "+" && sign != "-" && sign != "*") {
        x = wrappedRound(x, span, notebook);
        y = wrappedRound(y, span, notebook);
    }
    Number z{0, x.integer && y.integer, x.radians || y.radians};
    z.truncation = x.truncation != 0 ? x.truncation : y.truncation;
    switch (bitwise ? '&' : (sign == "**" ? '^' : sign[0])) {
    case '+': z.value = x.value + y.value; break;
    case '-': z.value = x.value - y.value; break;
    case '*':
        z.value = x.value * y.value;
        if (wraps && z.value > 1e15 && std::isfinite(z.value)) {
            // A generator of random numbers needs the low bits that a double drops.
            z.value = static_cast<std::uint32_t>(wrapped(x.value, 32)) *
                      static_cast<std::uint32_t>(wrapped(y.value, 32));
        }
        break;
    case '^': z = {std::pow(x.value, y.value)}; break;
    case '&': z = {ofBits(sign, x.value, y.value, notebook.language), true}; break;
    case '%':
        z.value = notebook.language == Language::Python ? x.value - y.value * std::floor(x.value / y.value)
                                                        : std::fmod(x.value, y.value);
        break;
    case '/':
        z.integer = sign == "//" || (z.integer && dividesWhole(notebook.language));
        z.radians = x.radians && !y.radians;
        z.value = x.value / y.value;
        if (z.integer) {
            z.value = sign == "//" ? std::floor(z.value) : std::trunc(z.value);
            z.truncation = std::max(z.truncation, noteDivision(a, b, z.value, span, sign, notebook));
        }
        break;
    case '<':
    case '>': z = {compared(sign, x.value, y.value) ? 1.0 : 0.0, true}; break;
    case '=':
    case '!': {
        // Only in C is null the same as zero.
        const bool alike = (notebook.language == Language::C || x.null == y.null) &&
                           (sign.size() == 2 || x.undefined == y.undefined);
        z = {(alike && x.value == y.value) == (sign[0] == '=') ? 1.0 : 0.0, true};
        a.taint.add(b.taint);
        return {z, std::move(a.taint)};
    }
    default: return notebook.open(notebook.textOf(span), span);
    }
    z = wraps && (bitwise || !(sign.starts_with('<') || sign.starts_with('>')))
            ? wrappedRound(z, span, notebook)
            : z;
    a.taint.add(b.taint);
    if (x.undefined || y.undefined) {
        a.taint.add(notebook.assumption(span.line,
                                        fmt::format("\"{}\" has no value in the text; it is taken as 0.",
                                                    notebook.textOf((x.undefined ? a : b).span)),
                                        "Give it one."));
    }
    return {z, std::move(a.taint)};
}

/// For vectors of any length; nothing unless both sides are known to be lists or numbers.
std::optional<Value> itemByItem(std::string_view sign, const Value& a, const Value& b, const Span& span,
                                Notebook& notebook) {
    const List* left = a.to<List>();
    const List* right = b.to<List>();
    if ((left == nullptr && a.as<Number>() == nullptr) || (right == nullptr && b.as<Number>() == nullptr) ||
        (left != nullptr && right != nullptr && left->items.size() != right->items.size())) {
        return std::nullopt;
    }
    const Notebook::Step step(notebook, span);
    std::vector<Value> items;
    for (std::size_t i = 0; i < (left != nullptr ? left : right)->items.size(); ++i) {
        notebook.spend(1);
        const Value& own = (left != nullptr ? left : right)->items[i];
        const bool whole = isWhole(own.holds) && notebook.language == Language::C;
        Value item =
            combined(sign, castTo(whole ? "int" : "float", left != nullptr ? left->items[i] : a, notebook),
                     right != nullptr ? right->items[i] : b, span, false, notebook);
        item.holds = whole ? Holds::Whole : Holds::Anything;
        item.taint.add(a.taint);
        item.taint.add(b.taint);
        items.push_back(std::move(item));
    }
    return notebook.heap.list(std::move(items));
}

} // namespace

Value literalValue(std::string_view digits, Language language) {
    const std::string plain = lowercase(replaced(replaced(digits, "'", ""), "_", ""));
    const bool hex = plain.starts_with("0x");
    double value = hex ? std::strtod(plain.c_str(), nullptr) : 0;
    if (!hex && readDouble(plain, value).ec == std::errc::result_out_of_range) {
        value = infinity;
    }
    const bool integer = hex || plain.find_first_of(".efd") == std::string::npos;
    const bool octal = integer && plain.size() > 1 && plain[0] == '0' && !hex &&
                       (language == Language::C || language == Language::Java);
    if (const bool marked = plain.starts_with("0b") || plain.starts_with("0o"); marked || octal) {
        value = static_cast<double>(
            std::strtoull(plain.c_str() + (marked ? 2 : 1), nullptr, plain[1] == 'b' ? 2 : 8));
    }
    const bool ofPi = std::abs(value / pi - 1) < 6e-4 || std::abs(glm::degrees(value) - 1) < 6e-4;
    return {Number{.value = value,
                   .integer = integer && language != Language::JavaScript,
                   .radians = ofPi,
                   .isUnsigned = integer && language == Language::C && plain.ends_with('u') &&
                                 plain.find('l') == std::string::npos && value < 4'294'967'296}};
}

std::optional<Value> constantValue(std::string_view name) {
    constexpr Number null{0, true, false, true};
    static const std::map<std::string_view, Number> constants{{"M_PI", {pi, false, true}},
                                                              {"PI", {pi, false, true}},
                                                              {"pi", {pi, false, true}},
                                                              {"π", {pi, false, true}},
                                                              {"M_PI_2", {pi / 2, false, true}},
                                                              {"half_pi", {pi / 2, false, true}},
                                                              {"M_PI_4", {pi / 4, false, true}},
                                                              {"quarter_pi", {pi / 4, false, true}},
                                                              {"two_pi", {2 * pi, false, true}},
                                                              {"Infinity", {infinity}},
                                                              {"inf", {infinity}},
                                                              {"INFINITY", {infinity}},
                                                              {"true", {1, true}},
                                                              {"True", {1, true}},
                                                              {"GL_TRUE", {1, true}},
                                                              {"false", {0, true}},
                                                              {"False", {0, true}},
                                                              {"GL_FALSE", {0, true}},
                                                              {"TRUE", {1, true}},
                                                              {"FALSE", {0, true}},
                                                              {"GLFW_TRUE", {1, true}},
                                                              {"GLFW_FALSE", {0, true}},
                                                              {"GLFW_PRESS", {1, true}},
                                                              {"GLFW_RELEASE", {0, true}},
                                                              {"GLFW_REPEAT", {2, true}},
                                                              {"GLEW_OK", {0, true}},
                                                              {"GL_NO_ERROR", {0, true}},
                                                              {"RAND_MAX", {2'147'483'647, true}},
                                                              {"INT_MAX", {2'147'483'647, true}},
                                                              {"FLT_MAX", {FLT_MAX}},
                                                              {"FLT_EPSILON", {FLT_EPSILON}},
                                                              {"DBL_MAX", {DBL_MAX}},
                                                              {"TWO_PI", {2 * pi, false, true}},
                                                              {"HALF_PI", {pi / 2, false, true}},
                                                              {"tau", {2 * pi, false, true}},
                                                              {"M_SQRT2", {std::numbers::sqrt2}},
                                                              {"null", null},
                                                              {"nullptr", null},
                                                              {"NULL", null},
                                                              {"None", null},
                                                              {"undefined", {0, true, false, true, true}}};
    const auto found = constants.find(name);
    return found == constants.end() ? std::nullopt : std::optional(Value{found->second});
}

Value combined(std::string_view sign, Value a, Value b, const Span& span, bool vectors, Notebook& notebook) {
    if (a.as<Number>() != nullptr && b.as<Number>() != nullptr) {
        return ofNumbers(sign, std::move(a), std::move(b), span, notebook);
    }
    const bool compares = Token{.text = sign}.isAnyOf({"==", "!=", "===", "!==", "<", ">", "<=", ">="});
    const auto isPlain = [&](const Value& value) {
        return notebook.isGuessable(value) && (value.as<Number>() != nullptr || value.as<Open>() != nullptr);
    };
    if (compares && (!isPlain(a) || !isPlain(b))) {
        Value unknown = notebook.open(
            fmt::format("{} {} {}", notebook.textOf(a.span), sign, notebook.textOf(b.span)), span);
        if (auto* condition = std::get_if<Open>(&unknown.data)) {
            condition->result = (a.as<Open>() != nullptr && a.as<Open>()->result) ||
                                (b.as<Open>() != nullptr && b.as<Open>()->result);
        }
        return unknown;
    }
    const bool sum = sign == "+" || sign == "-";
    const auto isVector = [](const Value& value) {
        return value.to<List>() != nullptr || Notebook::soundsLikeVector(value);
    };
    const bool bothOpen = a.as<Open>() != nullptr && b.as<Open>() != nullptr;
    if (compares || !(isVector(a) || isVector(b) || (sum && vectors && bothOpen))) {
        return ofNumbers(sign, std::move(a), std::move(b), span, notebook);
    }
    if (auto result = itemByItem(sign, a, b, span, notebook)) {
        return std::move(*result);
    }
    std::array<dvec3, 2> sides{};
    for (Value* side : {&a, &b}) {
        sides[side == &a ? 0 : 1] = isVector(*side) || (sum && side->as<Open>() != nullptr)
                                        ? notebook.vector(*side)
                                        : dvec3(notebook.number(*side).value);
    }
    a.taint.add(b.taint);
    return notebook.heap.vector(sum ? sides[0] + sides[1] * (sign == "+" ? 1.0 : -1.0)
                                    : (sign == "/" ? sides[0] / sides[1] : sides[0] * sides[1]),
                                a.taint);
}

Value castTo(std::string_view type, Value value, const Notebook& notebook) {
    const bool integer = isIntegerType(type);
    if (auto* unknown = std::get_if<Open>(&value.data); unknown != nullptr && (integer || isRealType(type))) {
        unknown->integer = integer;
    } else if (auto* number = std::get_if<Number>(&value.data);
               number != nullptr && (integer || isRealType(type))) {
        number->value = integer ? std::trunc(number->value) : number->value;
        number->integer = integer && notebook.language != Language::JavaScript;
        number->isUnsigned = number->isUnsigned && integer;
    }
    return value;
}

} // namespace frusta::code

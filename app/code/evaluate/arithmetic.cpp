#include "code/evaluate/arithmetic.h"

#include "base/numbers.h"
#include "base/text.h"
#include "code/syntax/syntax.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

namespace frusta::code {
namespace {

constexpr double pi = std::numbers::pi;

bool dividesWhole(Language language) {
    return language != Language::JavaScript && language != Language::Python;
}

bool compared(std::string_view sign, double a, double b) {
    if (sign.starts_with('<') || sign.starts_with('>')) {
        return (sign[0] == '<' ? a < b : a > b) || (sign.size() == 2 && a == b);
    }
    return (a == b) == (sign[0] == '=');
}

void noteDivision(Value& result, const Value& a, const Value& b, const Span& span, std::string_view sign,
                  Notebook& notebook) {
    const double exact = a.as<Number>()->value / b.as<Number>()->value;
    const double whole = result.as<Number>()->value;
    const bool lossy = std::abs(exact - whole) > 0.01 * std::abs(exact);
    const bool ofNames = !parseNumber(notebook.textOf(a.span)) && !parseNumber(notebook.textOf(b.span));
    if (!lossy && !ofNames) {
        return;
    }
    const TextEdit edit = sign == "//" && a.span.end < b.span.begin
                              ? TextEdit{a.span.end, b.span.begin, " / "}
                              : TextEdit{span.begin, span.begin, "1.0f * "};
    result.taint.add(
        notebook.note({"integer-division",
                       Severity::Warning,
                       lossy ? fmt::format("{} divides whole numbers, and gives {} instead of {}.",
                                           notebook.textOf(span), shortText(whole), shortText(exact))
                             : fmt::format("{} divides whole numbers, so the picture is stretched as soon as "
                                           "they do not divide evenly.",
                                           notebook.textOf(span)),
                       "Make one of them a floating-point number before dividing.",
                       span.line,
                       {edit}},
                      !lossy));
}

Value ofNumbers(std::string_view sign, Value a, Value b, const Span& span, Notebook& notebook) {
    const Number x = notebook.number(a);
    const Number y = notebook.number(b);
    Number z{0, x.integer && y.integer, x.radians || y.radians};
    const bool truncates = sign == "//" || (sign == "/" && z.integer && dividesWhole(notebook.language));
    switch (sign == "**" ? '^' : (sign == "<<" ? 'l' : sign[0])) {
    case '+': z.value = x.value + y.value; break;
    case '-': z.value = x.value - y.value; break;
    case '*': z.value = x.value * y.value; break;
    case '^': z = {std::pow(x.value, y.value)}; break;
    case '%':
        z.value = notebook.language == Language::Python ? x.value - y.value * std::floor(x.value / y.value)
                                                        : std::fmod(x.value, y.value);
        break;
    case '/':
        z = {x.value / y.value, truncates, x.radians && !y.radians};
        z.value = sign == "//" ? std::floor(z.value) : (truncates ? std::trunc(z.value) : z.value);
        break;
    case '<':
    case '>':
    case '=':
    case '!': z = {compared(sign, x.value, y.value) ? 1.0 : 0.0, true}; break;
    default: return notebook.open(notebook.textOf(span), span);
    }
    Value result{z, a.taint};
    result.taint.add(b.taint);
    if (truncates) {
        noteDivision(result, a, b, span, sign, notebook);
    }
    return result;
}

std::optional<Value> ofOneNumber(std::string_view name, Value argument, Notebook& notebook) {
    using Function = double (*)(double);
    static const std::map<std::string_view, Function> functions{
        {"sin", std::sin},   {"cos", std::cos},     {"tan", std::tan},   {"asin", std::asin},
        {"acos", std::acos}, {"atan", std::atan},   {"sqrt", std::sqrt}, {"abs", std::fabs},
        {"fabs", std::fabs}, {"floor", std::floor}, {"ceil", std::ceil}, {"round", std::round},
        {"exp", std::exp},   {"log", std::log}};
    const std::string lower = replaced(lowercase(name), "_", "");
    const Token plain{.text = lower};
    const bool toRadians = plain.isAnyOf(
        {"radians", "toradians", "toradian", "degtorad", "deg2rad", "degreestoradians", "qdegreestoradians"});
    const bool toDegrees = plain.isAnyOf({"degrees", "todegrees", "radtodeg", "rad2deg"});
    auto found = functions.find(name);
    found = found == functions.end() && name.ends_with('f') ? functions.find(name.substr(0, name.size() - 1))
                                                            : found;
    if (found == functions.end() && !toRadians && !toDegrees) {
        return std::nullopt;
    }
    const Number x = notebook.number(argument);
    if (found == functions.end()) {
        return Value{Number{toRadians ? glm::radians(x.value) : glm::degrees(x.value), false, toRadians},
                     argument.taint};
    }
    return Value{Number{found->second(x.value), x.integer && name == "abs",
                        found->first.size() == 4 && found->first[0] == 'a'},
                 argument.taint};
}

std::optional<Value> ofSeveral(std::string_view name, std::vector<Value>& arguments, Notebook& notebook) {
    const Token word{.text = name};
    Taint taint;
    const auto read = [&](std::size_t i, auto how) {
        const auto result = how(arguments[i]);
        taint.add(arguments[i].taint);
        return result;
    };
    const auto vector = [&](std::size_t i) {
        return read(i, [&](Value& value) { return notebook.vector(value, {0, 0, 1}); });
    };
    const auto number = [&](std::size_t i) {
        return read(i, [&](Value& value) { return notebook.number(value); });
    };
    const std::size_t count = arguments.size();
    if (count == 1 && word.isAnyOf({"normalize", "length", "norm"})) {
        const dvec3 v = vector(0);
        return name == "normalize" ? notebook.heap.vector(unitOr(v, v), taint)
                                   : Value{Number{glm::length(v)}, taint};
    }
    if (count == 2 && word.isAnyOf({"cross", "dot", "distance"})) {
        const dvec3 a = vector(0);
        const dvec3 b = vector(1);
        return name == "cross" ? notebook.heap.vector(glm::cross(a, b), taint)
                               : Value{Number{name == "dot" ? glm::dot(a, b) : glm::distance(a, b)}, taint};
    }
    if (count == 2 && word.isAnyOf({"pow", "powf", "atan2", "atan2f", "fmod"})) {
        const double a = number(0).value;
        const double b = number(1).value;
        return Value{
            Number{name[0] == 'p' ? std::pow(a, b) : (name[0] == 'a' ? std::atan2(a, b) : std::fmod(a, b))},
            taint};
    }
    if (count >= 2 && word.isAnyOf({"min", "max", "fmin", "fmax", "minOf", "maxOf", "clamp"})) {
        Number best = number(0);
        for (std::size_t i = 1; i < count; ++i) {
            const Number other = number(i);
            const bool larger = name == "clamp" ? i == 1 : mentions(name, {"max"});
            best = {larger ? std::max(best.value, other.value) : std::min(best.value, other.value),
                    best.integer && other.integer, best.radians};
        }
        return Value{best, taint};
    }
    return std::nullopt;
}

std::optional<Value> container(std::string_view qualifier, std::string_view name,
                               std::vector<Value>& arguments, Notebook& notebook) {
    const Token word{.text = name};
    const auto zeros = [&](std::size_t count) {
        return notebook.heap.list(std::vector<Value>(count, {Number()}));
    };
    const bool vector = word.isAnyOf({"vec3", "dvec3", "vec4", "dvec4", "vec2", "Vector3", "Vector3f", "Vec3",
                                      "QVector3D", "point4"}) ||
                        (qualifier.starts_with("vec") && word.isAnyOf({"fromValues", "create", "clone"}));
    if (vector) {
        std::vector<Value> items = flattened(arguments);
        if (items.size() == 1 && Notebook::soundsLikeVector(items[0])) {
            return items[0];
        }
        items.resize(name.ends_with('4') ? 4 : (name.ends_with('2') ? 2 : 3),
                     items.size() == 1 ? Value(items[0]) : Value{Number()});
        for (Value& item : items) {
            item = castTo("float", item, notebook);
        }
        return notebook.heap.list(items);
    }
    if (word.isAnyOf({"[]", "FloatArray", "Float32Array", "Array"}) && arguments.size() == 1 &&
        arguments[0].as<Number>() != nullptr) {
        const double length = arguments[0].as<Number>()->value;
        return zeros(length >= 0 && length <= 16 ? static_cast<std::size_t>(length) : 0);
    }
    if (word.isAnyOf({"floatArrayOf", "arrayOf", "listOf"})) {
        return notebook.heap.list(arguments);
    }
    if (!arguments.empty() && word.isAnyOf({"array", "asarray", "Float32Array", "value_ptr", "flatten",
                                            "wrap", "make_vec3", "list", "tuple"})) {
        if (List* list = arguments[0].to<List>(); list != nullptr && name.ends_with("array")) {
            list->byRows = !list->items.empty() && list->items[0].to<List>() != nullptr;
        }
        return arguments[0];
    }
    return std::nullopt;
}

} // namespace

Value literalValue(std::string_view digits, Language language) {
    const std::string plain = lowercase(replaced(replaced(digits, "'", ""), "_", ""));
    const char* end = plain.data() + plain.size();
    const bool hex = plain.starts_with("0x");
    double value = 0;
    const auto result = std::from_chars(plain.data() + (hex ? 2 : 0), end, value,
                                        hex ? std::chars_format::hex : std::chars_format::general);
    const bool integer = hex || plain.find_first_of(".efd") == std::string::npos;
    return {Number{result.ec == std::errc::result_out_of_range ? infinity : value,
                   integer && language != Language::JavaScript}};
}

std::optional<Value> constantValue(std::string_view name) {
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
                                                              {"null", {0, true}},
                                                              {"nullptr", {0, true}},
                                                              {"NULL", {0, true}},
                                                              {"None", {0, true}}};
    const auto found = constants.find(name);
    return found == constants.end() ? std::nullopt : std::optional(Value{found->second});
}

Value combined(std::string_view sign, Value a, Value b, const Span& span, bool vectors, Notebook& notebook) {
    const bool compares = Token{.text = sign}.isAnyOf({"==", "!=", "===", "!==", "<", ">", "<=", ">="});
    const auto isPlain = [&](const Value& value) {
        return notebook.isGuessable(value) && (value.as<Number>() != nullptr || value.as<Open>() != nullptr);
    };
    if (compares && (!isPlain(a) || !isPlain(b))) {
        return notebook.open(fmt::format("{} {} {}", notebook.textOf(a.span), sign, notebook.textOf(b.span)),
                             span);
    }
    const bool sum = sign == "+" || sign == "-";
    const auto isVector = [](const Value& value) {
        return value.to<List>() != nullptr || Notebook::soundsLikeVector(value);
    };
    const bool bothOpen = a.as<Open>() != nullptr && b.as<Open>() != nullptr;
    if (compares || !(isVector(a) || isVector(b) || (sum && vectors && bothOpen))) {
        return ofNumbers(sign, std::move(a), std::move(b), span, notebook);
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
        *number = {integer ? std::trunc(number->value) : number->value,
                   integer && notebook.language != Language::JavaScript, number->radians};
    }
    return value;
}

std::optional<Value> builtIn(std::string_view qualifier, std::string_view name, std::vector<Value> arguments,
                             Notebook& notebook) {
    if (arguments.size() == 1 && (isIntegerType(name) || isRealType(name))) {
        return castTo(name, arguments[0], notebook);
    }
    if (const auto constant = constantValue(name); constant && arguments.empty()) {
        return constant;
    }
    if (auto result = arguments.size() == 1 ? ofOneNumber(name, arguments[0], notebook) : std::nullopt) {
        return result;
    }
    const auto result = ofSeveral(name, arguments, notebook);
    return result ? result : container(qualifier, name, arguments, notebook);
}

} // namespace frusta::code

#include "code/evaluate/arithmetic.h"

#include "base/numbers.h"
#include "base/text.h"
#include "code/evaluate/collections.h"
#include "code/evaluate/memory.h"
#include "code/evaluate/tangents.h"
#include "code/syntax/syntax.h"

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

std::optional<Value> randomNumber(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    if (!name.isAnyOf({"rand", "random", "drand48", "nextFloat", "nextDouble", "NextDouble", "nextInt",
                       "uniform", "randint", "randFloat", "linearRand"}) ||
        call.arguments.size() > 2 || !std::ranges::all_of(call.arguments, [](const Value& value) {
            return value.as<Number>() != nullptr;
        })) {
        return std::nullopt;
    }
    Value value = notebook.random(call.span.line);
    const bool ofC = notebook.language == Language::C && name.isAnyOf({"rand", "random"});
    const double low = call.arguments.size() == 2 ? call.arguments[0].as<Number>()->value : 0;
    const double high =
        call.arguments.empty() ? (ofC ? 2'147'483'647 : 1) : call.arguments.back().as<Number>()->value;
    // The low digits matter too, as in rand() % 100.
    const double fine =
        value.as<Number>()->value + notebook.random(call.span.line).as<Number>()->value / 16'777'216;
    value.data = Number{low + (high - low) * fine};
    return ofC || name.isAnyOf({"nextInt", "randint"}) ? castTo("int", value, notebook) : value;
}

std::optional<Value> ofOneNumber(std::string_view name, Value argument, Notebook& notebook) {
    using Function = double (*)(double);
    static const std::map<std::string_view, Function> functions{
        {"sin", std::sin},     {"cos", std::cos},
        {"tan", std::tan},     {"asin", std::asin},
        {"acos", std::acos},   {"atan", std::atan},
        {"sqrt", std::sqrt},   {"abs", std::fabs},
        {"fabs", std::fabs},   {"floor", std::floor},
        {"ceil", std::ceil},   {"round", std::round},
        {"trunc", std::trunc}, {"ceiling", std::ceil},
        {"log2", std::log2},   {"log10", std::log10},
        {"exp", std::exp},     {"log", std::log},
        {"cbrt", std::cbrt},   {"sign", [](double x) { return glm::sign(x); }}};
    const std::string lower = replaced(lowercase(name), "_", "");
    const Token plain{.text = lower};
    const bool toRadians = plain.isAnyOf(
        {"radians", "toradians", "toradian", "degtorad", "deg2rad", "degreestoradians", "qdegreestoradians"});
    const bool toDegrees = plain.isAnyOf({"degrees", "todegrees", "radtodeg", "rad2deg"});
    auto found = functions.find(lower);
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
    if (found->first == "tan") {
        checkTangent(argument, notebook);
    }
    // Each language has its own way with a half.
    if (found->first == "round" && notebook.language != Language::C) {
        const bool toEven = notebook.language == Language::Python || notebook.language == Language::CSharp;
        return Value{Number{toEven ? std::nearbyint(x.value) : std::floor(x.value + 0.5)}, argument.taint};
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
    if (count == 2 && word.is("cross")) {
        const dvec3 a = vector(0);
        const dvec3 b = vector(1);
        return notebook.heap.vector(glm::cross(a, b), taint);
    }
    if (count == 2 && word.is("reflect")) {
        const dvec3 ray = vector(0);
        const dvec3 normal = vector(1);
        return notebook.heap.vector(glm::reflect(ray, normal), taint);
    }
    const auto whole = [&](std::size_t i) {
        const dvec3 start = vector(i);
        std::vector<Value> axes = flattened({&arguments[i], 1});
        const double w = axes.size() == 4 ? notebook.number(axes[3]).value : 0;
        taint.add(axes.size() == 4 ? axes[3].taint : Taint());
        return dvec4(start, w);
    };
    if (count == 1 && word.isAnyOf({"normalize", "length", "norm"})) {
        const bool hasW = flattened({arguments.data(), 1}).size() == 4;
        const dvec4 v = whole(0);
        const dvec4 unit = glm::length(v) > 0 ? glm::normalize(v) : v;
        if (name != "normalize") {
            return Value{Number{glm::length(v)}, taint};
        }
        Value result = notebook.heap.vector(unit, taint);
        result.to<List>()->items.resize(hasW ? 4 : 3, {Number{unit.w}, taint});
        return result;
    }
    if (count == 2 && word.isAnyOf({"dot", "distance"})) {
        const dvec4 a = whole(0);
        const dvec4 b = whole(1);
        return Value{Number{name == "dot" ? glm::dot(a, b) : glm::distance(a, b)}, taint};
    }
    if (count == 2 && word.isAnyOf({"pow", "powf", "atan2", "atan2f", "fmod", "fmodf"})) {
        const double a = number(0).value;
        const double b = number(1).value;
        return Value{
            Number{name[0] == 'p' ? std::pow(a, b) : (name[0] == 'a' ? std::atan2(a, b) : std::fmod(a, b))},
            taint};
    }
    if (count == 3 && word.isAnyOf({"mix", "lerp"}) && arguments[0].as<Number>() != nullptr) {
        return Value{Number{std::lerp(number(0).value, number(1).value, number(2).value)}, taint};
    }
    if (count >= 2 && word.is("hypot")) {
        return Value{Number{std::hypot(number(0).value, number(1).value, count > 2 ? number(2).value : 0)},
                     taint};
    }
    if (count >= 2 &&
        word.isAnyOf({"min", "max", "fmin", "fmax", "fminf", "fmaxf", "minOf", "maxOf", "clamp"})) {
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

/// GLM's functions of numbers take vectors too. Python's and C++'s min and max take a list of numbers.
std::optional<Value> ofLists(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    const List* first = call.arguments.empty() ? nullptr : call.arguments[0].to<List>();
    if (first == nullptr || first->items.empty() || first->items[0].to<List>() != nullptr) {
        return std::nullopt;
    }
    if (call.arguments.size() == 1 && name.isAnyOf({"min", "max", "sum"})) {
        notebook.spend(first->items.size());
        Value result = first->items[0];
        for (const Value& item : std::span(first->items).subspan(1)) {
            std::vector<Value> both{result, item};
            result = name.is("sum") ? combined("+", result, item, call.span, false, notebook)
                                    : *ofSeveral(call.name, both, notebook);
        }
        result.taint.add(call.arguments[0].taint);
        return result;
    }
    if (first->items.size() > 4 || !name.isAnyOf({"abs", "floor", "ceil", "sign", "sin", "cos", "radians",
                                                  "degrees", "min", "max", "clamp", "mix"})) {
        return std::nullopt;
    }
    std::vector<Value> results;
    for (std::size_t axis = 0; axis < first->items.size(); ++axis) {
        Call one{.name = call.name, .span = call.span};
        for (const Value& argument : call.arguments) {
            const std::vector<Value> axes = flattened({&argument, 1});
            if (axes.size() != (argument.as<Number>() != nullptr ? 1 : first->items.size())) {
                return std::nullopt;
            }
            one.arguments.push_back(axes[axis % axes.size()]);
        }
        const auto result = builtIn(one, notebook);
        if (!result) {
            return std::nullopt;
        }
        results.push_back(*result);
    }
    return notebook.heap.list(std::move(results));
}

/// Of a text that holds a number and nothing else.
std::optional<Value> numberInText(const Call& call) {
    const Text* text = call.arguments.size() == 1 ? call.arguments[0].to<Text>() : nullptr;
    const Token name{.text = call.name};
    const bool whole = name.isAnyOf({"atoi", "stoi", "parseInt", "int"});
    const auto number =
        text != nullptr && text->content.size() < 64 &&
                (whole || name.isAnyOf({"atof", "stof", "stod", "parseFloat", "Number", "float"}))
            ? parseNumber(text->content)
            : std::nullopt;
    return number ? std::optional(
                        Value{Number{whole ? std::trunc(*number) : *number, whole}, call.arguments[0].taint})
                  : std::nullopt;
}

std::optional<Value> container(std::string_view qualifier, std::string_view name,
                               std::vector<Value>& arguments, Notebook& notebook) {
    const Token word{.text = name};
    const bool vector = axesOfType(name) > 0 ||
                        (qualifier.starts_with("vec") && word.isAnyOf({"fromValues", "create", "clone"}));
    if (vector) {
        std::vector<Value> items = flattened(arguments);
        if (items.size() == 1 && Notebook::soundsLikeVector(items[0])) {
            return items[0];
        }
        items.resize(axesOfType(name) > 0 ? axesOfType(name)
                                          : (axesOfType(qualifier) > 0 ? axesOfType(qualifier) : 3),
                     items.size() == 1 ? Value(items[0]) : Value{Number()});
        for (Value& item : items) {
            item = name.starts_with("ivec") ? Memory(notebook).held(item, Holds::Whole)
                                            : castTo("float", item, notebook);
        }
        return notebook.heap.list(items);
    }
    if (word.is("flatten") && arguments.size() == 1 && arguments[0].to<Matrix>() != nullptr) {
        Matrix flat = *arguments[0].to<Matrix>();
        flat.nested = false;
        return Value{notebook.heap.matrix(std::move(flat)).data, arguments[0].taint};
    }
    if (arguments.size() == 1 &&
        word.isAnyOf({"value_ptr", "flatten", "wrap", "make_vec3", "list", "tuple", "move", "string",
                      "String", "str", "Number", "parseFloat", "c_void_p"})) {
        return word.isAnyOf({"Number", "parseFloat"}) && arguments[0].to<Text>() != nullptr
                   ? std::nullopt
                   : std::optional(arguments[0]);
    }
    return std::nullopt;
}

/// std::numeric_limits and std::pair, the case of a letter, and the halves of a word in Windows.
std::optional<Value> ofStandardLibrary(const Call& call, Notebook& notebook) {
    const std::vector<Value>& given = call.arguments;
    if (given.size() == 2 && (call.name == "make_pair" || call.name == "pair")) {
        return pairOf(given[0], given[1], notebook);
    }
    if (given.size() == 2 && call.name == "strcmp" && given[0].to<Text>() != nullptr &&
        given[1].to<Text>() != nullptr) {
        const int order = given[0].to<Text>()->content.compare(given[1].to<Text>()->content);
        Value result{Number{static_cast<double>(std::clamp(order, -1, 1)), true}, given[0].taint};
        result.taint.add(given[1].taint);
        return result;
    }
    if (given.size() == 1 && call.name == "strlen" && given[0].to<Text>() != nullptr) {
        return Value{Number{static_cast<double>(given[0].to<Text>()->content.size()), true}, given[0].taint};
    }
    if (const auto* word = given.size() == 1 ? given[0].as<Number>() : nullptr;
        word != nullptr && (call.name == "LOWORD" || call.name == "HIWORD")) {
        return Value{
            Number{std::fmod(std::floor(word->value / (call.name[0] == 'H' ? 65'536 : 1)), 65'536), true},
            given[0].taint};
    }
    if (const auto* letter = given.size() == 1 ? given[0].as<Number>() : nullptr;
        letter != nullptr && (call.name == "tolower" || call.name == "toupper")) {
        const double from = call.name == "tolower" ? 'A' : 'a';
        const double to = call.name == "tolower" ? 'a' : 'A';
        const bool changes = letter->value >= from && letter->value < from + 26;
        return Value{
            Number{.value = letter->value + (changes ? to - from : 0), .integer = true, .letter = true},
            given[0].taint};
    }
    const std::string callee = given.empty() ? notebook.textOf(call.callee) : "";
    const auto limitOf = [&call]<class Type>(Type) -> std::optional<Value> {
        using Limits = std::numeric_limits<Type>;
        const std::map<std::string_view, Type> all{{"max", Limits::max()},
                                                   {"min", Limits::min()},
                                                   {"lowest", Limits::lowest()},
                                                   {"epsilon", Limits::epsilon()},
                                                   {"infinity", Limits::infinity()}};
        const auto found = all.find(call.name);
        return found != all.end()
                   ? std::optional(Value{Number{static_cast<double>(found->second), Limits::is_integer}})
                   : std::nullopt;
    };
    if (mentions(callee, {"numeric_limits<float>", "numeric_limits<glfloat>"})) {
        return limitOf(0.0F);
    }
    if (mentions(callee, {"numeric_limits<double>"})) {
        return limitOf(0.0);
    }
    return mentions(callee, {"numeric_limits<int>"}) ? limitOf(0) : std::nullopt;
}

} // namespace

std::optional<Value> mathematics(const Call& call, Notebook& notebook) {
    if (call.name.starts_with("gl") || std::ranges::any_of(call.arguments, [](const Value& value) {
            return value.as<Number>() == nullptr && value.as<Open>() == nullptr;
        })) {
        return std::nullopt;
    }
    if (auto result =
            call.arguments.size() == 1 ? ofOneNumber(call.name, call.arguments[0], notebook) : std::nullopt) {
        return result;
    }
    return randomNumber(call, notebook);
}

std::optional<Value> builtIn(const Call& call, Notebook& notebook) {
    std::vector<Value> arguments = call.arguments;
    if (auto result = numberInText(call)) {
        return result;
    }
    if (auto result = ofLists(call, notebook)) {
        return result;
    }
    if (arguments.size() == 1 && bytesOfType(call.name) > 0) {
        return castTo(call.name, arguments[0], notebook);
    }
    if (auto constant = arguments.empty() ? constantValue(call.name) : std::nullopt) {
        return constant;
    }
    if (auto result = mathematics(call, notebook)) {
        return result;
    }
    if (auto result = notebook.language == Language::C ? ofStandardLibrary(call, notebook) : std::nullopt) {
        return result;
    }
    const std::string lower = lowercase(call.name);
    const auto result =
        ofSeveral(call.qualifier.starts_with("Math") ? lower : call.name, arguments, notebook);
    return result ? result : container(call.qualifier, call.name, arguments, notebook);
}

std::optional<Value> vectorMethod(const Call& call, Notebook& notebook) {
    List* list = call.receiver.to<List>();
    const Token name{.text = call.name};
    if (list == nullptr || list->items.size() != 3) {
        return std::nullopt;
    }
    Value result = call.receiver;
    const Value argument =
        call.arguments.size() == 1 ? call.arguments[0] : notebook.heap.list(call.arguments);
    if (name.isAnyOf({"set", "copy", "fromArray"})) {
        result = argument;
    } else if (name.isAnyOf({"add", "sub", "multiplyScalar"})) {
        result = combined(name.is("add") ? "+" : (name.is("sub") ? "-" : "*"), result, argument, call.span,
                          true, notebook);
    } else if (name.is("normalize")) {
        result = *builtIn({.name = "normalize", .arguments = {result}}, notebook);
    } else {
        return name.is("clone") ? std::optional(notebook.heap.list(list->items)) : std::nullopt;
    }
    const dvec3 vector = notebook.vector(result);
    list->items = notebook.heap.vector(vector, result.taint).to<List>()->items;
    return call.receiver;
}

} // namespace frusta::code

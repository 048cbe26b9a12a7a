#include "code/evaluate/collections.h"

#include "code/evaluate/memory.h"
#include "code/syntax/syntax.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

std::optional<std::size_t> countIn(const Value& value) {
    const auto* number = value.as<Number>();
    return number != nullptr && number->value >= 0 && number->value <= Memory::longestList
               ? std::optional(static_cast<std::size_t>(number->value))
               : std::nullopt;
}

Value repeated(const Value& item, std::size_t count, Notebook& notebook) {
    notebook.spend(count / 4);
    return notebook.heap.list(std::vector<Value>(count, item));
}

Value series(Number from, double to, double step, const Taint& taint, Notebook& notebook) {
    constexpr std::size_t longest = 200'001; // One more than a loop is followed for, so that the cut is told.
    std::vector<Value> items;
    for (const double first = from.value;
         items.size() < longest && (step > 0 ? from.value < to : from.value > to);
         from.value = first + step * static_cast<double>(items.size())) {
        items.push_back({from, taint});
    }
    notebook.spend(items.size() / 4);
    return notebook.heap.list(std::move(items));
}

std::optional<Value> typedArray(const Call& call, int itemBytes, Notebook& notebook) {
    const std::vector<Value>& given = call.arguments;
    Value array = notebook.heap.list(call.name.ends_with("Of") ? given : std::vector<Value>());
    if (!call.name.ends_with("Of") && !given.empty()) {
        if (given[0].to<Matrix>() != nullptr || (given[0].as<Open>() != nullptr)) {
            return given[0].to<Matrix>() != nullptr ? notebook.heap.matrix(notebook.matrix(given[0]))
                                                    : given[0];
        }
        if (const auto count = countIn(given[0])) {
            array = repeated({Number(), given[0].taint}, *count, notebook);
        } else if (const List* list = given[0].to<List>()) {
            appendItems(array.to<List>()->items, given[0], notebook);
            array.to<List>()->role = list->role;
        } else {
            return std::nullopt;
        }
    }
    if (call.name.starts_with("Int") ||
        (call.name.starts_with("Uint") && !mentions(call.name, {"clamped"}))) {
        const Holds holds = holdsOfType(call.name[0] == 'I' ? "int" : fmt::format("uint{}_t", 8 * itemBytes));
        for (Value& item : array.to<List>()->items) {
            item = Memory(notebook).held(std::move(item), holds);
        }
    }
    array.to<List>()->itemBytes = itemBytes;
    array.to<List>()->typed = true;
    return array;
}

std::optional<Value> numpyArray(const Call& call, Notebook& notebook) {
    const Value& first = call.arguments[0];
    Value array = first;
    if (call.name == "zeros") {
        const std::vector<Value> shape = flattened({&first, 1});
        const auto rows = shape.empty() ? std::nullopt : countIn(shape[0]);
        const auto columns = shape.size() == 2 ? countIn(shape[1]) : std::nullopt;
        if (!rows || (shape.size() > 1 && !columns)) {
            return std::nullopt;
        }
        array = repeated({Number()}, *rows, notebook);
        for (Value& row : array.to<List>()->items) {
            row = columns ? repeated({Number()}, *columns, notebook) : row;
        }
    } else if (first.to<List>() != nullptr) {
        array.data = notebook.heap.list({}).data;
        appendItems(array.to<List>()->items, first, notebook);
    }
    if (List* list = array.to<List>()) {
        list->byRows = !list->items.empty() && list->items[0].to<List>() != nullptr;
        const std::string type =
            call.arguments.size() > 1 ? notebook.textOf(call.arguments.back().span) : "float64";
        list->itemBytes =
            mentions(type, {"int8", "byte"})
                ? 1
                : (mentions(type, {"16", "short"}) ? 2 : (mentions(type, {"64", "double"}) ? 8 : 4));
        const std::vector<Value> numbers = flattened({&array, 1});
        const bool whole = call.arguments.size() == 1 && call.name != "zeros" && numbers.size() <= 16 &&
                           std::ranges::all_of(numbers, [](const Value& any) {
                               return any.as<Number>() != nullptr && any.as<Number>()->integer;
                           });
        for (Value& row : list->items) {
            row.holds = whole && row.as<Number>() != nullptr ? Holds::Whole : Holds::Anything;
            if (List* inner = row.to<List>()) {
                inner->itemBytes = list->itemBytes;
                inner->computes = true;
            }
        }
    }
    return array;
}

std::optional<Value> ofPython(const Call& call, Notebook& notebook) {
    std::vector<Value> given = call.arguments;
    const List* list = given[0].to<List>();
    if ((call.name == "range" || call.name == "arange" || call.name == "xrange") && given.size() <= 3 &&
        std::ranges::all_of(given, [](const Value& value) { return value.as<Number>() != nullptr; })) {
        Taint taint;
        std::ranges::for_each(given, [&](const Value& value) { taint.add(value.taint); });
        return series(given.size() > 1 ? *given[0].as<Number>() : Number{0, true},
                      given[given.size() > 1 ? 1 : 0].as<Number>()->value,
                      given.size() > 2 ? given[2].as<Number>()->value : 1, taint, notebook);
    }
    if (Token{.text = call.name}.isAnyOf({"array", "asarray", "zeros", "ascontiguousarray"}) &&
        call.qualifier != "glm") {
        return numpyArray(call, notebook);
    }
    if (list != nullptr && call.name == "len") {
        return Value{Number{static_cast<double>(list->items.size()), true}, given[0].taint};
    }
    if (list != nullptr && call.name == "reversed") {
        notebook.spend(list->items.size() / 4);
        return Value{notebook.heap.list({list->items.rbegin(), list->items.rend()}).data, given[0].taint};
    }
    if (list == nullptr || (call.name != "enumerate" && call.name != "zip")) {
        return std::nullopt;
    }
    const List* other = call.name == "zip" && given.size() == 2 ? given[1].to<List>() : nullptr;
    std::vector<Value> pairs;
    for (std::size_t i = 0; i < std::min(list->items.size(), (other != nullptr ? other : list)->items.size());
         ++i) {
        notebook.spend(1);
        pairs.push_back(other != nullptr
                            ? notebook.heap.list({list->items[i], other->items[i]})
                            : notebook.heap.list({{Number{static_cast<double>(i), true}}, list->items[i]}));
    }
    return call.name == "zip" && other == nullptr ? std::nullopt
                                                  : std::optional(notebook.heap.list(std::move(pairs)));
}

std::optional<Value> ofScript(const Call& call, Notebook& notebook) {
    const Value& first = call.arguments[0];
    const Token name{.text = call.name};
    if (name.is("isArray") && first.as<Open>() == nullptr) {
        return Value{Number{first.to<List>() != nullptr && !first.to<List>()->typed ? 1.0 : 0.0, true}};
    }
    // As in Array.prototype.slice.call(arguments) and [].concat.apply([], lists).
    if (name.isAnyOf({"call", "apply"}) && first.to<List>() != nullptr) {
        Call inner{.name = call.qualifier,
                   .arguments = {call.arguments.begin() + 1, call.arguments.end()},
                   .receiver = first,
                   .invoke = call.invoke};
        if (name.is("apply") && !inner.arguments.empty() && inner.arguments[0].to<List>() != nullptr) {
            inner.arguments = std::vector(inner.arguments[0].to<List>()->items);
        }
        return listMethod(inner, notebook);
    }
    if (name.is("from") && call.qualifier.ends_with("Array") && first.to<List>() != nullptr) {
        return listMethod({.name = call.arguments.size() > 1 ? "map" : "slice",
                           .arguments = {call.arguments.begin() + 1, call.arguments.end()},
                           .receiver = first,
                           .invoke = call.invoke},
                          notebook);
    }
    const Record* shape = name.is("from") && call.qualifier == "Array" ? first.to<Record>() : nullptr;
    const auto count = shape != nullptr && shape->fields.contains("length")
                           ? countIn(shape->fields.at("length"))
                           : std::nullopt;
    if (!count) {
        return std::nullopt;
    }
    Call again = call;
    again.arguments[0] = repeated(Memory::nothing(true), *count, notebook);
    again.arguments[0].taint = shape->fields.at("length").taint;
    return ofScript(again, notebook);
}

std::optional<Value> ofC(const Call& call, Notebook& notebook) {
    const std::vector<Value>& given = call.arguments;
    if (call.name == "malloc" || call.name == "calloc") {
        Value memory = notebook.heap.list({});
        memory.to<List>()->allotted =
            countIn(given[0]).value_or(0) * (given.size() > 1 ? countIn(given[1]).value_or(0) : 1);
        return memory;
    }
    if (call.name == "make_tuple") {
        return notebook.heap.list(given);
    }
    if (auto result = rangeCall(call, notebook)) {
        return result;
    }
    const Place start = Memory::target(given[0]);
    const auto bytes = given.size() == 3 ? countIn(given[2]) : std::nullopt;
    const bool clears = call.name == "memset" && given[1 % given.size()].as<Number>() != nullptr &&
                        given[1 % given.size()].as<Number>()->value == 0;
    if ((call.name != "memcpy" && call.name != "memmove" && !clears) || !bytes || start.list == nullptr ||
        start.variable) {
        return std::nullopt;
    }
    const std::size_t count = *bytes / static_cast<std::size_t>(std::max(1, start.list->itemBytes));
    Memory memory(notebook);
    std::vector<Value> items = clears ? std::vector(count, Value{Number()}) : allItemsOf(given[1], count);
    for (std::size_t i = 0; given[1].to<Matrix>() != nullptr && i < 16; ++i) {
        items.resize(16);
        items[i] = memory.read({.matrix = given[1].to<Matrix>(), .index = i}, call.span);
    }
    notebook.spend(count);
    const bool plain = !start.list->items.empty() && start.list->items[0].to<Record>() == nullptr &&
                       allItemsOf(given[0], 1).size() == 1;
    if (items.size() != count || !plain) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < count; ++i) {
        memory.write(Memory::target({Pointer{start.list, static_cast<std::ptrdiff_t>(start.index), true}},
                                    static_cast<std::ptrdiff_t>(i)),
                     items[i], call.span);
    }
    return given[0];
}

} // namespace

int itemBytesOf(std::string_view name) {
    if (!name.ends_with("Array") && !name.ends_with("ArrayOf")) {
        return 0;
    }
    const Token stem{.text = name.substr(0, name.find("Array"))};
    if (stem.isAnyOf({"Uint8", "Int8", "Uint8Clamped", "Byte", "byte"})) {
        return 1;
    }
    if (stem.isAnyOf({"Uint16", "Int16", "Short", "short"})) {
        return 2;
    }
    return stem.isAnyOf({"Float64", "Double", "double"})
               ? 8
               : (stem.isAnyOf({"Float32", "Uint32", "Int32", "Float", "float", "Int", "int"}) ? 4 : 0);
}

bool isListType(std::string_view type) {
    return Token{.text = type}.isAnyOf(
        {"vector", "list", "deque", "stack", "ArrayList", "List", "LinkedList", "Stack"});
}

std::size_t axesOfType(std::string_view type) {
    type.remove_suffix(type.ends_with('f') || type.ends_with('D') ? 1 : 0);
    const bool vector = Token{.text = type.substr(0, type.size() - (type.empty() ? 0 : 1))}.isAnyOf(
        {"vec", "dvec", "ivec", "Vec", "Vector", "QVector", "point", "color"});
    return vector && type.back() >= '2' && type.back() <= '4' ? static_cast<std::size_t>(type.back() - '0')
                                                              : 0;
}

Value kotlinRange(std::string_view sign, Value a, Value b, Notebook& notebook) {
    const double last = notebook.number(b).value;
    if (const List* list = a.to<List>()) {
        std::vector<Value> items;
        for (std::size_t i = 0; i < list->items.size();
             i += std::max<std::size_t>(1, countIn(b).value_or(1))) {
            items.push_back(list->items[i]);
        }
        return notebook.heap.list(std::move(items));
    }
    const Number first = notebook.number(a);
    a.taint.add(b.taint);
    const double step = sign == "downTo" ? -1 : 1;
    return series(first, sign == "until" ? last : last + step, step, a.taint, notebook);
}

std::optional<Value> listFunction(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    const Language language = notebook.language;
    if (auto result = recordCall(call, notebook)) {
        return result;
    }
    if (language == Language::C) {
        return call.arguments.empty() ? std::nullopt : ofC(call, notebook);
    }
    if (const int itemBytes = itemBytesOf(call.name); itemBytes > 0) {
        return typedArray(call, itemBytes, notebook);
    }
    if (const auto count =
            name.is("Array") && call.arguments.size() == 1 ? countIn(call.arguments[0]) : std::nullopt) {
        return repeated(Memory::nothing(true), *count, notebook);
    }
    if (name.isAnyOf({"arrayOf", "listOf", "mutableListOf", "asList"}) ||
        (name.is("Array") && language == Language::JavaScript)) {
        return notebook.heap.list(call.arguments);
    }
    if (isMapType(call.name) && call.name[0] <= 'Z' && call.arguments.empty()) {
        return newMap("", notebook);
    }
    if ((isListType(call.name) && call.arguments.empty()) ||
        name.isAnyOf(
            {"allocateDirect", "createFloatBuffer", "createIntBuffer", "memAllocFloat", "mallocFloat"})) {
        Value list = notebook.heap.list({});
        list.to<List>()->computes = false;
        return list;
    }
    if (call.arguments.empty()) {
        return std::nullopt;
    }
    return language == Language::Python
               ? ofPython(call, notebook)
               : (language == Language::JavaScript ? ofScript(call, notebook) : std::nullopt);
}

} // namespace frusta::code

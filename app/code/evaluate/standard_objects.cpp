#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

#include <algorithm>

// The calls of C++'s library that make objects of the text's own classes, or that need to know places.

namespace frusta::code {
namespace {

/// The item that `front`, `back`, `top` or `at` stands for.
std::optional<Place> itemNamed(const Token& name, const Value& receiver, const std::vector<Value>& given) {
    List& list = *receiver.to<List>();
    const auto* index = name.is("at") && given.size() == 1 ? given[0].as<Number>() : nullptr;
    const auto size = static_cast<double>(list.items.size());
    const double position = index != nullptr ? index->value : (name.is("front") ? 0 : size - 1);
    if ((index == nullptr && !name.isAnyOf({"front", "back", "top"})) ||
        !(position >= 0 && position < size)) {
        return std::nullopt;
    }
    Place place{.list = &list, .index = static_cast<std::size_t>(position), .taint = receiver.taint};
    place.taint.add(index != nullptr ? given[0].taint : Taint());
    return place;
}

} // namespace

/// A method of the std::string at `place` that changes it.
std::optional<Value> Interpreter::changeText(const Node& node, const Place& place,
                                             const Arguments& arguments) {
    const Token name{.text = node[0].word};
    if (!name.isAnyOf(
            {"append", "push_back", "assign", "clear", "insert", "erase", "replace", "resize", "pop_back"})) {
        return std::nullopt;
    }
    const auto isWords = [](const Value& any) {
        return any.to<Text>() != nullptr || (any.as<Number>() != nullptr && any.as<Number>()->letter);
    };
    const bool adds =
        name.isAnyOf({"append", "push_back"}) && arguments.values.size() == 1 && isWords(arguments.values[0]);
    Value changed = adds ? operate("+", memory_.read(place, node.span), arguments.values[0], node.span)
                         : notebook_.open(notebook_.textOf(node.span), node.span);
    returnedPlace_ = place;
    return memory_.write(place, std::move(changed), node.span);
}

/// Turns the arguments of a container's method into the items that it is to hold.
void Interpreter::makeItems(std::string_view name, List& list, Arguments& arguments) {
    const Type type = typeNamed(list.element, {});
    std::vector<Value>& given = arguments.values;
    if (type.own == nullptr || type.pointers > 0 || !type.extents.empty()) {
        return;
    }
    if (name == "emplace_back" || name == "emplace") {
        arguments = {{construct(type, arguments, true)}, {Place()}, {""}};
    } else if (name.starts_with("push") && given.size() == 1) {
        const bool placed = !arguments.places.empty() && Memory::slot(arguments.places[0]) != nullptr;
        given[0] = converted(placed ? copyOf(given[0]) : given[0], type, 0, true);
    } else if (name == "resize" && given.size() == 1) {
        arguments = {{given[0], construct(type, {}, true)}, {Place(), Place()}, {"", ""}};
    }
}

std::optional<Value> Interpreter::callStandard(const Node& node, const Place& place, const Value& receiver,
                                               Arguments& arguments) {
    const Token name{.text = node[0].word};
    std::vector<Value>& given = arguments.values;
    if (receiver.to<Text>() != nullptr) {
        return changeText(node, place, arguments);
    }
    if (const List* map = receiver.to<List>(); map != nullptr && map->keyed) {
        if (!name.is("at") || given.size() != 1) {
            return std::nullopt;
        }
        const auto missing = [&] { return notebook_.open(notebook_.textOf(node.span), node.span); };
        returnedPlace_ = entryOf(receiver, given[0], missing, notebook_);
        return memory_.read(returnedPlace_, node.span);
    }
    if (List* list = receiver.to<List>()) {
        if (auto item = itemNamed(name, receiver, given)) {
            returnedPlace_ = std::move(*item);
            return memory_.read(returnedPlace_, node.span);
        }
        makeItems(name.text, *list, arguments);
    }
    const auto isKept = [this](const Place& any) {
        return Memory::slot(any) != nullptr && any.record != &unknowns_;
    };
    if (name.isAnyOf({"swap", "exchange"}) && !given.empty()) {
        const bool method = given.size() == 1;
        const Place& first = method ? place : arguments.places[0];
        if (isKept(first) && (name.is("exchange") || isKept(arguments.places.back()))) {
            const Value old = memory_.read(first, node.span);
            memory_.write(first, given.back(), node.span);
            return name.is("swap") ? memory_.write(arguments.places.back(), old, node.span) : old;
        }
    }
    if ((isSmartPointer(name.text) || name.isAnyOf({"move", "forward"})) && given.size() == 1 &&
        (node[0].kind == Kind::Name || node[0].type == "::")) {
        return given[0];
    }
    if (name.isAnyOf({"make_unique", "make_shared"})) {
        const Type type = typeNamed(node.type, {});
        const bool plain = given.size() == 1 &&
                           (type.bytes > 0 || (type.name == "mat4" && given[0].to<Matrix>() != nullptr));
        if (type.own != nullptr || plain) {
            const Value object =
                plain ? memory_.held(given[0], type.holds) : construct(type, std::move(arguments), true);
            return Value{Pointer{notebook_.heap.list({object}).to<List>()}};
        }
    }
    if (!isListType(name.text) || receiver.to<Record>() != nullptr || node.made || node.type.empty() ||
        given.empty()) {
        return std::nullopt;
    }
    // A container's constructor is one of its methods, called on an empty one.
    const Value made{notebook_.heap.list({}).data, given[0].taint};
    List& list = *made.to<List>();
    list.element = node.pointers > 0 ? "*" : node.type;
    list.itemBytes = bytesOfType(list.element) > 0 ? bytesOfType(list.element) : 4;
    const bool braced = notebook_.text.substr(0, node.span.end).ends_with('}');
    if (braced || (given.size() == 1 && given[0].to<List>() != nullptr)) {
        return converted(braced ? notebook_.heap.list(given) : memory_.copied(given[0]),
                         {.name = name.text, .element = list.element}, 0, true);
    }
    const std::string_view method = given[0].as<Number>() != nullptr ? "resize" : "assign";
    Arguments items = arguments;
    makeItems(method, list, items);
    return listMethod({.name = method, .arguments = items.values, .receiver = made}, notebook_)
               ? std::optional(made)
               : std::nullopt;
}

} // namespace frusta::code

#include "code/evaluate/collections.h"

#include "code/evaluate/memory.h"

#include <algorithm>

namespace frusta::code {
namespace {

using Items = std::vector<Value>;

/// An iterator, or an array as the address of its first item. Nothing for one that leads out of its list.
std::optional<Pointer> iteratorIn(const Value& value) {
    const Pointer place = value.as<Pointer>() != nullptr ? *value.as<Pointer>() : Pointer{value.to<List>()};
    return place.list != nullptr && !place.flat && !place.backwards && place.offset >= 0 &&
                   place.offset <= std::ssize(place.list->items)
               ? std::optional(place)
               : std::nullopt;
}

std::optional<std::span<Value>> rangeIn(std::span<const Value> ends) {
    const auto first = ends.size() >= 2 ? iteratorIn(ends[0]) : std::nullopt;
    const auto last = first && ends[1].as<Pointer>() != nullptr ? iteratorIn(ends[1]) : std::nullopt;
    if (!last || first->list != last->list || first->offset > last->offset) {
        return std::nullopt;
    }
    return std::span(first->list->items.begin() + first->offset, first->list->items.begin() + last->offset);
}

/// What `insert` and `assign` are given: a range, a count and a value, a list in braces, or one item.
std::optional<Items> itemsGiven(std::span<const Value> given, const List& into, Notebook& notebook) {
    const auto* count = given.size() == 2 ? given[0].as<Number>() : nullptr;
    const auto range = rangeIn(given);
    Items items;
    if (range) {
        items.assign(range->begin(), range->end());
    } else if (count != nullptr && count->value >= 0 && count->value <= Memory::longestList) {
        items.assign(static_cast<std::size_t>(count->value), given[1]);
    } else if (given.size() == 1 && given[0].as<Open>() == nullptr) {
        const bool braced = given[0].to<List>() != nullptr && given[0].span.begin < notebook.text.size() &&
                            notebook.text[given[0].span.begin] == '{';
        items = braced ? given[0].to<List>()->items : Items{given[0]};
    } else {
        return std::nullopt;
    }
    notebook.heap.grow(2 * items.size() * sizeof(Value));
    notebook.spend(items.size() + into.items.size() / 8);
    for (Value& item : items) {
        std::ranges::for_each(given, [&](const Value& end) { item.taint.add(end.taint); });
        item = asItemOf(into, std::move(item), notebook);
    }
    return items;
}

std::optional<Value> rangeMethod(const Call& call, Notebook& notebook) {
    List& list = *call.receiver.to<List>();
    const std::span<const Value> given = call.arguments;
    if (auto items = call.name == "assign" ? itemsGiven(given, list, notebook) : std::nullopt) {
        list.items = std::move(*items);
        return call.receiver;
    }
    const auto start = given[0].as<Pointer>() != nullptr ? iteratorIn(given[0]) : std::nullopt;
    if (!start || start->list != &list) {
        return std::nullopt;
    }
    const auto place = list.items.begin() + start->offset;
    if (auto items = call.name == "insert" ? itemsGiven(given.subspan(1), list, notebook) : std::nullopt) {
        list.items.insert(place, items->begin(), items->end());
        return given[0];
    }
    const auto range = rangeIn(given);
    if (call.name != "erase" || (!range && (given.size() > 1 || place == list.items.end()))) {
        return std::nullopt;
    }
    notebook.spend(list.items.size() / 8);
    list.items.erase(place, place + (range ? std::ssize(*range) : 1));
    return given[0];
}

std::optional<Value> algorithm(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    const Items& given = call.arguments;
    if (List* list = given.size() == 1 && name.isAnyOf({"begin", "end", "size", "back_inserter"})
                         ? given[0].to<List>()
                         : nullptr) {
        return name.is("size")
                   ? Value{Number{static_cast<double>(list->items.size()), true}, given[0].taint}
                   : Value{Pointer{list, name.is("begin") ? 0 : std::ssize(list->items)}, given[0].taint};
    }
    const auto range = name.isAnyOf({"reverse", "fill", "copy"}) ? rangeIn(given) : std::nullopt;
    if (!range || given.size() != (name.is("reverse") ? 2 : 3)) {
        return std::nullopt;
    }
    notebook.spend(range->size());
    Items items(range->begin(), range->end());
    if (name.is("reverse")) {
        std::ranges::reverse(items);
    } else if (name.is("fill")) {
        std::ranges::fill(items, given[2]);
    }
    const Value& start = given[name.is("copy") ? 2 : 0];
    if (!iteratorIn(start)) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
        items[i].taint.add(given[1].taint);
        Memory(notebook).write(Memory::target(start, static_cast<std::ptrdiff_t>(i)), items[i], call.span);
    }
    return Value{Pointer{iteratorIn(start)->list, iteratorIn(start)->offset + std::ssize(items)},
                 start.taint};
}

} // namespace

std::optional<Value> rangeCall(const Call& call, Notebook& notebook) {
    if (call.arguments.empty() || notebook.language != Language::C) {
        return std::nullopt;
    }
    return call.receiver.to<List>() != nullptr ? rangeMethod(call, notebook) : algorithm(call, notebook);
}

} // namespace frusta::code

#include "code/evaluate/collections.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

// The maps of C++, Java, C# and JavaScript: lists of pairs, which C++ keeps in the order of their keys.

namespace frusta::code {
namespace {

using MapKey = std::pair<std::vector<double>, std::string>;

/// A key that is not known goes by its name.
MapKey mapKeyOf(const Value& value) {
    MapKey key;
    if (const auto* pointer = value.as<Pointer>()) {
        return {{static_cast<double>(pointer->offset)}, fmt::format("{}", fmt::ptr(pointer->list))};
    }
    for (const Value& part : flattened({&value, 1})) {
        if (const auto* number = part.as<Number>(); number != nullptr && !std::isnan(number->value)) {
            key.first.push_back(number->value);
        } else if (part.to<Record>() != nullptr) {
            key.second += fmt::format("{}", fmt::ptr(part.to<Record>()));
        } else {
            key.second += wordsOf(part).substr(0, 200);
        }
    }
    return key;
}

struct Search {
    std::ptrdiff_t place = 0; ///< Of the key, or where it belongs.
    Record* found = nullptr;
    Taint taint;
};

Search searchFor(const Value& map, const Value& key, Notebook& notebook) {
    const std::vector<Value>& pairs = map.to<List>()->items;
    const MapKey wanted = mapKeyOf(key);
    const auto keyOf = [&notebook](const Value& pair) {
        notebook.spend(2);
        return pair.to<Record>() != nullptr ? mapKeyOf(pair.to<Record>()->fields["first"]) : MapKey();
    };
    const auto place = notebook.language == Language::C ? std::ranges::lower_bound(pairs, wanted, {}, keyOf)
                                                        : std::ranges::find(pairs, wanted, keyOf);
    Search search{place - pairs.begin(),
                  place != pairs.end() && keyOf(*place) == wanted ? place->to<Record>() : nullptr, map.taint};
    search.taint.add(key.taint);
    const auto isOpen = [](const Value& any) { return mapKeyOf(any).second.find("${") != std::string::npos; };
    // Such names as SDLK_LEFT are those of different constants.
    const auto* unknown = key.as<Open>();
    const bool constant = unknown != nullptr && unknown->name.find('_') != std::string::npos &&
                          std::ranges::any_of(unknown->name, [](char c) { return c >= 'A' && c <= 'Z'; }) &&
                          !unknown->result;
    if (search.found == nullptr && !pairs.empty() && isOpen(key) && !constant) {
        search.taint.add(notebook.assumption(
            key.span.line,
            fmt::format("The key {} is not known; it is taken to be a new one.", notebook.textOf(key.span)),
            "Give it a value."));
    }
    return search;
}

Record& insertAt(List& map, std::ptrdiff_t place, const Value& key, const Value& value, Notebook& notebook) {
    notebook.spend(1 + map.items.size() / 8);
    const Value pair =
        pairOf(Memory(notebook).held(key, Holds::Anything), asItemOf(map, value, notebook), notebook);
    map.items.insert(map.items.begin() + std::min(place, std::ssize(map.items)), pair);
    return *pair.to<Record>();
}

std::optional<Value> lookUp(const Token& name, const Search& search, List& map) {
    if (name.isAnyOf({"count", "contains", "has", "containsKey", "ContainsKey"})) {
        return Value{Number{search.found != nullptr ? 1.0 : 0.0, true}};
    }
    if (name.is("find")) {
        return Value{Pointer{&map, search.found != nullptr ? search.place : std::ssize(map.items)}};
    }
    if (name.is("get")) {
        return search.found != nullptr ? search.found->fields["second"] : Memory::nothing(true);
    }
    return std::nullopt;
}

} // namespace

bool isMapType(std::string_view type) {
    return Token{.text = type}.isAnyOf(
        {"map", "unordered_map", "Map", "HashMap", "LinkedHashMap", "Dictionary"});
}

Value pairOf(Value first, Value second, Notebook& notebook) {
    Value pair = notebook.heap.record();
    notebook.heap.grow(4 * sizeof(Value));
    pair.to<Record>()->fields = {{"first", std::move(first)}, {"second", std::move(second)}};
    pair.to<Record>()->order = {"first", "second"};
    pair.to<Record>()->type = "pair";
    return pair;
}

Value newMap(std::string_view element, Notebook& notebook) {
    Value map = notebook.heap.list({});
    *map.to<List>() = {.computes = false, .element = element, .keyed = true};
    return map;
}

Place entryOf(const Value& map, const Value& key, const std::function<Value()>& made, Notebook& notebook) {
    const Search search = searchFor(map, key, notebook);
    Record* pair = search.found != nullptr ? search.found
                                           : &insertAt(*map.to<List>(), search.place, key, made(), notebook);
    return {.record = pair, .key = "second", .taint = search.taint};
}

std::optional<Value> mapMethod(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    List& map = *call.receiver.to<List>();
    std::vector<Value> given = call.arguments;
    if (name.is("insert") && given.size() == 1) {
        given = fieldsOf(given[0]);
    }
    if (given.empty() || given[0].as<Pointer>() != nullptr) {
        return std::nullopt;
    }
    const Search search = searchFor(call.receiver, given[0], notebook);
    std::optional<Value> result = given.size() == 1 ? lookUp(name, search, map) : std::nullopt;
    const bool replaces = name.isAnyOf({"set", "put", "insert_or_assign"});
    if (given.size() == 2 && (replaces || name.isAnyOf({"insert", "emplace", "try_emplace", "Add"}))) {
        given[1].taint.add(search.taint);
        if (search.found == nullptr) {
            insertAt(map, search.place, given[0], given[1], notebook);
        } else if (replaces) {
            search.found->fields["second"] = asItemOf(map, given[1], notebook);
        }
        return name.is("set") ? call.receiver : notebook.open(notebook.textOf(call.span), call.span);
    }
    if (given.size() == 1 && name.isAnyOf({"erase", "delete", "Remove"}) &&
        !notebook.restsOnGuess(search.taint)) {
        notebook.spend(map.items.size() / 8);
        map.items.erase(map.items.begin() + search.place,
                        map.items.begin() + search.place + (search.found != nullptr ? 1 : 0));
        return Value{Number{search.found != nullptr ? 1.0 : 0.0, true}};
    }
    if (result) {
        result->taint.add(search.taint);
    }
    return result;
}

} // namespace frusta::code

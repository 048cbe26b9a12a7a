#include "code/evaluate/collections.h"

#include "code/evaluate/memory.h"

#include <set>

namespace frusta::code {
namespace {

/// The keys, the values, or pairs of the two.
Value contentsOf(const Value& whole, std::string_view kind, Notebook& notebook) {
    Value keys = keysOf(whole, notebook);
    for (Value& key : keys.to<List>()->items) {
        const Value& value = whole.to<Record>()->fields[key.to<Text>()->content];
        key = kind == "keys" ? key : (kind == "values" ? value : notebook.heap.list({key, value}));
    }
    keys.taint = whole.taint;
    return keys;
}

void addFieldsOf(std::span<const Value> sources, Record& record, Notebook& notebook) {
    for (const Value& source : sources) {
        record.complete = record.complete && source.to<Record>() != nullptr;
        const Value pairs =
            source.to<Record>() != nullptr ? contentsOf(source, "items", notebook) : notebook.heap.list({});
        for (const Value& pair : pairs.to<List>()->items) {
            const std::vector<Value>& both = pair.to<List>()->items;
            Memory(notebook).write({.record = &record, .key = both[0].to<Text>()->content}, both[1],
                                   source.span);
        }
    }
}

std::optional<Value> ofObject(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    const std::vector<Value>& given = call.arguments;
    Record& record = *given[0].to<Record>();
    if (name.is("create")) {
        Value made = notebook.heap.record();
        made.to<Record>()->prototype = &record;
        return made;
    }
    if (name.isAnyOf({"keys", "values", "entries"})) {
        return contentsOf(given[0], name.text, notebook);
    }
    if (name.is("assign")) {
        addFieldsOf(std::span(given).subspan(1), record, notebook);
    } else if (given.size() > 1) {
        record.complete = false;
        if (const Text* key = name.is("defineProperty") ? given[1].to<Text>() : nullptr;
            key != nullptr && record.fields.contains(key->content)) {
            record.fields[key->content] = notebook.open(key->content, call.span);
        }
    }
    return given[0];
}

std::optional<Value> recordMethod(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    const std::vector<Value>& given = call.arguments;
    Record& record = *call.receiver.to<Record>();
    const bool keyed = !given.empty() && (given[0].to<Text>() != nullptr || given[0].as<Number>() != nullptr);
    const bool python = notebook.language == Language::Python;
    if (keyed && name.is(python ? "get" : "hasOwnProperty")) {
        const auto found = record.fields.find(wordsOf(given[0]));
        const bool has = found != record.fields.end();
        Value result = !python ? Value{Number{has ? 1.0 : 0.0, true}}
                               : (has ? found->second : (given.size() > 1 ? given[1] : Memory::nothing()));
        result.taint.add(call.receiver.taint);
        result.taint.add(given[0].taint);
        return result;
    }
    if (python && name.isAnyOf({"keys", "values", "items"})) {
        return contentsOf(call.receiver, name.text, notebook);
    }
    if (python && name.is("update") && given.size() == 1 && given[0].to<Record>() != nullptr) {
        addFieldsOf(given, record, notebook);
        return Memory::nothing();
    }
    return std::nullopt;
}

} // namespace

std::string setterKey(std::string_view name) {
    return "set " + std::string(name);
}

Value keysOf(const Value& whole, Notebook& notebook) {
    std::vector<Value> keys;
    if (const List* list = whole.to<List>()) {
        notebook.spend(list->items.size() / 4);
        while (keys.size() < list->items.size()) {
            keys.push_back({Number{static_cast<double>(keys.size()), true}, whole.taint});
        }
        return notebook.heap.list(std::move(keys));
    }
    const Record& record = *whole.to<Record>();
    std::set<std::string_view> given;
    const auto add = [&](const std::string& key) {
        notebook.spend(1);
        if (record.fields.contains(key) && given.insert(key).second) {
            keys.push_back(notebook.heap.text(key));
        }
    };
    for (const std::string& key : record.order) {
        add(key);
    }
    for (const auto& field : record.fields) {
        add(field.first);
    }
    return notebook.heap.list(std::move(keys));
}

std::optional<Value> recordCall(const Call& call, Notebook& notebook) {
    if (notebook.language == Language::JavaScript && call.qualifier == "Object" && !call.arguments.empty() &&
        call.arguments[0].to<Record>() != nullptr) {
        return ofObject(call, notebook);
    }
    const Record* record = call.receiver.to<Record>();
    return record != nullptr && record->complete ? recordMethod(call, notebook) : std::nullopt;
}

} // namespace frusta::code

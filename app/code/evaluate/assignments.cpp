#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

#include <algorithm>

// Changing what a variable, a member or an element holds. What cannot be followed taints what it may change.

namespace frusta::code {

Value Interpreter::assign(const Node& target, const Place& place, Value value) {
    if (callSetter(place, value)) {
        return value;
    }
    // As in "*this = other".
    if (Record* record = place.absent && place.record == nullptr && place.list == nullptr
                             ? place.absent->to<Record>()
                             : nullptr;
        record != nullptr && value.to<Record>() != nullptr && cpp()) {
        record->fields = memory_.copied(value).to<Record>()->fields;
    }
    const bool named = target.kind != Kind::Index && target.kind != Kind::Unary;
    if (target.kind == Kind::Member && value.to<Closure>() != nullptr &&
        Token{.text = target.word}.isAnyOf({"onload", "onLoad", "onreadystatechange"})) {
        handOver("load", {value});
    } else if (target.kind == Kind::Member && value.to<Closure>() != nullptr &&
               target.word.starts_with("on")) {
        listen(target.word, value);
    } else if (value.to<Closure>() != nullptr && target.word == "lpfnWndProc") {
        windowProcedure_ = value;
    }
    if (script() && place.record != nullptr && !place.record->type.empty() &&
        place.record->fields.contains("layers") &&
        Token{.text = place.key}.isAnyOf({"position", "rotation", "scale", "quaternion"})) {
        notebook_.always.add(notebook_.assumption(
            target.span.line,
            fmt::format(
                "Since 2014, three.js refuses an assignment to {}. It is taken to work, as it did before.",
                notebook_.textOf(target.span)),
            "Change it with set or copy."));
    }
    value = memory_.write(
        place, named ? renamed(std::move(value), target.word, target.span) : std::move(value), target.span);
    value.holds = Holds::Anything;
    if (named && value.as<Number>() == nullptr && value.as<Open>() == nullptr &&
        (place.record == nullptr || !place.record->camera)) {
        graphics_.assigned(place.record == &unknowns_ ? place.key : std::string(target.word), value);
    }
    return value;
}

/// Gives whether the place is a property that one of the text's functions sets.
bool Interpreter::callSetter(const Place& place, const Value& value) {
    if (!program_.hasSetters || place.record == nullptr) {
        return false;
    }
    for (Class* owner = place.record->of; owner != nullptr; owner = owner->base) {
        if (const auto found = owner->setters.find(place.key); found != owner->setters.end()) {
            invoke({found->second, owner->scope, owner, Value{place.record}}, {{value}});
            return true;
        }
    }
    const auto own = place.record->fields.find(setterKey(place.key));
    if (own != place.record->fields.end()) {
        callValue(Value(own->second), {{value}}, Value{place.record});
    }
    return own != place.record->fields.end();
}

/// `assignment` changes a part of some variable that is not known.
void Interpreter::doubtTarget(const Node& assignment) {
    Taint taint;
    taint.add(notebook_.assumption(
        assignment.span.line,
        fmt::format("What {} changes is not followed.", notebook_.textOf(assignment.span)),
        "Assign the numbers one by one."));
    const Node* root = &assignment;
    while (!root->parts.empty() && (root == &assignment || root->kind != Kind::Member)) {
        root = root->parts[0];
    }
    const bool method = root->kind == Kind::Member && assignment[0].kind == Kind::Call;
    memory_.taintWithin(evaluate(method ? (*root)[0] : *root), taint);
}

/// JavaScript's delete and Python's del.
void Interpreter::remove(const Node& target) {
    if (target.kind == Kind::List) {
        std::ranges::for_each(target.parts, [this](const Node* each) { remove(*each); });
        return;
    }
    if (target.kind == Kind::Slice) {
        doubtTarget(target);
        return;
    }
    const Place place = locate(target);
    if (Memory::slot(place) == nullptr || place.variable) {
        return;
    }
    if (place.record != nullptr) {
        notebook_.spend(place.record->order.size() / 4);
        place.record->fields.erase(place.key);
        std::erase(place.record->order, place.key);
    } else if (python()) {
        notebook_.spend(place.list->items.size() / 8);
        place.list->items.erase(place.list->items.begin() + static_cast<std::ptrdiff_t>(place.index));
    } else {
        memory_.write(place, Memory::nothing(true), target.span);
    }
}

/// `+=` and its like.
Value Interpreter::update(const Node& node, Value value) {
    const Place place = locate(node[0], node[0].kind == Kind::Name && !variable(node[0]));
    Value old = memory_.read(place, node[0].span);
    old.span = node[0].span;
    if (isOwnObject(old) && overloaded(node.word, {old, value})) {
        return old;
    }
    List* list = python() ? old.to<List>() : nullptr;
    if (list != nullptr && node.word == "+=" && !list->typed && value.to<List>() != nullptr &&
        !list->computes) {
        appendItems(list->items, value, notebook_);
        return old;
    }
    Value result =
        operate(node.word.substr(0, node.word.size() - 1), std::move(old), std::move(value), node.span);
    // An array of NumPy changes for all who share it.
    if (const List* fresh = result.to<List>(); list != nullptr && list->computes && fresh != nullptr &&
                                               fresh != list && fresh->items.size() == list->items.size()) {
        for (std::size_t i = 0; i < fresh->items.size(); ++i) {
            memory_.write({.list = list, .index = i}, fresh->items[i], node.span);
        }
        result.data = list;
    }
    return assign(node[0], place, std::move(result));
}

Value Interpreter::assignment(const Node& node) {
    const Node& target = node[0];
    if (node.word == "||=" || node.word == "&&=" || node.word == "?\?=") {
        Node either = node;
        either.word.remove_suffix(1);
        Value value = logical(either);
        return assign(target, locate(target, true), std::move(value));
    }
    Value value = evaluate(node[1]);
    if (target.kind == Kind::Call && target[0].word == "tie") {
        takeApart({.kind = Kind::List, .parts = {target.parts.begin() + 1, target.parts.end()}}, value,
                  nullptr);
        return value;
    }
    if (target.kind == Kind::List || target.kind == Kind::Record) {
        takeApart(target, value, nullptr);
        return value;
    }
    if (target.kind == Kind::Slice) {
        const Value changed = node.word == "=" ? value
                                               : operate(node.word.substr(0, node.word.size() - 1),
                                                         evaluate(target), value, node.span);
        if (!assignSlice(target, changed)) {
            doubtTarget(node);
        }
        return value;
    }
    if (node.word != "=") {
        return update(node, std::move(value));
    }
    const Place place = locate(target, true);
    if (const Value* object = Memory::slot(place);
        object != nullptr && assignByOperator(Value(*object), value, node[1].kind == Kind::List)) {
        return memory_.read(place, target.span);
    }
    const Value* old = Memory::slot(place);
    if (target.kind == Kind::Call && old == nullptr && place.matrix == nullptr) {
        doubtTarget(node);
    } else if (cpp() && node[1].kind == Kind::List && old != nullptr && isOwnObject(*old)) {
        const Record& object = *old->to<Record>();
        value = converted(std::move(value), {.element = object.argument, .own = object.of}, 0, true);
    }
    return assign(target, place, std::move(value));
}

} // namespace frusta::code

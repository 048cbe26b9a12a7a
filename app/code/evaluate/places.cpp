#include "code/evaluate/interpreter.h"

#include "code/evaluate/arithmetic.h"
#include "code/evaluate/collections.h"
#include "code/evaluate/input_codes.h"

#include <algorithm>

// Finding variables, members and elements. The members of objects that the text does not build are variables
// with dotted names.

namespace frusta::code {
namespace {

Place holding(Value value) {
    return {.absent = std::move(value)};
}

std::optional<std::size_t> axisNamed(std::string_view name) {
    for (const std::string_view letters : {"xyzw", "XYZW", "rgba"}) {
        if (name.size() == 1 && letters.find(name) != std::string_view::npos) {
            return letters.find(name);
        }
    }
    return std::nullopt;
}

bool isGlobalObject(const Value& value) {
    return value.as<Open>() != nullptr &&
           Token{.text = value.as<Open>()->name}.isAnyOf({"window", "this", "self", "globalThis"});
}

} // namespace

std::optional<Place> Interpreter::variable(const Node& name) {
    std::size_t steps = 0;
    const bool global = name.kind == Kind::Name && name.isExtern;
    for (Scope* scope = global ? &scopes_.global() : &scopes_.present(); scope != nullptr;
         scope = scope->parent) {
        notebook_.spend(++steps / 16);
        if (const auto index = scope->find(name.symbol)) {
            const Value& value = scope->values.items[*index];
            Place place = value.holds == Holds::Alias
                              ? Memory::target(value)
                              : Place{.list = &scope->values, .variable = true, .index = *index};
            if (scope->parent == nullptr && !ambiguous_.empty() && ambiguous_.contains(name.symbol)) {
                place.taint.add(notebook_.assumption(
                    0, fmt::format("Several namespaces have a \"{}\"; they are taken for one.", name.word),
                    "Give them different names."));
            }
            return place;
        }
        if (scope->owner == nullptr || dynamic()) {
            continue;
        }
        if (Record* self = scope->self ? scope->self->to<Record>() : nullptr) {
            if (const auto found = self->fields.find(name.word); found != self->fields.end()) {
                return found->second.holds == Holds::Alias ? Memory::target(found->second)
                                                           : Place{.record = self, .key = found->first};
            }
            if (auto shared = overlay(*self, name.word)) {
                return shared;
            }
        }
        for (const Class* owner = scope->owner; owner != nullptr; owner = owner->base) {
            if (owner->statics->fields.contains(name.word)) {
                return Place{.record = owner->statics, .key = std::string(name.word)};
            }
        }
    }
    return std::nullopt;
}

Place Interpreter::named(const Node& node, bool writing) {
    if (Scope& call = scopes_.ofCall();
        writing && python() && std::ranges::count(call.outer, node.symbol) == 0 && !call.find(node.symbol)) {
        const std::size_t index = call.add(node.symbol);
        call.values.items[index] = {Open{std::string(node.word)}};
    }
    if (auto place = variable(node)) {
        return std::move(*place);
    }
    const Scope* inMethod = scopes_.ofMethod();
    if (node.word == "this" && inMethod != nullptr && inMethod->self) {
        return holding(*inMethod->self);
    }
    if (writing) {
        Scope& global = scopes_.global();
        const std::size_t index = global.add(node.symbol);
        global.values.items[index] = {Open{std::string(node.word)}};
        return {.list = &global.values, .variable = true, .index = index};
    }
    if (const auto known = constants_.find(&node); known != constants_.end()) {
        return holding(known->second);
    }
    if (node.word == "arguments" && script()) {
        notebook_.spend(scopes_.ofCall().arguments.size());
        return holding(notebook_.heap.list(scopes_.ofCall().arguments));
    }
    if (const auto own = classes_.find(node.word); own != classes_.end()) {
        return holding({own->second->value});
    }
    if (inMethod != nullptr && inMethod->owner != nullptr && !dynamic()) {
        if (const auto found = inMethod->owner->methods.find(node.word);
            found != inMethod->owner->methods.end() && !found->second.empty()) {
            const Callee callee{found->second.back(), inMethod->owner->scope, inMethod->owner,
                                inMethod->self};
            return holding(callee.function->getter
                               ? invoke(callee, {})
                               : closureOf(*callee.function, callee.scope, callee.owner, callee.self));
        }
    }
    if (const auto own = functions_.find(node.word); own != functions_.end()) {
        for (const Node* function : own->second) {
            if ((*function)[1].kind != Kind::Unknown) {
                return holding(constants_[&node] = closureOf(*function, &scopes_.global()));
            }
        }
    }
    if (const auto constant = constantValue(node.word)) {
        return holding(constants_[&node] = *constant);
    }
    if (const auto code = inputCode(node.word)) {
        return holding(constants_[&node] = {Number{static_cast<double>(*code), true}});
    }
    auto known = graphics_.constant(node.word);
    return holding(known ? std::move(*known) : Value{Open{std::string(node.word)}});
}

Place Interpreter::unknownPart(const Value& whole, const std::string& suffix, const Node& node) {
    const Open& unknown = *whole.as<Open>();
    // The members of `this` outside any class, and those of JavaScript's window, are globals.
    if (isGlobalObject(whole) && node.kind != Kind::Index && (unknown.name != "window" || script())) {
        if (const auto index = scopes_.global().find(node.symbol)) {
            return {.list = &scopes_.global().values, .variable = true, .index = *index};
        }
    }
    const bool bare = unknown.name == "this" || unknown.name == "self";
    Place place{.record = &unknowns_,
                .key = bare ? suffix.substr(1) : unknown.name.substr(0, 200) + suffix,
                .taint = whole.taint};
    if (script() && notebook_.window && (node.word == "width" || node.word == "height") &&
        mentions(unknown.name, {"canvas"})) {
        place.absent = {Number{node.word == "width" ? notebook_.window->x : notebook_.window->y}};
    } else if (!unknowns_.fields.contains(place.key)) {
        place.absent = node.kind == Kind::Member ? graphics_.constant(place.key) : std::nullopt;
        place.absent = place.absent ? place.absent : constantValue(node.word);
        if (node.word == "BYTES" || node.word == "SIZE_BYTES" || node.word == "BYTES_PER_ELEMENT") {
            const int bytes = script() ? itemBytesOf(unknown.name) : bytesOfType(unknown.name);
            place.absent = bytes > 0 ? Value{Number{static_cast<double>(bytes), true}} : place.absent;
        }
        place.absent = place.absent ? place.absent : Value{Open{place.key, false, false, unknown.result}};
    }
    return place;
}

Place Interpreter::field(const Value& whole, const Node& node, std::string_view key, bool writing) {
    constexpr int longestChain = 32;
    Record* record = whole.to<Record>();
    if (auto shared = overlay(*record, key)) {
        shared->taint = whole.taint;
        return std::move(*shared);
    }
    Place place{.record = record, .key = std::string(key), .taint = whole.taint};
    if (writing || record->fields.contains(key)) {
        return cpp() ? Memory::resolved(std::move(place)) : place;
    }
    Record* above = record->prototype;
    for (int i = 0; above != nullptr && i < longestChain; ++i, above = above->prototype) {
        if (const auto found = above->fields.find(key); found != above->fields.end()) {
            place.absent = found->second;
            return place;
        }
    }
    for (Class* owner = record->of; owner != nullptr; owner = owner->base) {
        if (const auto found = owner->methods.find(key);
            found != owner->methods.end() && !found->second.empty()) {
            const Node& function = *found->second.back();
            place.absent = function.getter ? invoke({&function, owner->scope, owner, whole}, {})
                                           : closureOf(function, owner->scope, owner, whole);
            return place;
        }
        if (key != "prototype" && owner->statics->fields.contains(key)) {
            return {.record = owner->statics, .key = std::string(key)};
        }
    }
    const bool own = node.kind == Kind::Member && (node[0].word == "this" || node[0].word == "self");
    if (const auto global = own && record->of != nullptr && record->of->node == nullptr
                                ? scopes_.global().find(node.symbol)
                                : std::nullopt) {
        return {.list = &scopes_.global().values, .variable = true, .index = *global};
    }
    place.absent = record->complete ? Memory::nothing(true)
                                    : Value{Open{own ? std::string(key) : notebook_.textOf(node.span)}};
    return place;
}

Place Interpreter::member(Value whole, const Node& node, bool writing) {
    const std::string_view key = node.word;
    if (whole.as<Pointer>() != nullptr || whole.as<Reference>() != nullptr) {
        const Place target = Memory::target(whole);
        // Memory from malloc takes the shape in which it is used.
        if (const Value* there = Memory::slot(target);
            writing && (there == nullptr || there->as<Number>() != nullptr)) {
            memory_.write(target, notebook_.heap.record(), node.span);
        }
        whole = memory_.read(target, node.span);
    }
    if (whole.as<Open>() != nullptr) {
        if (writing && isGlobalObject(whole) && script() && !key.starts_with("on")) {
            scopes_.global().add(node.symbol);
        }
        return unknownPart(whole, fmt::format(".{}", key), node);
    }
    if (whole.to<Record>() != nullptr) {
        Place place = field(whole, node, key, writing);
        const Value* there = Memory::slot(place);
        const Closure* closure = there != nullptr && !writing ? there->to<Closure>() : nullptr;
        return closure != nullptr && closure->function != nullptr && closure->function->getter
                   ? holding(callValue(Value(*there), {}, whole))
                   : place;
    }
    if (Closure* closure = whole.to<Closure>()) {
        if (closure->function == nullptr) {
            prepare(*closure->owner);
            // As in "Camera::width = width".
            const Scope* inMethod = cpp() ? scopes_.ofMethod() : nullptr;
            const Record* self =
                inMethod != nullptr && inMethod->self ? inMethod->self->to<Record>() : nullptr;
            if (self != nullptr && !closure->owner->statics->fields.contains(key) &&
                self->fields.contains(key)) {
                return field(*inMethod->self, node, key, writing);
            }
            const auto found = closure->owner->methods.find(key);
            if (found != closure->owner->methods.end() && !found->second.empty()) {
                return holding(closureOf(*found->second.back(), closure->owner->scope, closure->owner));
            }
            if (auto global = dynamic() || closure->owner->statics->fields.contains(key) ? std::nullopt
                                                                                         : variable(node)) {
                return std::move(*global); // A constant of an enumeration within the class.
            }
        }
        if (key == "prototype") {
            prototypeOf(*closure);
        }
        return {.record = &propertiesOf(*closure), .key = std::string(key)};
    }
    Place place{.taint = whole.taint};
    if (key == "T" && python() && (whole.to<Matrix>() != nullptr || whole.to<List>() != nullptr)) {
        place.absent = whole.to<List>() != nullptr ? transposedRows(whole, notebook_).value_or(whole)
                                                   : graphics_.call({.qualifier = "np",
                                                                     .name = "transpose",
                                                                     .arguments = {whole},
                                                                     .span = node.span,
                                                                     .statement = statement_,
                                                                     .keywords = {""}});
    } else if (List* list = whole.to<List>()) {
        place.absent = propertyOf(*list, key, notebook_.language, memory_.bytesOf(whole));
        place.lengthOf = script() && key == "length" && !list->typed ? list : nullptr;
        if (const auto axis = axisNamed(key); axis && *axis < list->items.size()) {
            place.list = list;
            place.index = *axis;
        } else if (!place.absent && (writing || list->properties != nullptr)) {
            list->properties =
                list->properties != nullptr ? list->properties : notebook_.heap.record().to<Record>();
            place.record = list->properties;
            place.key = key;
        }
        place.absent =
            place.absent || !script() || list->items.size() == 3 ? place.absent : Memory::nothing(true);
    } else if (const Text* text = whole.to<Text>(); text != nullptr && key == "length") {
        place.absent = {Number{static_cast<double>(text->content.size()), true}};
    } else if (whole.to<Matrix>() != nullptr && (key == "elements" || key == "length")) {
        place.absent = key == "length" ? Value{Number{16, true}} : whole;
    } else if (node.type == "?." && whole.as<Number>() != nullptr && whole.as<Number>()->null) {
        place.absent = Memory::nothing(true);
    }
    return place;
}

Place Interpreter::element(const Value& whole, const Node& node) {
    Value index = evaluate(node[1]);
    if (const Record* record = whole.to<Record>(); record != nullptr && record->of != nullptr) {
        if (const auto callee = method(record->of, python() ? "__getitem__" : "[", {index}, whole)) {
            returnedPlace_ = {};
            Value result = invoke(*callee, {{index}});
            return callee->function->reference && Memory::slot(returnedPlace_) != nullptr
                       ? returnedPlace_
                       : holding(std::move(result));
        }
    }
    if (const List* map = whole.to<List>(); map != nullptr && map->keyed) {
        const Type type =
            map->element == "*" ? Type{.pointers = 1, .holds = Holds::Address} : typeNamed(map->element, {});
        return entryOf(
            whole, index, [&] { return blank(type, 0, notebook_.textOf(node.span), node.span, true); },
            notebook_);
    }
    const auto* number = index.as<Number>();
    if (whole.as<Open>() != nullptr || (whole.to<Record>() != nullptr && !cpp())) {
        const std::string key = index.to<Text>() != nullptr || number != nullptr
                                    ? wordsOf(index).substr(0, 200)
                                    : notebook_.textOf(index.span);
        Place place = whole.as<Open>() != nullptr ? unknownPart(whole, fmt::format("[{}]", key), node)
                                                  : field(whole, node, key, false);
        place.taint.add(index.taint);
        place.absent = index.as<Open>() != nullptr ? std::nullopt : place.absent;
        return place;
    }
    const double position = notebook_.number(index, 0).value;
    auto steps = static_cast<std::ptrdiff_t>(std::abs(position) < 1e9 ? position : 1e9);
    const List* list = whole.to<List>();
    steps += python() && steps < 0 && list != nullptr ? std::ssize(list->items) : 0;
    Place place = Memory::target(whole, steps);
    if (Matrix* matrix = whole.to<Matrix>(); matrix != nullptr && steps >= 0 && steps < 16) {
        // Whether it is a column, a row or one cell shows only in what follows.
        const bool line = steps < 4 && !matrix->flat && !script() && notebook_.language != Language::Java &&
                          notebook_.language != Language::Kotlin;
        const bool row = python() && !matrix->has(Role::Projection);
        place.matrix = matrix;
        place.stride = line ? (row ? 4 : 1) : 0;
        place.index = static_cast<std::size_t>(line && !row ? 4 * steps : steps);
    } else if (whole.to<Record>() != nullptr && steps == 0) {
        place.absent = whole;
    } else if (const Text* text = whole.to<Text>(); text != nullptr && cpp()) {
        place.absent = letterOf(*text, static_cast<std::size_t>(steps));
    } else if (script() && list != nullptr) {
        place.absent = Memory::nothing(true);
    }
    place.taint.add(index.taint);
    return place;
}

/// In C++ a call or a choice may stand for a variable.
Place Interpreter::placeOfResult(const Node& node) {
    Value value = evaluate(node);
    const bool refers = node.kind == Kind::Call || node.kind == Kind::Choice;
    if (!refers || (Memory::slot(returnedPlace_) == nullptr && returnedPlace_.matrix == nullptr)) {
        return holding(std::move(value));
    }
    Place place = std::exchange(returnedPlace_, {});
    place.taint.add(value.taint);
    return place;
}

Place Interpreter::locate(const Node& node, bool writing) {
    if (node.kind == Kind::Name) {
        notebook_.spend(1);
        return named(node, writing);
    }
    const Notebook::Step step(notebook_, node.span);
    if (node.kind == Kind::Unary && node.word == "(" && node.parts.size() == 1) {
        return locate(node[0], writing);
    }
    if (node.kind == Kind::Unary && node.word == "*" && cpp()) {
        Value address = evaluate(node[0]);
        if (const Text* text = address.to<Text>()) {
            return holding(letterOf(*text, 0));
        }
        const bool leads = address.as<Pointer>() != nullptr || address.as<Reference>() != nullptr ||
                           address.to<List>() != nullptr;
        return leads ? Memory::target(address) : holding(std::move(address));
    }
    if (node.kind != Kind::Member && node.kind != Kind::Index) {
        return cpp() ? placeOfResult(node) : holding(evaluate(node));
    }
    if (node.kind == Kind::Member && program_.namespaces.contains(node[0].word) &&
        (variable(node) || classes_.contains(node.word) || functions_.contains(node.word))) {
        return named(node, writing);
    }
    Place base = locate(node[0]);
    if (base.matrix != nullptr) {
        Value index = node.kind == Kind::Index
                          ? evaluate(node[1])
                          : Value{Number{static_cast<double>(axisNamed(node.word).value_or(0))}};
        const double position = notebook_.number(index, 0).value;
        base.index += static_cast<std::size_t>(base.stride != 0 ? base.stride : 4) *
                      static_cast<std::size_t>(position >= 0 && position < 4 ? position : 0);
        base.stride = 0;
        base.taint.add(index.taint);
        return base;
    }
    if (writing && cpp() && base.list != nullptr && !base.variable && Memory::slot(base) == nullptr) {
        memory_.write(base, node.kind == Kind::Member ? notebook_.heap.record() : notebook_.heap.list({}),
                      node.span);
    }
    Value whole = memory_.read(base, node[0].span);
    // A text is shared and never changes, so one that is written into becomes an array.
    if (writing && cpp() && node.kind == Kind::Index && whole.to<Text>() != nullptr) {
        whole = memory_.write(base, lettersOf(whole, notebook_), node.span);
    }
    return node.kind == Kind::Member ? member(std::move(whole), node, writing) : element(whole, node);
}

} // namespace frusta::code

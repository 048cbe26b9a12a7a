#include "code/evaluate/interpreter.h"

#include "base/numbers.h"
#include "code/evaluate/collections.h"

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

/// So many numbers are an image or a table. The large arrays share half of the memory, so that the rest of
/// the program can still be followed.
bool hasRoomFor(double numbers, const Heap& heap) {
    constexpr double few = 20'000;
    constexpr double mostBytes = 200 << 20;
    return numbers <= few || (numbers <= Memory::longestList &&
                              static_cast<double>(heap.bytes()) + numbers * sizeof(Value) <= mostBytes);
}

/// Numbers that are all alike are made at once, for a fraction of a step each.
void fillUp(std::vector<Value>& items, double length, const Value& zero, Notebook& notebook) {
    const auto size = static_cast<std::size_t>(length);
    notebook.spend((size - items.size()) / 4);
    items.resize(size, zero);
}

} // namespace

Interpreter::Type Interpreter::typeNamed(std::string_view name, Type type) const {
    constexpr int longestChain = 8;
    type.name = name;
    for (int i = 0; i < longestChain && !classes_.contains(type.name) && aliases_.contains(type.name); ++i) {
        const Node& alias = *aliases_.at(type.name);
        type.name = alias.type;
        type.element = alias.element;
        type.pointers += alias.pointers;
        type.extents.insert(type.extents.end(), alias.extents.begin(), alias.extents.end());
    }
    const auto own = classes_.find(type.name);
    type.own = own != classes_.end() && own->second->node != nullptr && !dynamic() ? own->second : nullptr;
    type.bytes = script() ? 0 : bytesOfType(type.name);
    if (type.pointers > 0) {
        type.holds = Holds::Address;
    } else if (type.bytes > 0) {
        type.holds = holdsOfType(type.name);
    } else if (type.name == "bool" && cpp()) {
        type.holds = Holds::Truth;
    }
    return type;
}

const Interpreter::Type& Interpreter::typeOf(const Node& declared) {
    const auto known = types_.find(&declared);
    return known != types_.end()
               ? known->second
               : types_[&declared] = typeNamed(declared.type, {.element = declared.element,
                                                               .extents = declared.extents,
                                                               .pointers = declared.pointers});
}

/// What a variable holds before it is given a value.
Value Interpreter::blank(const Type& type, std::size_t level, const std::string& name, const Span& span,
                         bool zeroed) {
    const Notebook::Step step(notebook_, span);
    const Value unknown{Open{name, isWhole(type.holds)}, {}, span, type.holds};
    if (level < type.extents.size()) {
        const Value extent = evaluate(*type.extents[level]);
        const double length = extent.as<Number>() != nullptr ? extent.as<Number>()->value : -1;
        if (!(length >= 0 && length <= Memory::longestList)) {
            return {Open{name}, {}, span};
        }
        // A huge array of objects is room to spare. What lies past its start is not known.
        constexpr double mostObjects = 8192;
        const bool objects = type.own != nullptr && type.pointers == 0;
        std::vector<Value> items;
        if (type.bytes > 0 && level + 1 == type.extents.size() && (zeroed || length > 16)) {
            fillUp(items, length, blank(type, level + 1, name, span, true), notebook_);
        }
        for (std::size_t i = items.size();
             i < static_cast<std::size_t>(objects ? std::min(length, mostObjects) : length); ++i) {
            if (objects && i >= 16 && notebook_.isHalfSpent()) {
                break;
            }
            notebook_.heap.grow(sizeof(Value) / 8);
            items.push_back(blank(type, level + 1, zeroed ? name : fmt::format("{}[{}]", name, i), span,
                                  zeroed || length > 16));
        }
        Value array = notebook_.heap.list(std::move(items));
        array.to<List>()->itemBytes = type.bytes > 0 ? type.bytes : 4;
        return array;
    }
    if (type.pointers > 0 || type.bytes > 0 ||
        Token{.text = type.name}.isAnyOf({"bool", "boolean", "Boolean", "BOOL", "GLboolean"})) {
        const Number zero{.integer = type.holds != Holds::Real,
                          .null = type.pointers > 0,
                          .isUnsigned = type.holds == Holds::Unsigned32 && cpp()};
        return zeroed ? Value{zero, {}, span, type.holds} : unknown;
    }
    if (type.own != nullptr && cpp()) {
        return construct(type, {}, zeroed);
    }
    if (auto own = graphics_.declared({type.name, name, std::nullopt, span})) {
        return *own;
    }
    const bool sure = notebook_.wholeProgram || scopes_.ofCall().function != nullptr;
    if (cpp() && isMapType(type.name) && sure) {
        return newMap(type.element, notebook_);
    }
    if (cpp() && isListType(type.name) && sure) {
        Value list = notebook_.heap.list({});
        list.to<List>()->itemBytes = bytesOfType(type.element) > 0 ? bytesOfType(type.element) : 4;
        list.to<List>()->element = type.element;
        return list;
    }
    if (const std::size_t axes = axesOfType(type.name); axes > 0 && cpp() && sure) {
        std::vector<Value> items;
        items.reserve(axes);
        for (std::size_t i = 0; i < axes; ++i) {
            items.push_back(zeroed ? Value{Number()}
                                   : Value{Open{fmt::format("{}.{}", name, "xyzw"[i])}, {}, span});
        }
        return notebook_.heap.list(std::move(items));
    }
    if (type.name == "mat4" || type.name == "dmat4") {
        return notebook_.heap.matrix();
    }
    return zeroed && (dynamic() || (type.own != nullptr && !cpp())) ? Memory::nothing(script()) : unknown;
}

Value Interpreter::asArray(Value value, const Type& type, std::size_t level) {
    std::vector<Value> given = value.to<List>()->items;
    const bool nested = level + 1 < type.extents.size() ||
                        (type.pointers == 0 && (type.own != nullptr || axesOfType(type.name) > 0));
    // C lets the inner braces be left out.
    if (nested && cpp() && !given.empty() && given[0].as<Number>() != nullptr &&
        (type.own == nullptr || type.own->constructors.empty())) {
        const std::size_t each =
            std::max<std::size_t>(1, allItemsOf(blank(type, level + 1, "", value.span, true)).size());
        std::vector<Value> groups;
        for (std::size_t i = 0; i < given.size(); i += each) {
            const auto group = std::span(given).subspan(i, std::min(each, given.size() - i));
            groups.push_back(notebook_.heap.list({group.begin(), group.end()}));
        }
        given = std::move(groups);
    }
    for (Value& item : given) {
        item = converted(std::move(item), type, level + 1, true);
    }
    const Value extent =
        type.extents[level]->kind == Kind::Unknown ? Value() : evaluate(*type.extents[level]);
    const double length = extent.as<Number>() != nullptr
                              ? std::min<double>(extent.as<Number>()->value, Memory::longestList)
                              : 0;
    if (type.bytes > 0 && !nested && static_cast<double>(given.size()) < length) {
        fillUp(given, length, blank(type, level + 1, "", value.span, true), notebook_);
    }
    while (static_cast<double>(given.size()) < length) {
        given.push_back(blank(type, level + 1, "", value.span, true));
    }
    value.data = notebook_.heap.list(std::move(given)).data;
    value.to<List>()->itemBytes = type.bytes > 0 ? type.bytes : 4;
    return value;
}

/// With `braced`, the value is a list in braces, which takes its meaning from the type.
Value Interpreter::converted(Value value, const Type& type, std::size_t level, bool braced) {
    const Notebook::Step step(notebook_, value.span);
    List* list = value.to<List>();
    if (level < type.extents.size()) {
        return braced && list != nullptr
                   ? asArray(std::move(value), type, level)
                   : memory_.held(std::move(value), cpp() ? Holds::Address : Holds::Anything);
    }
    if (isOwnObject(value) && cpp() && type.pointers == 0 && type.holds != Holds::Anything) {
        value = conversionOf(value, type.holds == Holds::Truth).value_or(value);
    }
    if (type.pointers == 1 && type.bytes > 0 && list != nullptr && !list->items.empty() &&
        list->items[0].to<List>() != nullptr) {
        value.data = Pointer{list, 0, true};
    } else if (type.own != nullptr && type.pointers == 0 && cpp()) {
        const Record* record = value.to<Record>();
        if (list != nullptr && braced) {
            value.data = construct(type, {list->items}, true).data;
        } else if (record != nullptr && record->of == nullptr && record->complete) {
            Arguments named;
            for (const auto& [key, field] : record->fields) {
                named.values.push_back(field);
                named.keywords.push_back(key);
            }
            value.data = construct(type, std::move(named), true).data;
        } else if (value.as<Number>() != nullptr && fitting(type.own->constructors, {value}) != nullptr) {
            value.data = construct(type, {{value}}).data;
        }
    } else if (braced && list != nullptr && type.bytes > 0 && type.pointers == 0) {
        value = list->items.empty() ? Value{Number()} : Value(list->items[0]);
    } else if (braced && list != nullptr && isMapType(type.name)) {
        const Value map = newMap(type.element, notebook_);
        for (const Value& pair : std::vector(list->items)) {
            std::vector<Value> both = fieldsOf(pair);
            both.resize(2);
            const auto made = [&] { return converted(both[1], typeNamed(type.element, {}), 0, true); };
            value.taint.add(entryOf(map, both[0], made, notebook_).taint);
        }
        value.data = map.data;
    } else if (braced && list != nullptr && type.name == "pair" && list->items.size() == 2) {
        value.data = pairOf(list->items[0], list->items[1], notebook_).data;
    } else if (braced && list != nullptr && type.name.ends_with("mat4") && type.pointers == 0 && cpp() &&
               list->items.size() == 1) {
        const Node call{.kind = Kind::Call, .span = value.span};
        value.data = callForeign(call, {.kind = Kind::Name, .word = type.name}, {list->items}, {}, {}).data;
    } else if (braced && list != nullptr && isListType(type.name)) {
        const Type element = typeNamed(type.element, {});
        std::vector<Value> items = list->items;
        for (Value& item : items) {
            item = converted(std::move(item), element, 0, true);
        }
        list->items = std::move(items);
        list->itemBytes = element.bytes > 0 ? element.bytes : 4;
        list->element = type.element;
    } else if (braced && list != nullptr && axesOfType(type.name) > list->items.size()) {
        list->items.resize(axesOfType(type.name),
                           list->items.size() == 1 ? Value(list->items[0]) : Value{Number()});
    } else if (type.name == "mat4" && type.pointers == 0 && list != nullptr && cpp() &&
               flattened({&value, 1}).size() == 16) {
        value.data = notebook_.heap.matrix(notebook_.matrix(value)).data;
    }
    return memory_.held(std::move(value), type.holds, !braced);
}

/// A variable's name may say more than that of the call which gave it its value.
Value Interpreter::renamed(Value value, std::string_view name, const Span& span) {
    const auto* unknown = value.as<Open>();
    if (unknown == nullptr || !unknown->name.ends_with(')') || unknown->negated || name.empty() ||
        notebook_.isGuessable(value)) {
        return value;
    }
    const std::string_view path = std::string_view(unknown->name).substr(0, unknown->name.find('('));
    if (roleOf(path.substr(path.find_last_of(".>") + 1)) < Role::Model && roleOf(path) == roleOf(name) &&
        path.size() + 2 == unknown->name.size()) {
        return value;
    }
    Value better = notebook_.open(std::string(name), span, unknown->integer);
    if (auto* still = std::get_if<Open>(&better.data)) {
        still->result = unknown->result;
    }
    if (const auto made = notebook_.madeAt.find(unknown->name); made != notebook_.madeAt.end()) {
        notebook_.madeAt[std::string(name)] = made->second;
    }
    better.taint.add(value.taint);
    return better;
}

Value Interpreter::initial(const Node& declared, bool zeroed) {
    const Type& type = typeOf(declared);
    double cells = 1;
    for (const Node* extent : type.bytes > 0 ? type.extents : Nodes()) {
        const Value length = extent->kind == Kind::Unknown ? Value() : evaluate(*extent);
        cells *= length.as<Number>() != nullptr ? length.as<Number>()->value : 1;
    }
    const bool isBuffer = type.name == "char" && type.pointers == 0 && cells > 256 && declared.parts.empty();
    if (isBuffer || !hasRoomFor(cells, notebook_.heap)) {
        return {Open{std::string(declared.word)}, {}, declared.span};
    }
    if (cpp() && type.name.ends_with("fstream") && !declared.reference && type.pointers == 0) {
        // The name of its file may be a shader's.
        if (!declared.parts.empty()) {
            evaluate(declared[0]);
        }
        return {Open{.name = std::string(declared.word), .succeeds = true}, {}, declared.span};
    }
    if (declared.parts.empty()) {
        std::string name(declared.word);
        // Each object of an unknown class has parts of its own.
        if (const auto part = unknowns_.fields.lower_bound(name + ".");
            part != unknowns_.fields.end() && part->first.starts_with(name + ".")) {
            name = fmt::format("{} ({})", name, notebook_.heap.newId());
        }
        return blank(type, 0, name, declared.span, zeroed || declared.smart);
    }
    if (declared.reference) {
        const Place place = locate(declared[0]);
        auto address = Memory::slot(place) != nullptr ? Memory::addressOf(place) : std::nullopt;
        return address ? memory_.held(std::move(*address), Holds::Alias)
                       : memory_.read(place, declared[0].span);
    }
    Value value = renamed(evaluate(declared[0]), declared.word, declared.span);
    if (type.bytes == 0 && type.own == nullptr && type.extents.empty() && type.pointers == 0 && !dynamic()) {
        value = graphics_.declared({type.name, declared.word, value, declared.span}).value_or(value);
    }
    if (auto* number = std::get_if<Number>(&value.data);
        number != nullptr && isWhole(type.holds) &&
        std::abs(number->value - std::trunc(number->value)) > 0.01 * std::abs(number->value)) {
        number->truncation = notebook_.truncation(declared.span, false, [&] {
            return Finding{"integer-division",
                           Severity::Warning,
                           fmt::format("{} is an {}, so it holds {} instead of {}.", declared.word,
                                       declared.type, shortText(std::trunc(number->value)),
                                       shortText(number->value)),
                           "Make it a float.",
                           declared.span.line,
                           {{declared.typeSpan.begin, declared.typeSpan.end, "float"}}};
        });
    }
    // A new object is no copy, since its constructor may have handed out its address.
    if (declared[0].kind == Kind::Call && type.own != nullptr && declared[0][0].word == declared.type) {
        return memory_.held(std::move(value), type.holds, false);
    }
    value = type.pointers == 0 && namesPlace(declared[0]) ? copyOf(std::move(value)) : value;
    return converted(std::move(value), type, 0, declared[0].kind == Kind::List && !dynamic());
}

void Interpreter::bind(const Node& declared, Value value, Scope& scope) {
    if (declared.pattern != nullptr) {
        takeApart(*declared.pattern,
                  value.holds == Holds::Alias ? memory_.read(Memory::target(value), declared.span) : value,
                  &scope);
        return;
    }
    if (value.as<Number>() == nullptr && value.as<Open>() == nullptr && value.to<Closure>() == nullptr &&
        declared.kind == Kind::Declare && !declared.reference) {
        graphics_.assigned(std::string(declared.word), value);
    }
    const std::size_t index = scope.add(declared.symbol);
    scope.values.items[index] = std::move(value);
}

/// Without a scope, the parts are assigned and not declared.
void Interpreter::takeApart(const Node& pattern, const Value& value, Scope* scope) {
    const Notebook::Step step(notebook_, pattern.span);
    const std::vector<Value> items = fieldsOf(value);
    notebook_.spend(items.size());
    for (std::size_t i = 0; i < pattern.parts.size(); ++i) {
        const Node& part = pattern[i];
        const Node* target = part.kind == Kind::Declare && !part.parts.empty() ? part.parts[0] : &part;
        const Node* fallback = target->kind == Kind::Assign ? target->parts[1] : nullptr;
        target = fallback != nullptr ? target->parts[0] : target;
        const Node& key = part.kind == Kind::Declare ? part : *target;
        Value item = i < items.size() ? items[i] : notebook_.open(std::string(target->word), target->span);
        if (pattern.kind == Kind::Record) {
            item = memory_.read(member(value, key, false), key.span);
        } else if (target->kind == Kind::Unary &&
                   (target->word == "..." || (python() && target->word == "*")) &&
                   i + 1 == pattern.parts.size() && value.to<List>() != nullptr) {
            item = *listMethod({.name = "slice",
                                .arguments = {{Number{static_cast<double>(i)}}},
                                .receiver = notebook_.heap.list(items)},
                               notebook_);
            target = target->parts[0];
        } else if (i >= items.size() && value.to<List>() != nullptr) {
            item = Memory::nothing(true);
        }
        if (fallback != nullptr && item.as<Number>() != nullptr && item.as<Number>()->undefined) {
            item = evaluate(*fallback);
        }
        item.taint.add(value.taint);
        item.holds = Holds::Anything;
        if (target->kind == Kind::List || target->kind == Kind::Record) {
            takeApart(*target, item, scope);
        } else if (scope != nullptr) {
            bind(*target, std::move(item), *scope);
        } else {
            assign(*target, locate(*target, true), std::move(item));
        }
    }
}

void Interpreter::declare(const Node& node) {
    Scope& scope = script() && node.type == "var" ? scopes_.ofCall() : scopes_.present();
    const bool global = &scope == &scopes_.global();
    if (node.parts.empty() && (global || script()) && scope.find(node.symbol) &&
        (node.isExtern || script() || !notebook_.wholeProgram)) {
        return;
    }
    // "GLvoid draw(GLvoid);" has the form of a variable, but announces a function.
    if (cpp() && !node.parts.empty() && node[0].kind == Kind::Call && node[0][0].word == node.type &&
        global && functions_.contains(node.word)) {
        return;
    }
    if (node.isStatic && !global) {
        const auto [place, isNew] = staticPlaces_.try_emplace(&node, staticPlaces_.size());
        const std::size_t index = statics_.add(place->second);
        if (isNew) {
            Value first = initial(node, true);
            statics_.values.items[index] = std::move(first);
        }
        scope.values.items[scope.add(node.symbol)] = {
            Reference{&statics_.values, nullptr, index}, {}, {}, Holds::Alias};
        return;
    }
    const bool zeroed = global ? notebook_.wholeProgram && !node.isExtern : script();
    Value value = initial(node, zeroed);
    if (const auto owner = classes_.find(node.owner); !node.owner.empty() && owner != classes_.end()) {
        prepare(*owner->second);
        owner->second->statics->fields[std::string(node.word)] = std::move(value);
        return;
    }
    if (Matrix* matrix = value.to<Matrix>();
        matrix != nullptr && node.parts.empty() && matrix->factors.empty() && !matrix->unset &&
        (node.type == "mat4" || node.type == "dmat4") && !graphics_.glmStartsAsIdentity()) {
        matrix->unset = notebook_.note(
            {"uninitialised-matrix",
             Severity::Warning,
             fmt::format("{} is used before it is given a value. Since GLM 0.9.9 it holds whatever was "
                         "in memory; it is taken as the identity here.",
                         node.word),
             "Start it as glm::mat4(1.0f).",
             node.span.line,
             {{node.span.end, node.span.end, fmt::format(" = glm::{}(1.0f)", node.type)}}});
    }
    if (const Class* own = typeOf(node).own;
        own != nullptr && isOwnObject(value) && !global && !node.reference) {
        const auto destructor = own->methods.find("~");
        if (destructor != own->methods.end() && outline_.traitsOf(*destructor->second.back()).graphics) {
            scope.guards.push_back(value);
        }
    }
    bind(node, std::move(value), scope);
}

} // namespace frusta::code

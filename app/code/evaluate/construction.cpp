#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

#include <algorithm>

// The making of objects of the text's own classes.

namespace frusta::code {
namespace {

void holdAs(Value& value, Holds holds, Memory& memory, int depth = 0) {
    if (List* list = value.to<List>(); list != nullptr && depth < 2) {
        for (Value& item : list->items) {
            holdAs(item, holds, memory, depth + 1);
        }
    } else {
        value = memory.held(std::move(value), holds);
    }
}

} // namespace

void Interpreter::setField(const Class& owner, Record& record, const Node& field, Value value) {
    if (!record.argument.empty() && owner.node != nullptr && field.type == owner.node->element &&
        field.pointers == 0 && !field.reference) {
        holdAs(value, holdsOfType(record.argument), memory_);
    }
    if (record.fields.insert_or_assign(std::string(field.word), std::move(value)).second && !dynamic()) {
        record.order.emplace_back(field.word);
    }
}

/// In the order in which they are declared, whatever that of the `initialisers` is.
void Interpreter::addFields(Class& owner, const Value& self, bool zeroed, const Nodes& initialisers) {
    Record& record = *self.to<Record>();
    for (const Node* field : owner.fields) {
        if (field->kind != Kind::Declare) {
            execute(*field);
            continue;
        }
        notebook_.heap.grow(2 * sizeof(Value));
        notebook_.spend(initialisers.size() / 4);
        const auto call = std::ranges::find_if(
            initialisers, [field](const Node* any) { return (*any)[0].word == field->word; });
        Value value = call != initialisers.end()
                          ? initialiserOf(field, **call)
                          : initial(*field, zeroed || (!cpp() && notebook_.wholeProgram));
        if (!cpp() && value.as<Number>() == nullptr) {
            graphics_.assigned(std::string(field->word), value);
        }
        setField(owner, record, *field, std::move(value));
    }
}

/// What one of the calls after a constructor's colon gives its field, which is null if it is not declared.
Value Interpreter::initialiserOf(const Node* field, const Node& call) {
    Arguments arguments = argumentsOf(call);
    const Type type = field != nullptr ? typeOf(*field) : Type();
    const bool refers = field != nullptr && field->reference;
    const bool placed = arguments.values.size() == 1 && Memory::slot(arguments.places[0]) != nullptr &&
                        arguments.places[0].record != &unknowns_;
    const bool plain = type.pointers == 0 && type.extents.empty();
    if (auto address = refers && placed ? Memory::addressOf(arguments.places[0]) : std::nullopt) {
        return memory_.held(std::move(*address), Holds::Alias);
    }
    if (type.own != nullptr && plain && !refers) {
        return construct(type, std::move(arguments), true);
    }
    if (type.name.ends_with("mat4") && plain &&
        (arguments.values.size() != 1 || arguments.values[0].as<Number>() != nullptr)) {
        return callForeign(call, Node{.kind = Kind::Name, .word = type.name}, std::move(arguments), {}, {});
    }
    if (arguments.values.size() == 1 &&
        !(axesOfType(type.name) > 0 && arguments.values[0].as<Number>() != nullptr)) {
        return memory_.held(arguments.values[0], refers ? Holds::Address : type.holds);
    }
    return converted(notebook_.heap.list(std::move(arguments.values)), type, 0, true);
}

/// Those after the colon of a constructor, with its base before them.
void Interpreter::runInitialisers(const Callee& callee) {
    Class& owner = *callee.owner;
    Value self = *callee.self;
    Record& record = *self.to<Record>();
    const Nodes& calls = (*callee.function)[2].parts;
    const auto callOfName = [&](std::initializer_list<std::string_view> names) {
        const auto found = std::ranges::find_if(
            calls, [&](const Node* call) { return Token{.text = (*call)[0].word}.isAnyOf(names); });
        return found == calls.end() ? nullptr : *found;
    };
    notebook_.spend(calls.size());
    if (const Node* other = callOfName({owner.name, "this"})) {
        initialise(owner, self, argumentsOf(*other), false);
        return;
    }
    if (owner.base != nullptr && !dynamic()) {
        const Node* call = callOfName({owner.base->name, "base"});
        initialise(*owner.base, self, call != nullptr ? argumentsOf(*call) : Arguments(), false);
    }
    for (const Node* parameter : callee.function->made ? (*callee.function)[0].parts : Nodes()) {
        record.fields[std::string(parameter->word)] = memory_.read(named(*parameter, false), parameter->span);
    }
    const bool global =
        scopes_.present().parent == &scopes_.global() && notebook_.wholeProgram && running_.size() == 1;
    addFields(owner, self, global, calls);
    for (const Node* call : calls) {
        const std::string_view name = (*call)[0].word;
        if (owner.overlays.contains(name)) {
            Value value = initialiserOf(nullptr, *call);
            memory_.write(overlay(record, name).value_or(Place()), std::move(value), call->span);
        } else if (owner.node == nullptr) {
            record.fields[std::string(name)] = initialiserOf(nullptr, *call);
        }
    }
}

/// For a struct without a constructor.
void Interpreter::fillFields(Class& owner, const Value& self, const Arguments& arguments) {
    notebook_.spend(arguments.values.size() * (1 + owner.fields.size()));
    for (std::size_t i = 0, place = 0; i < arguments.values.size() && place < owner.fields.size();
         ++i, ++place) {
        if (i < arguments.keywords.size() && !arguments.keywords[i].empty()) {
            place = static_cast<std::size_t>(
                std::ranges::find(owner.fields, arguments.keywords[i], &Node::word) - owner.fields.begin());
        }
        const Node& field = *owner.fields[place % owner.fields.size()];
        const Type& type = typeOf(field);
        Value value = arguments.values[i];
        // C lets the braces of an array within a struct be left out.
        if (!type.extents.empty() && value.as<Number>() != nullptr) {
            const std::size_t count =
                std::min(std::max<std::size_t>(1, allItemsOf(blank(type, 0, "", field.span, true)).size()),
                         arguments.values.size() - i);
            const auto group = std::span(arguments.values).subspan(i, count);
            value = notebook_.heap.list({group.begin(), group.end()});
            i += count - 1;
        }
        setField(owner, *self.to<Record>(), field,
                 converted(memory_.held(std::move(value), type.holds), type, 0, true));
        place %= owner.fields.size();
    }
}

/// Python's, whose defaults are the fields of the class.
void Interpreter::fillDataClass(Class& owner, const Value& self, const Arguments& arguments) {
    Record& record = *self.to<Record>();
    for (const Node* field : owner.staticFields) {
        const Node& name = field->kind == Kind::Assign ? (*field)[0] : *field;
        if (const std::string key(name.word);
            name.kind == Kind::Name && std::ranges::count(record.order, key) == 0) {
            record.order.push_back(key);
            record.fields[key] =
                owner.statics->fields.contains(key) ? owner.statics->fields[key] : Value{Open{key}};
        }
        notebook_.spend(1 + record.order.size() / 4);
    }
    for (std::size_t i = 0; i < arguments.values.size() && i < record.order.size(); ++i) {
        const bool named = i < arguments.keywords.size() && !arguments.keywords[i].empty();
        record.fields[named ? std::string(arguments.keywords[i]) : record.order[i]] = arguments.values[i];
    }
    if (const auto after = record.of == &owner ? method(&owner, "__post_init__", {}, self) : std::nullopt) {
        invoke(*after, {});
    }
}

void Interpreter::initialise(Class& owner, Value& self, Arguments arguments, bool zeroed) {
    const Notebook::Step step(notebook_, statement_);
    prepare(owner);
    if (const Node* constructor = fitting(owner.constructors, arguments.values);
        constructor != nullptr && (*constructor)[1].kind != Kind::Unknown) {
        const Value result = invoke({constructor, owner.scope, &owner, self}, std::move(arguments));
        self = script() && result.to<Record>() != nullptr ? result : self;
        return;
    }
    const bool ofData = owner.node != nullptr && owner.node->dataClass;
    if (owner.base != nullptr) {
        initialise(*owner.base, self, dynamic() && !ofData ? std::exchange(arguments, {}) : Arguments(),
                   zeroed);
    }
    const Scopes::Entry entry(scopes_, owner.scope);
    scopes_.present().self = self;
    scopes_.present().owner = &owner;
    // A constructor that the text only announces leaves the fields unknown.
    addFields(owner, self, zeroed && owner.constructors.empty());
    if (ofData) {
        fillDataClass(owner, self, arguments);
    } else if (owner.constructors.empty()) {
        fillFields(owner, self, arguments);
    }
}

Value Interpreter::construct(const Type& type, Arguments arguments, bool zeroed) {
    Class& owner = *type.own;
    if (const Record* other = arguments.values.size() == 1 ? arguments.values[0].to<Record>() : nullptr;
        other != nullptr && other->of == &owner && cpp()) {
        const bool placed = !arguments.places.empty() && Memory::slot(arguments.places[0]) != nullptr;
        return memory_.copied(placed ? copyOf(arguments.values[0]) : arguments.values[0]);
    }
    prepare(owner);
    Value self = notebook_.heap.record();
    Record& record = *self.to<Record>();
    record.of = &owner;
    record.type = owner.name;
    record.complete = script() && owner.foreignBase == nullptr;
    record.prototype = script() ? &prototypeOf(*owner.value) : nullptr;
    if (owner.node != nullptr && !owner.node->element.empty()) {
        // Within a template, the argument is its own.
        const Scope* outer = scopes_.ofMethod();
        const Record* maker = outer != nullptr && outer->self ? outer->self->to<Record>() : nullptr;
        const Type given = typeNamed(type.element, {});
        record.argument = given.bytes > 0 && given.pointers == 0 && given.extents.empty()
                              ? given.name
                              : (maker != nullptr && maker->of == &owner ? maker->argument : "");
    }
    owner.instance = self;
    initialise(owner, self, std::move(arguments), zeroed);
    returnedPlace_ = {};
    return self;
}

} // namespace frusta::code

#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

#include <algorithm>

// The text's own classes, and the making of their objects.

namespace frusta::code {

Value Interpreter::closureOf(const Node& function, Scope* scope, Class* owner, std::optional<Value> self) {
    notebook_.heap.grow(sizeof(Closure));
    Closure& closure = closures_.emplace_back(Closure{&function, scope, owner, std::move(self)});
    lastClosures_[&function] = &closure;
    return {&closure};
}

/// What a lambda of C++ sees. Of what it takes by value, large things are shared all the same.
Scope* Interpreter::capturedBy(const Node& lambda) {
    const Nodes& captures = lambda.pattern->parts;
    const bool copiesAll = !captures.empty() && captures[0]->word.empty() && !captures[0]->reference;
    const Scopes::Entry entry(scopes_, &scopes_.present());
    Scope& own = scopes_.present();
    for (const Scope* scope = own.parent; scope->parent != nullptr; scope = scope->parent) {
        notebook_.spend(1 + scope->symbols.size() * captures.size() / 4);
        for (std::size_t i = 0; i < scope->symbols.size(); ++i) {
            const auto named = std::ranges::find(captures, scope->symbols[i], &Node::symbol);
            const Value& value = scope->values.items[i];
            if ((named != captures.end() ? !(*named)->reference : copiesAll) &&
                !own.find(scope->symbols[i])) {
                own.values.items[own.add(scope->symbols[i])] =
                    flattened({&value, 1}).size() <= 16 ? memory_.copied(value) : value;
            }
        }
    }
    for (const Node* capture : captures) {
        if (!capture->parts.empty()) {
            bind(*capture, initial(*capture, false), own);
        }
    }
    return scopes_.keep();
}

/// At the end of a block: such as the object that pushed a matrix when it was made.
void Interpreter::destroyGuards() {
    std::vector<Value>& guards = scopes_.present().guards;
    if (guards.empty()) {
        return;
    }
    const Value returned = returned_;
    const Node* jump = std::exchange(jump_, nullptr);
    for (; !guards.empty(); guards.pop_back()) {
        const Value guard = guards.back();
        if (const auto callee = method(guard.to<Record>()->of, "~", {}, guard)) {
            invoke(*callee, {});
        }
    }
    returned_ = returned;
    jump_ = jump;
}

Record& Interpreter::propertiesOf(Closure& closure) {
    if (closure.properties == nullptr) {
        closure.properties = notebook_.heap.record().to<Record>();
    }
    return *closure.properties;
}

Record& Interpreter::prototypeOf(Closure& closure) {
    Value& prototype = propertiesOf(closure).fields["prototype"];
    if (prototype.to<Record>() == nullptr) {
        prototype = notebook_.heap.record();
    }
    return *prototype.to<Record>();
}

Class& Interpreter::classNamed(std::string_view name) {
    Class*& known = classes_[name];
    if (known == nullptr) {
        notebook_.heap.grow(sizeof(Class) + sizeof(Closure));
        known = &allClasses_.emplace_back(Class{.name = name, .scope = &scopes_.global()});
        known->value = &closures_.emplace_back(Closure{.owner = known});
        known->statics = &propertiesOf(*known->value);
    }
    return *known;
}

void Interpreter::addMethod(Class& owner, const Node& function) {
    constexpr std::size_t mostOverloads = 32;
    owners_[&function] = &owner;
    if (function.setter) {
        owner.setters[function.word] = &function;
        return;
    }
    const bool makes = dynamic() ? function.word == "constructor" || function.word == "__init__"
                                 : function.word == owner.name || function.word == "constructor";
    const bool sign =
        !function.word.empty() && std::isalpha(static_cast<unsigned char>(function.word[0])) == 0;
    Nodes& overloads = makes ? owner.constructors
                             : (sign && function.isStatic && !dynamic() ? functions_[function.word]
                                                                        : owner.methods[function.word]);
    if (overloads.size() < mostOverloads) {
        overloads.push_back(&function);
    }
}

void Interpreter::addMembers(Class& owner, const Node& node) {
    for (const Node* part : node.parts) {
        notebook_.spend(1);
        switch (part->kind) {
        case Kind::Group: addMembers(owner, *part); break;
        case Kind::Function: addMethod(owner, *part); break;
        case Kind::Class: define(*part); break;
        case Kind::Enum: enumerate(*part); break;
        case Kind::Alias: aliases_[part->word] = part->parts[0]; break;
        case Kind::Overlay: owner.overlays[part->word] = part; break;
        default: (part->isStatic || python() ? owner.staticFields : owner.fields).push_back(part); break;
        }
    }
}

Class& Interpreter::define(const Node& node) {
    const Notebook::Step step(notebook_, node.span);
    if (const auto known = classes_.find(node.word);
        known != classes_.end() && known->second->node != nullptr) {
        if (known->second->node == &node && !dynamic() && !node.word.empty()) {
            return *known->second;
        }
        classes_.erase(known);
    }
    Class& owner = classNamed(node.word);
    owner.node = &node;
    owner.scope = scopes_.keep();
    addMembers(owner, node[1]);
    for (const Node* base : node[0].parts) {
        owner.foreignBase = base->word == "object" ? owner.foreignBase : base;
    }
    return owner;
}

void Interpreter::enumerate(const Node& node) {
    const Value constants = notebook_.heap.record();
    Value value{Number{-1, true}};
    for (const Node* constant : node.parts) {
        notebook_.spend(1);
        value = constant->parts.empty() ? operate("+", value, {Number{1, true}}, constant->span)
                                        : evaluate((*constant)[0]);
        constants.to<Record>()->fields[std::string(constant->word)] = value;
        bind(*constant, value, scopes_.global());
    }
    if (!node.word.empty()) {
        bind(node, constants, scopes_.global());
    }
}

/// Finds its base, and gives its static fields their values.
void Interpreter::prepare(Class& owner) {
    if (std::exchange(owner.prepared, true) || owner.node == nullptr) {
        return;
    }
    const Notebook::Step step(notebook_, owner.node->span);
    for (const Node* name : (*owner.node)[0].parts) {
        const auto base = classes_.find(name->word);
        if (base == classes_.end() || owner.base != nullptr) {
            continue;
        }
        constexpr int longestDescent = 16;
        prepare(*base->second);
        int generations = 0;
        for (const Class* above = base->second; above != nullptr && generations < longestDescent;
             above = above->base) {
            generations = above == &owner ? longestDescent : generations + 1;
        }
        owner.base = generations < longestDescent ? base->second : nullptr;
        owner.foreignBase = owner.foreignBase == name ? base->second->foreignBase : owner.foreignBase;
    }
    const Scopes::Entry entry(scopes_, owner.scope);
    Scope& scope = scopes_.present();
    scope.owner = &owner;
    scope.function = python() ? owner.node : nullptr;
    for (const Node* field : owner.staticFields) {
        if (field->kind == Kind::Declare) {
            Value value = initial(*field, notebook_.wholeProgram);
            graphics_.assigned(std::string(field->word), value);
            owner.statics->fields[std::string(field->word)] = std::move(value);
        } else if (execute(*field); field->kind == Kind::Assign && python()) {
            owner.statics->fields[std::string((*field)[0].word)] = returned_;
        }
    }
}

/// Where a union keeps what `name` stands for. Through a name that cannot be matched to its fields, anything
/// may happen to them.
std::optional<Place> Interpreter::overlay(Record& record, std::string_view name) {
    for (const Class* owner = record.of; owner != nullptr; owner = owner->base) {
        const auto found = owner->overlays.find(name);
        if (found == owner->overlays.end()) {
            continue;
        }
        const Node& other = *found->second;
        Place whole{.record = &record, .key = std::string(other[0].word)};
        if (other[0].kind == Kind::Declare && other.item < 0) {
            return whole;
        }
        const Value* array = Memory::slot(whole);
        List* items = other.item >= 0 && array != nullptr ? array->to<List>() : nullptr;
        if (items != nullptr && static_cast<std::size_t>(other.item) < items->items.size()) {
            return Place{.list = items, .index = static_cast<std::size_t>(other.item)};
        }
        for (const Node* field : other[0].kind == Kind::Group ? other[0].parts : Nodes()) {
            notebook_.spend(1);
            const std::string key(field->word);
            memory_.write({.record = &record, .key = key}, {Open{key}}, field->span);
        }
        return Place{.absent = Value{Open{std::string(name)}}};
    }
    return std::nullopt;
}

void Interpreter::addFields(Class& owner, const Value& self, bool zeroed) {
    Record& record = *self.to<Record>();
    for (const Node* field : owner.fields) {
        if (field->kind != Kind::Declare) {
            execute(*field);
            continue;
        }
        notebook_.heap.grow(2 * sizeof(Value));
        Value value = initial(*field, zeroed || (!cpp() && notebook_.wholeProgram));
        if (!cpp() && value.as<Number>() == nullptr) {
            graphics_.assigned(std::string(field->word), value);
        }
        if (record.fields.insert_or_assign(std::string(field->word), std::move(value)).second && !dynamic()) {
            record.order.emplace_back(field->word);
        }
    }
}

/// Those after the colon of a constructor, with its base and its fields before them.
void Interpreter::runInitialisers(const Callee& callee) {
    Class& owner = *callee.owner;
    Value self = *callee.self;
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
        self.to<Record>()->fields[std::string(parameter->word)] =
            memory_.read(named(*parameter, false), parameter->span);
    }
    addFields(owner, self,
              scopes_.present().parent == &scopes_.global() && notebook_.wholeProgram &&
                  running_.size() == 1);
    for (const Node* call : calls) {
        const std::string_view name = (*call)[0].word;
        notebook_.spend(owner.fields.size());
        const auto field = std::ranges::find(owner.fields, name, &Node::word);
        Arguments arguments = argumentsOf(*call);
        const Type type = field != owner.fields.end() ? typeOf(**field) : Type();
        const bool refers = field != owner.fields.end() && (*field)->reference &&
                            arguments.values.size() == 1 && Memory::slot(arguments.places[0]) != nullptr &&
                            arguments.places[0].record != &unknowns_;
        Value value;
        if (auto address = refers ? Memory::addressOf(arguments.places[0]) : std::nullopt) {
            value = memory_.held(std::move(*address), Holds::Alias);
        } else if (type.own != nullptr && type.pointers == 0 && type.extents.empty() &&
                   !(*field)->reference) {
            value = construct(*type.own, std::move(arguments), true);
        } else if (type.name.ends_with("mat4") && type.pointers == 0 && type.extents.empty() &&
                   (arguments.values.size() != 1 || arguments.values[0].as<Number>() != nullptr)) {
            value =
                callForeign(*call, Node{.kind = Kind::Name, .word = type.name}, std::move(arguments), {}, {});
        } else if (arguments.values.size() == 1 &&
                   !(axesOfType(type.name) > 0 && arguments.values[0].as<Number>() != nullptr)) {
            value = memory_.held(arguments.values[0], field != owner.fields.end() && (*field)->reference
                                                          ? Holds::Address
                                                          : type.holds);
        } else {
            value = converted(notebook_.heap.list(std::move(arguments.values)), type, 0, true);
        }
        if (const auto shared = overlay(*self.to<Record>(), name)) {
            memory_.write(*shared, std::move(value), call->span);
        } else if (field != owner.fields.end() || owner.node == nullptr) {
            self.to<Record>()->fields[std::string(name)] = std::move(value);
        }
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
    if (owner.base != nullptr) {
        initialise(*owner.base, self, dynamic() ? std::exchange(arguments, {}) : Arguments(), zeroed);
    }
    const Scopes::Entry entry(scopes_, owner.scope);
    scopes_.present().self = self;
    scopes_.present().owner = &owner;
    // A constructor that the text only announces leaves the fields unknown.
    addFields(owner, self, zeroed && owner.constructors.empty());
    notebook_.spend(arguments.values.size() * (1 + owner.fields.size()));
    for (std::size_t i = 0, place = 0;
         i < arguments.values.size() && place < owner.fields.size() && owner.constructors.empty();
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
        value = converted(memory_.held(std::move(value), type.holds), type, 0, true);
        self.to<Record>()->fields[std::string(field.word)] = std::move(value);
        place %= owner.fields.size();
    }
}

Value Interpreter::construct(Class& owner, Arguments arguments, bool zeroed) {
    if (const Record* other = arguments.values.size() == 1 ? arguments.values[0].to<Record>() : nullptr;
        other != nullptr && other->of == &owner && cpp()) {
        return memory_.copied(arguments.values[0]);
    }
    prepare(owner);
    Value self = notebook_.heap.record();
    Record& record = *self.to<Record>();
    record.of = &owner;
    record.type = owner.name;
    record.complete = script() && owner.foreignBase == nullptr;
    record.prototype = script() ? &prototypeOf(*owner.value) : nullptr;
    owner.instance = self;
    initialise(owner, self, std::move(arguments), zeroed);
    returnedPlace_ = {};
    return self;
}

} // namespace frusta::code

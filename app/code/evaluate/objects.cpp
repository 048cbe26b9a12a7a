#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

#include <algorithm>

// The text's own classes and closures.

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

} // namespace frusta::code

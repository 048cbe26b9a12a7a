#include "code/evaluate/interpreter.h"

#include "base/text.h"
#include "code/evaluate/arithmetic.h"
#include "code/libraries/opengl/twgl_shapes.h"

#include <algorithm>

// What a call means: the text's own functions come first, then those of the libraries.

namespace frusta::code {

Value Interpreter::callBase(const Node& node, Arguments arguments) {
    Scope* scope = scopes_.ofMethod();
    if (scope == nullptr || scope->owner == nullptr || !scope->self || scope->self->to<Record>() == nullptr) {
        return Memory::nothing();
    }
    Class& owner = *scope->owner;
    Value self = *scope->self;
    const std::string_view name = node[0].word;
    if (node[0].kind == Kind::Member && name != "__init__") {
        const auto callee = method(owner.base, name, arguments.values, self);
        return callee ? invoke(*callee, std::move(arguments))
                      : callForeign(node, node[0], std::move(arguments), {}, self);
    }
    if (Class* target = name == "this" ? &owner : owner.base) {
        initialise(*target, self, std::move(arguments), false);
    } else if (owner.foreignBase != nullptr && script()) {
        // The object is the library's, with the text's methods on top.
        const Value made = callForeign(node, *owner.foreignBase, std::move(arguments), {}, {});
        if (Record* record = made.to<Record>()) {
            record->of = self.to<Record>()->of;
            record->fields.insert(self.to<Record>()->fields.begin(), self.to<Record>()->fields.end());
            self = made;
        }
    }
    scope->self = self;
    return self;
}

/// Those of the namespace that the call names or stands in, where several have the same parameters.
Interpreter::Nodes Interpreter::nearestOf(const Nodes& overloads, const Node& callee) {
    const auto spaceOf = [this](const Node* function) {
        const auto found = spaces_.find(function);
        return found != spaces_.end() ? found->second : "";
    };
    if (overloads.size() < 2 || program_.namespaces.empty()) {
        return overloads;
    }
    const bool named = callee.kind == Kind::Member;
    const std::string_view space =
        named ? callee[0].word : (callee.isExtern ? "" : spaceOf(scopes_.ofCall().function));
    Nodes nearest = overloads;
    std::erase_if(nearest, [&](const Node* function) {
        // Overloads of another shape may have come by "using", or with their arguments' types.
        return spaceOf(function) != space && std::ranges::any_of(overloads, [&](const Node* other) {
                   notebook_.spend(1);
                   return spaceOf(other) == space && (*other)[1].kind != Kind::Unknown &&
                          std::ranges::equal((*other)[0].parts, (*function)[0].parts, {}, &Node::type,
                                             &Node::type);
               });
    });
    return nearest;
}

std::optional<Value> Interpreter::callName(const Node& node, Arguments& arguments) {
    const Node& callee = node[0];
    if (const auto place = variable(callee)) {
        const Value function = memory_.read(*place, callee.span);
        if (function.to<Closure>() != nullptr) {
            return callValue(function, std::move(arguments), {}, node.made);
        }
        if (const Record* record = function.to<Record>()) {
            if (const auto found =
                    method(record->of, python() ? "__call__" : "(", arguments.values, function)) {
                return invoke(*found, std::move(arguments));
            }
        }
    }
    if (const Scope* scope = dynamic() || node.made ? nullptr : scopes_.ofMethod()) {
        const Record* self = scope->self ? scope->self->to<Record>() : nullptr;
        if (const auto found = method(self != nullptr && self->of != nullptr ? self->of : scope->owner,
                                      callee.word, arguments.values, scope->self)) {
            return invoke(*found, std::move(arguments));
        }
    }
    if (const auto own = functions_.find(callee.word); own != functions_.end()) {
        if (const Node* function = fitting(nearestOf(own->second, callee), arguments.values);
            function != nullptr && (*function)[1].kind != Kind::Unknown) {
            return invoke({function, &scopes_.global()}, std::move(arguments));
        }
    }
    if (const Type type = classes_.contains(callee.word) || aliases_.contains(callee.word)
                              ? typeNamed(callee.word, {.element = node.type})
                              : Type();
        type.own != nullptr) {
        const Value object = construct(type, std::move(arguments), true);
        return node.made && cpp() ? Value{Pointer{notebook_.heap.list({object}).to<List>()}} : object;
    }
    return std::nullopt;
}

std::optional<Value> Interpreter::callMember(const Node& node, const Value& receiver, Arguments& arguments) {
    const std::string_view name = node[0].word;
    Closure* closure = receiver.to<Closure>();
    if (closure != nullptr && closure->function == nullptr) {
        const Scope* scope = scopes_.ofMethod();
        std::optional<Value> self = scope != nullptr && cpp() ? scope->self : std::nullopt;
        if (python() && name == "__init__" && !arguments.values.empty() &&
            arguments.values[0].to<Record>() != nullptr) {
            Value object = arguments.values[0];
            initialise(*closure->owner, object, {{arguments.values.begin() + 1, arguments.values.end()}},
                       false);
            return object;
        }
        if (const auto found = method(closure->owner, name, arguments.values, self)) {
            return invoke(*found, std::move(arguments));
        }
        if (classes_.contains(name)) {
            return callName(node, arguments);
        }
    } else if (closure != nullptr && (name == "call" || name == "apply" || name == "bind")) {
        const std::optional<Value> self =
            arguments.values.empty() ? std::nullopt : std::optional(arguments.values[0]);
        std::vector<Value> rest(arguments.values.begin() + (self ? 1 : 0), arguments.values.end());
        if (name == "bind") {
            return closureOf(*closure->function, closure->scope, closure->owner, self);
        }
        return callValue(receiver,
                         {name == "apply" && !rest.empty() && rest[0].to<List>() != nullptr
                              ? rest[0].to<List>()->items
                              : rest},
                         self);
    } else if (closure != nullptr && !dynamic()) {
        return callValue(receiver, std::move(arguments)); // The one method of a lambda's interface.
    }
    if (const Record* record = receiver.to<Record>(); record != nullptr && !record->fields.contains(name)) {
        if (const auto found = method(record->of, name, arguments.values, receiver)) {
            return invoke(*found, std::move(arguments));
        }
    }
    const bool self = node[0][0].word == "this" || node[0][0].word == "self";
    if (closure != nullptr || receiver.to<Record>() != nullptr ||
        (receiver.as<Open>() != nullptr && dynamic())) {
        if (const Value function = memory_.read(member(receiver, node[0], false), node[0].span);
            function.to<Closure>() != nullptr &&
            (function.to<Closure>()->function == nullptr ||
             (*function.to<Closure>()->function)[1].kind != Kind::Unknown)) {
            return callValue(function, std::move(arguments), receiver, node.made);
        }
    }
    // A fragment may show a class's methods without the class, or an object without its making.
    if (const auto* unknown = receiver.as<Open>();
        unknown != nullptr && !self && !notebook_.wholeProgram &&
        !Graphics::knows(node[0][0].word, name, notebook_.language)) {
        notebook_.spend(allClasses_.size());
        for (Class& owner : allClasses_) {
            if (owner.methods.contains(name) &&
                (owner.node == nullptr || mentions(unknown->name, {lowercase(owner.name)}))) {
                const auto found = method(&owner, name, arguments.values,
                                          owner.instance ? *owner.instance : construct({.own = &owner}, {}));
                return found && !running_.contains(found->function)
                           ? std::optional(invoke(*found, std::move(arguments)))
                           : std::nullopt;
            }
        }
    }
    return self && receiver.as<Open>() != nullptr ? callName(node, arguments) : std::nullopt;
}

/// C# may follow a constructor's call with values for the object's fields.
Value Interpreter::callOf(const Node& node) {
    Value result = resultOf(node);
    for (const Node* part : node.pattern != nullptr ? node.pattern->parts : Nodes()) {
        if (part->kind == Kind::Assign) {
            Value value = evaluate((*part)[1]);
            assign((*part)[0], member(result, (*part)[0], true), std::move(value));
        } else if (List* list = result.to<List>(); list != nullptr && !list->keyed) {
            list->items.push_back(evaluate(*part));
        } else {
            result = notebook_.open(notebook_.textOf(node.span), node.span);
        }
    }
    return result;
}

Value Interpreter::resultOf(const Node& node) {
    const Node& callee = node[0];
    const std::string_view name = callee.word;
    const bool isMember = callee.kind == Kind::Member;
    if (isMember && name.starts_with("to") && bytesOfType(name.substr(2)) > 0) {
        return castOf(name.substr(2), 0, callee[0]);
    }
    if (node.parts.size() == 2 && !isMember && !script() && node[1].kind != Kind::Text &&
        (name.ends_with("_cast") || isRealType(name))) {
        Value value = castOf(isRealType(name) ? name : node.type, node.pointers, node[1]);
        returnedPlace_ = {};
        return value;
    }
    if (node.parts.size() == 3 && name == "offsetof") {
        return offsetOf(node);
    }
    followed_.insert(callee.span.end);
    const Node& owner = isMember ? callee[0] : callee;
    const std::string_view ownerName = owner.kind == Kind::Call ? owner[0].word : owner.word;
    if (ownerName == "super" || (ownerName == "base" && notebook_.language == Language::CSharp) ||
        (name == "this" && !isMember)) {
        return callBase(node, argumentsOf(node));
    }
    const bool qualified = isMember && !(program_.namespaces.contains(owner.word) && !variable(owner));
    Place place = qualified ? locate(owner) : Place();
    Value receiver = qualified ? memory_.read(place, owner.span) : Value();
    const bool leads = receiver.as<Pointer>() != nullptr || receiver.as<Reference>() != nullptr ||
                       (receiver.as<Number>() != nullptr && receiver.as<Number>()->null);
    if (cpp() && leads && callee.type == "." &&
        Token{.text = name}.isAnyOf({"reset", "get", "release", "lock"})) {
        // A method of the smart pointer itself.
        const std::vector<Value> given = argumentsOf(node).values;
        returnedPlace_ = {};
        return name == "reset"
                   ? memory_.write(place, given.empty() ? Memory::nothing() : given[0], callee.span)
                   : receiver;
    }
    if (receiver.as<Reference>() != nullptr || (receiver.as<Pointer>() != nullptr && cpp())) {
        place = Memory::target(receiver);
        receiver = memory_.read(place, owner.span);
    }
    receiver.span = qualified ? owner.span : Span();
    if (!isMember && callee.kind != Kind::Name) {
        Value function = evaluate(callee);
        return callValue(function, argumentsOf(node), {}, node.made);
    }
    Arguments arguments = argumentsOf(node);
    returnedPlace_ = {};
    typeArgument_ = node.type;
    // Whatever is given to a Vec<float> becomes a float.
    if (cpp() && isRealType(aliases_.contains(name) ? typeNamed(name, {}).element : node.type) &&
        !Graphics::knows("", name, notebook_.language)) {
        for (Value& value : arguments.values) {
            value = castTo("float", std::move(value), notebook_);
        }
    }
    // These helpers ask the driver what a program's variables are, which no text tells.
    // The lessons' shapes are built on the same helpers.
    if (((owner.word == "webglUtils" || owner.word == "twgl") &&
         (name.starts_with("createProgram") ||
          Token{.text = name}.isAnyOf(
              {"setUniforms", "setBuffersAndAttributes", "createBufferInfoFromArrays", "drawBufferInfo"}))) ||
        (owner.word == "primitives" && script() && opengl::isTwglShapeCall(name))) {
        return callForeign(node, callee, std::move(arguments), {}, {Open{std::string(owner.word)}});
    }
    if (auto own = qualified ? callMember(node, receiver, arguments) : callName(node, arguments)) {
        own->taint.add(receiver.as<Open>() == nullptr ? receiver.taint : Taint());
        return std::move(*own);
    }
    if (qualified && owner.kind == Kind::Name && place.list == nullptr && place.record == nullptr) {
        place.key = owner.word;
        place.index = owner.symbol;
    }
    if (auto result = cpp() ? callStandard(node, place, receiver, arguments) : std::nullopt) {
        return std::move(*result);
    }
    Value result = callForeign(node, callee, std::move(arguments), place, receiver);
    returnedPlace_ = {};
    return result;
}

} // namespace frusta::code

#include "code/evaluate/interpreter.h"

#include <algorithm>

// Where a class of C++ has its own way to be copied, assigned or converted.

namespace frusta::code {
namespace {

/// Not one that is only announced, or "= default".
bool hasStatements(const Node& function) {
    return function[1].kind == Node::Kind::Block;
}

} // namespace

/// Only such a value is copied. The compiler makes any other in its place.
bool Interpreter::namesPlace(const Node& node) {
    return node.kind == Kind::Name || node.kind == Kind::Member || node.kind == Kind::Index ||
           (node.kind == Kind::Unary && node.word == "*");
}

const Node* Interpreter::copyConstructorOf(const Class& owner) {
    const auto found = std::ranges::find_if(owner.constructors, [&](const Node* any) {
        const Nodes& parameters = (*any)[0].parts;
        return parameters.size() == 1 && parameters[0]->reference && !parameters[0]->moves &&
               typeOf(*parameters[0]).own == &owner && hasStatements(*any);
    });
    return found != owner.constructors.end() ? *found : nullptr;
}

/// What the copy constructors of an object and of its fields make of it. Without any, it is left to `Memory`.
Value Interpreter::copyOf(Value value, int depth) {
    constexpr int deepest = 4;
    if (!cpp() || !isOwnObject(value) || value.holds == Holds::Address || depth > deepest) {
        return value;
    }
    const Record& original = *value.to<Record>();
    const Node* constructor = copyConstructorOf(*original.of);
    if (constructor == nullptr &&
        std::ranges::none_of(original.fields, [](const auto& field) { return isOwnObject(field.second); })) {
        return value;
    }
    Value copy = value;
    copy.data = notebook_.heap.record().data;
    Record& record = *copy.to<Record>();
    if (constructor != nullptr) {
        record = {.type = original.type, .of = original.of, .argument = original.argument};
        invoke({constructor, record.of->scope, record.of, copy}, {{value}});
        return copy;
    }
    notebook_.spend(2 * original.fields.size());
    notebook_.heap.grow(2 * original.fields.size() * sizeof(Value));
    record = original;
    for (auto& [name, field] : record.fields) {
        field = copyOf(field, depth + 1);
    }
    return copy;
}

/// Gives whether `old` is an object with an operator= for `value`, which has then been called.
bool Interpreter::assignByOperator(const Value& old, const Value& value, bool braced) {
    if (!cpp() || !isOwnObject(old) || old.holds == Holds::Address || braced) {
        return false;
    }
    Class& owner = *old.to<Record>()->of;
    const auto found = owner.methods.find("=");
    const Node* function = found != owner.methods.end() ? fitting(found->second, {value}) : nullptr;
    if (function == nullptr || !hasStatements(*function) || (*function)[0].parts.size() != 1) {
        return false;
    }
    // For another object of its class, it may have only the operator that the compiler gives it.
    const bool alike = isOwnObject(value) && value.to<Record>()->of == &owner;
    if (alike != (typeOf((*function)[0][0]).own == &owner) || value.as<Open>() != nullptr) {
        return false;
    }
    invoke({function, owner.scope, &owner, old}, {{value}});
    return true;
}

/// By its "operator bool", or one that gives a number.
std::optional<Value> Interpreter::conversionOf(const Value& object, bool toTruth) {
    for (Class* owner = object.to<Record>()->of; owner != nullptr; owner = owner->base) {
        const auto found = owner->methods.find("operator");
        for (const Node* function : found != owner->methods.end() ? found->second : Nodes()) {
            if (hasStatements(*function) &&
                (toTruth ? function->type == "bool" : bytesOfType(function->type) > 0)) {
                Value result = invoke({function, owner->scope, owner, object}, {});
                result.taint.add(object.taint);
                return result;
            }
        }
    }
    return std::nullopt;
}

} // namespace frusta::code

#include "code/evaluate/interpreter.h"

#include "code/evaluate/arithmetic.h"
#include "code/libraries/factors.h"

#include <algorithm>
#include <utility>

namespace frusta::code {

Value Interpreter::evaluate(const Node& node) {
    const Notebook::Step step(notebook_, node.span);
    Value value = valueOf(node);
    value.span = node.span;
    return value;
}

Value Interpreter::valueOf(const Node& node) {
    switch (node.kind) {
    case Kind::Number: return literalValue(node.word, notebook_.language);
    case Kind::Text:
        return notebook_.heap.text(std::string(node.word.substr(1, node.word.size() - 2)), node.span);
    case Kind::Name: return named(std::string(node.word), node.span);
    case Kind::Member:
    case Kind::Index: return partOf(node);
    case Kind::Call: return callOf(node);
    case Kind::Unary: return unary(node);
    case Kind::Binary: return binary(node);
    case Kind::Assign: return assignment(node);
    case Kind::Cast: return castOf(node.word, node[0]);
    case Kind::Declare: return node.parts.empty() ? Value{Number()} : evaluate(node[0]);
    case Kind::If: branch(node); return returned_;
    case Kind::Choice: {
        Taint taint;
        const bool holds = decide(node[0], node, true, taint);
        passedOver_[node[holds ? 2 : 1].span.begin] = node[holds ? 2 : 1].span.end;
        Value value = evaluate(node[holds ? 1 : 2]);
        value.taint.add(taint);
        return value;
    }
    case Kind::List: {
        std::vector<Value> items;
        items.reserve(node.parts.size());
        for (const Node* part : node.parts) {
            items.push_back(evaluate(*part));
        }
        return notebook_.heap.list(std::move(items));
    }
    case Kind::Record: {
        Value record = notebook_.heap.record();
        for (const Node* part : node.parts) {
            Value field = evaluate(*part);
            record.to<Record>()->fields[std::string(part->word)] = std::move(field);
        }
        return record;
    }
    default: return notebook_.open(notebook_.textOf(node.span), node.span);
    }
}

/// Casting a finished quotient to a float shows that its open names were whole numbers.
Value Interpreter::castOf(std::string_view type, const Node& operand) {
    const Node& inner = operand.kind == Kind::Unary && operand.word == "(" ? operand[0] : operand;
    if (isRealType(type) && inner.kind == Kind::Binary && inner.word == "/") {
        std::array<Value, 2> sides{evaluate(inner[0]), evaluate(inner[1])};
        for (std::size_t i = 0; i < 2; ++i) {
            const bool undeclared =
                inner[i].kind == Kind::Name && find(std::string(inner[i].word)) == nullptr;
            sides[i] = undeclared ? castTo("int", sides[i], notebook_) : sides[i];
        }
        return castTo(type, combined("/", sides[0], sides[1], inner.span, false, notebook_), notebook_);
    }
    return castTo(type, evaluate(operand), notebook_);
}

Value Interpreter::unary(const Node& node) {
    const Node* operand = node.parts[0];
    // The address of a matrix's first cell stands for the matrix.
    while (node.word == "&" && operand->kind == Kind::Index) {
        operand = operand->parts[0];
    }
    Value value = evaluate(*operand);
    if (node.word == "!" || node.word == "not") {
        if (auto* unknown = std::get_if<Open>(&value.data)) {
            unknown->negated = !unknown->negated;
        } else {
            value.data = Number{notebook_.truth(value, true) ? 0.0 : 1.0, true};
        }
    } else if (node.word == "-") {
        value = combined("*", value, {Number{-1, true}}, node.span, false, notebook_);
        if (auto* number = std::get_if<Number>(&value.data)) {
            number->value += 0.0;
        }
    } else if ((node.word == "++" || node.word == "--") && value.as<Number>() != nullptr) {
        assign(*operand,
               combined(node.word.substr(1), value, {Number{1, true}}, node.span, false, notebook_));
    }
    return value;
}

Value Interpreter::logical(const Node& node) {
    const bool either = node.word == "||" || node.word == "or";
    Value left = evaluate(node[0]);
    if (left.as<Open>() == nullptr && notebook_.truth(left, true) == either) {
        return left;
    }
    Value right = evaluate(node[1]);
    right.taint.add(left.taint);
    if (left.as<Open>() == nullptr ||
        (right.as<Number>() != nullptr && notebook_.truth(right, true) == either)) {
        return right;
    }
    return right.as<Open>() != nullptr ? notebook_.open(notebook_.textOf(node.span), node.span) : left;
}

/// A whole chain at once, since the order of matrices is judged on all of it.
Value Interpreter::product(const Node& node) {
    std::vector<const Node*> nodes{&node};
    while (nodes.back()->kind == Kind::Binary && (nodes.back()->word == "*" || nodes.back()->word == "@")) {
        const Node& last = *nodes.back();
        nodes.back() = last.parts[1];
        nodes.push_back(last.parts[0]);
    }
    std::vector<Value> operands;
    std::for_each(nodes.rbegin(), nodes.rend(),
                  [&](const Node* operand) { operands.push_back(evaluate(*operand)); });
    const auto isMatrix = [](const Value& value) {
        return value.to<Matrix>() != nullptr || flattened({&value, 1}).size() == 16;
    };
    const auto soundsLikeMatrix = [](const Value& value) {
        return value.as<Open>() != nullptr && roleOf(value.as<Open>()->name) != Role::None;
    };
    if (std::ranges::none_of(operands, isMatrix) && !std::ranges::all_of(operands, soundsLikeMatrix)) {
        Value result = operands[0];
        for (const Value& operand : std::span(operands).subspan(1)) {
            result = combined("*", result, operand, node.span, false, notebook_);
        }
        return result;
    }
    const std::vector<Value> last = flattened({&operands.back(), 1});
    if (last.size() != 4) {
        return notebook_.heap.matrix(productOf(operands, notebook_));
    }
    Matrix matrix = productOf(std::span(operands).first(operands.size() - 1), notebook_);
    Value w = last[3];
    const dvec4 point =
        productOf(matrix.factors) * dvec4(notebook_.vector(operands.back()), notebook_.number(w).value);
    for (const Factor& factor : matrix.factors) {
        operands.back().taint.add(factor.taint);
    }
    Value result = notebook_.heap.vector(point, operands.back().taint);
    result.to<List>()->items.push_back({Number{point.w}});
    return result;
}

Value Interpreter::binary(const Node& node) {
    if (Token{.text = node.word}.isAnyOf({"&&", "||", "and", "or"})) {
        return logical(node);
    }
    if (node.word == "*" || node.word == "@") {
        return product(node);
    }
    if (node[0].word == "__name__") {
        return {Number{1}};
    }
    Value left = evaluate(node[0]);
    return combined(node.word, std::move(left), evaluate(node[1]), node.span, wantsVectors_, notebook_);
}

std::optional<Value> Interpreter::vectorMethod(const Call& call) {
    List* list = call.receiver.to<List>();
    const Token name{.text = call.name};
    if (list == nullptr || list->items.size() != 3) {
        return std::nullopt;
    }
    Value result = call.receiver;
    const Value argument =
        call.arguments.size() == 1 ? call.arguments[0] : notebook_.heap.list(call.arguments);
    if (name.isAnyOf({"set", "copy", "fromArray"})) {
        result = argument;
    } else if (name.is("setScalar")) {
        result = notebook_.heap.list({argument, argument, argument});
    } else if (name.isAnyOf({"add", "sub", "multiplyScalar"})) {
        result = combined(name.is("add") ? "+" : (name.is("sub") ? "-" : "*"), result, argument, call.span,
                          true, notebook_);
    } else if (name.isAnyOf({"setX", "setY", "setZ"})) {
        list->items[static_cast<std::size_t>(call.name[3] - 'X')] = argument;
    } else if (name.is("normalize")) {
        result = *builtIn("", "normalize", {result}, notebook_);
    } else {
        return name.is("clone") ? std::optional(notebook_.heap.list(list->items)) : std::nullopt;
    }
    const dvec3 vector = notebook_.vector(result);
    list->items = notebook_.heap.vector(vector, result.taint).to<List>()->items;
    return call.receiver;
}

Value Interpreter::unknownCall(const Node& node, const Call& call) {
    graphics_.pass(call);
    const bool asksSize =
        mentions(call.name, {"getframebuffersize", "getwindowsize"}) && node.parts.size() == 4;
    for (std::size_t i = 1; i < node.parts.size(); ++i) {
        const Node& argument = node[i];
        const auto callback = argument.kind == Kind::Name ? functions_.find(argument.word) : functions_.end();
        // GLUT calls its callbacks once main has set everything up; the others may be drawing by then.
        if (callback != functions_.end() && mentions(call.name, {"sizecallback", "size_callback"})) {
            enter(*callback->second[0], Outline::Duty::Resize);
        } else if (asksSize && i >= 2 && notebook_.window && argument.word == "&") {
            assign(argument[0], {Number{(*notebook_.window)[static_cast<int>(i) - 2], true}});
        }
    }
    const std::string name = notebook_.textOf(node.span);
    return notebook_.open(name, node.span, call.name == "glutGet");
}

Value Interpreter::callOf(const Node& node) {
    const Node& callee = node[0];
    const auto [qualifier, name] = calleeOf(node);
    if (callee.kind == Kind::Member && name.starts_with("to") &&
        (isRealType(name.substr(2)) || isIntegerType(name.substr(2)))) {
        return castOf(name.substr(2), callee[0]);
    }
    if (node.parts.size() == 2 && (name.ends_with("_cast") || isRealType(name))) {
        return castOf(isRealType(name) ? name : node.type, node[1]);
    }
    Call call{qualifier, name, node.type, {}, {}, node.span, callee.span, statement_};
    if (callee.kind == Kind::Member && !qualifier.empty()) {
        call.receiver = evaluate(callee[0]);
    }
    std::vector<const Node*> sources;
    const bool wanted = std::exchange(wantsVectors_, mentions(name, {"lookat"}) && node.parts.size() <= 5);
    for (const Node* argument : std::span(node.parts).subspan(1)) {
        if (argument->kind != Kind::Declare || argument->word != "dtype") {
            call.arguments.push_back(evaluate(*argument));
            sources.push_back(argument);
        }
    }
    wantsVectors_ = wanted;
    sources.push_back(callee.kind == Kind::Member ? callee.parts[0] : &callee);
    call.store = [this, &sources](std::size_t place, const Value& matrix) { store(*sources[place], matrix); };
    followed_.insert(callee.span.end);

    // The text's own function comes first, unless it only rewrites a camera call of the table.
    const auto own = functions_.find(name);
    const CallRow* row = findCall(qualifier, name, notebook_.language);
    if (own != functions_.end() && (row == nullptr || (!row->makesCamera() && qualifier.empty()))) {
        const auto fitting = std::ranges::find(own->second, call.arguments.size(), [](const Node* function) {
            return (*function)[0].parts.size();
        });
        return invoke(fitting != own->second.end() ? **fitting : *own->second[0], call.arguments);
    }
    if (auto result = vectorMethod(call)) {
        return *result;
    }
    if (auto result = graphics_.call(call)) {
        return *result;
    }
    auto result = builtIn(qualifier, name, call.arguments, notebook_);
    return result ? *result : unknownCall(node, call);
}

} // namespace frusta::code

#include "code/evaluate/interpreter.h"

#include "base/numbers.h"
#include "code/evaluate/arithmetic.h"

#include <algorithm>

namespace frusta::code {

Interpreter::Interpreter(const Program& program, Notebook& notebook, Graphics& graphics)
    : program_(program), notebook_(notebook), graphics_(graphics), outline_(program, notebook.language) {
    constexpr std::size_t mostOverloads = 8;
    for (const Node* function : program.functions) {
        if (auto& overloads = functions_[outline_.nameOf(*function)]; overloads.size() < mostOverloads) {
            overloads.push_back(function);
        }
    }
    functions_.erase("");
}

void Interpreter::run() {
    execute(*program_.top);
    for (const auto& [duty, function] : outline_.entryPoints()) {
        if (duty != Outline::Duty::Input || !graphics_.sawCamera()) {
            enter(*function, duty);
        }
    }
}

bool Interpreter::accountsFor(std::size_t place) const {
    const auto after = passedOver_.upper_bound(place);
    return followed_.contains(place) || (after != passedOver_.begin() && place < std::prev(after)->second);
}

/// Its variables outlive it, for the sake of the callbacks that it defines.
void Interpreter::enter(const Node& function, Outline::Duty duty) {
    if (!entered_.insert(&function).second || !running_.insert(&function).second) {
        return;
    }
    if (duty == Outline::Duty::Resize || duty == Outline::Duty::Draw) {
        graphics_.expectRepeats();
    }
    Scope& scope = frames_.empty() ? globals_ : frames_.emplace_back();
    const std::vector<const Node*>& parameters = function[0].parts;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const Node& parameter = *parameters[i];
        const bool isSize =
            duty == Outline::Duty::Resize && i + 2 >= parameters.size() && parameters.size() >= 2;
        const int axis = i + 1 == parameters.size() ? 1 : 0;
        Value value =
            notebook_.open(std::string(parameter.word), parameter.span, isIntegerType(parameter.type));
        if (isSize && value.as<Open>() != nullptr && notebook_.window) {
            value.data = Number{(*notebook_.window)[axis], isIntegerType(parameter.type)};
        } else if (isSize && !notebook_.isGuessable(value)) {
            static_cast<void>(notebook_.number(value, axis == 0 ? 800 : 600));
        } else if (value.as<Open>() != nullptr && !parameter.parts.empty()) {
            value = evaluate(parameter[0]);
        }
        scope[std::string(parameter.word)] = value;
    }
    execute(function[1]);
    if (&scope != &globals_) {
        frames_.pop_back();
    }
    running_.erase(&function);
}

Value Interpreter::invoke(const Node& function, std::vector<Value> arguments) {
    if (!running_.insert(&function).second) {
        return {Open{"the result of a recursive call"}};
    }
    entered_.insert(&function);
    Scope scope;
    for (std::size_t i = 0; i < function[0].parts.size(); ++i) {
        const Node& parameter = function[0][i];
        const std::string name(parameter.word);
        notebook_.spend(1);
        Value value = i < arguments.size() ? std::move(arguments[i])
                                           : (parameter.parts.empty() ? notebook_.open(name, parameter.span)
                                                                      : evaluate(parameter[0]));
        scope[name] = castTo(parameter.type, std::move(value), notebook_);
    }
    frames_.push_back(std::move(scope));
    const Span statement = statement_;
    Value result = execute(function[1]) == Flow::Return
                       ? returned_
                       : Value{Open{fmt::format("{}()", outline_.nameOf(function))}};
    statement_ = statement;
    frames_.pop_back();
    running_.erase(&function);
    return result;
}

void Interpreter::declare(const Node& node) {
    const std::string name(node.word);
    const bool integer = isIntegerType(node.type);
    Value value = node.parts.empty() ? notebook_.open(name, node.span, integer) : evaluate(node[0]);
    if (const auto own = graphics_.declared(
            {node.type, node.word, node.parts.empty() ? std::nullopt : std::optional(value), node.span})) {
        value = *own;
    } else if (node.parts.empty() && (node.type == "mat4" || node.type == "dmat4")) {
        value = notebook_.heap.matrix();
        if (!graphics_.glmStartsAsIdentity()) {
            value.to<Matrix>()->unset = notebook_.note(
                {"uninitialised-matrix",
                 Severity::Warning,
                 fmt::format("{} is used before it is given a value. Since GLM 0.9.9 it holds whatever was "
                             "in memory; it is taken as the identity here.",
                             name),
                 "Start it as glm::mat4(1.0f).",
                 node.span.line,
                 {{node.span.end, node.span.end, fmt::format(" = glm::{}(1.0f)", node.type)}}});
        }
    } else if (node.type == "mat4" && value.to<List>() != nullptr) {
        value.data = notebook_.heap.matrix(notebook_.matrix(value)).data;
    }
    if (const auto* unknown = value.as<Open>(); unknown != nullptr && !node.parts.empty() &&
                                                unknown->name.ends_with(')') &&
                                                !notebook_.isGuessable(value)) {
        value = notebook_.open(name, node.span, integer); // The variable's name says more than the call's.
    }
    if (const auto* number = value.as<Number>();
        number != nullptr && integer &&
        std::abs(number->value - std::trunc(number->value)) > 0.01 * std::abs(number->value)) {
        value.taint.add(
            notebook_.note({"integer-division",
                            Severity::Warning,
                            fmt::format("{} is an {}, so it holds {} instead of {}.", name, node.type,
                                        shortText(std::trunc(number->value)), shortText(number->value)),
                            "Make it a float.",
                            node.span.line,
                            {{node.typeSpan.begin, node.typeSpan.end, "float"}}}));
    }
    bind(frames_.empty() ? globals_ : frames_.back(), name, castTo(node.type, std::move(value), notebook_));
}

/// So that a value which another branch would have changed is known to rest on the assumption.
void Interpreter::taintAssigned(const Node& node, const Taint& taint) {
    notebook_.spend(1);
    if (node.kind == Kind::Assign) {
        const Node* target = node.parts[0];
        while ((target->kind == Kind::Index || target->kind == Kind::Member) && (*target)[0].word != "this" &&
               (*target)[0].word != "self") {
            target = target->parts[0];
        }
        if (Value* variable = find(std::string(target->word))) {
            variable->taint.add(taint);
        }
    }
    for (const Node* part :
         node.kind >= Kind::Block && node.kind != Kind::Function ? node.parts : std::vector<const Node*>()) {
        taintAssigned(*part, taint);
    }
}

bool Interpreter::decide(const Node& condition, const Node& whole, bool usual, Taint& taint) {
    Value value = evaluate(condition);
    const bool holds = notebook_.truth(value, usual);
    for (const std::size_t remark : value.taint.remarks()) {
        if (notebook_.remark(remark).open) {
            taint.add(remark);
        }
    }
    if (outline_.concernsGraphics({condition.span.end, whole.span.end})) {
        notebook_.always.add(taint);
    }
    return holds;
}

Interpreter::Flow Interpreter::branch(const Node& node) {
    Taint taint;
    const Node* chosen = nullptr;
    for (std::size_t i = 0; i < node.parts.size() && chosen == nullptr; i += 2) {
        if (i + 1 == node.parts.size()) {
            chosen = node.parts[i];
            break;
        }
        // What cannot be decided goes the way that leads to a picture; checks for errors and keys fail.
        const Node& body = node[i + 1];
        const bool hasElse = node.parts.size() % 2 == 1;
        const bool usual =
            outline_.concernsGraphics(body.span) || (hasElse && !outline_.concernsGraphics(node.span));
        chosen = decide(node[i], node, usual, taint) ? &body : nullptr;
    }
    notebook_.spend(node.parts.size() / 8);
    for (std::size_t i = 1; i <= node.parts.size(); i += 2) {
        if (const Node* body = node.parts[std::min(i, node.parts.size() - 1)];
            body != chosen && outline_.concernsGraphics(body->span)) {
            passedOver_[body->span.begin] = std::max(passedOver_[body->span.begin], body->span.end);
        }
    }
    const Flow flow = chosen != nullptr ? execute(*chosen) : Flow::On;
    if (!taint.remarks().empty()) {
        taintAssigned(node, taint);
        returned_.taint.add(taint);
    }
    return flow;
}

Interpreter::Flow Interpreter::loop(const Node& node) {
    constexpr int mostTurns = 256;
    execute(node[0]);
    Taint taint;
    for (int turn = 0;; ++turn) {
        Value test = evaluate(node[1]);
        const bool known = test.as<Number>() != nullptr && !notebook_.restsOnGuess(test.taint);
        if (known ? test.as<Number>()->value == 0 : turn > 0) {
            return Flow::On;
        }
        if (turn == mostTurns || (turn > 0 && notebook_.runsLow())) {
            if (outline_.concernsGraphics(node.span)) {
                notebook_.always.add(
                    notebook_.note({"assumed-value", Severity::Note,
                                    "This loop is long, and only its first turns were followed.",
                                    "Shorten it to see all that it draws.", node.span.line}));
            }
            return Flow::On;
        }
        if (!known && node[1].kind != Kind::Unknown && outline_.concernsGraphics(node.span) &&
            !decide(node[1], node, true, taint)) {
            return Flow::On;
        }
        if (const Flow flow = execute(node[3]); flow == Flow::Break || flow == Flow::Return) {
            return flow == Flow::Break ? Flow::On : flow;
        }
        execute(node[2]);
    }
}

Interpreter::Flow Interpreter::execute(const Node& node) {
    const Notebook::Step step(notebook_, node.span);
    switch (node.kind) {
    case Kind::Block:
    case Kind::Once:
        for (const Node* part : node.parts) {
            if (const Flow flow = execute(*part); flow != Flow::On) {
                // A fragment may hold a return of a function that was left out.
                if (&node != program_.top) {
                    return node.kind == Kind::Once && flow != Flow::Return ? Flow::On : flow;
                }
            }
        }
        return Flow::On;
    case Kind::If: return branch(node);
    case Kind::Loop: return loop(node);
    case Kind::Break: return Flow::Break;
    case Kind::Continue: return Flow::Continue;
    case Kind::Function: return Flow::On;
    default: break;
    }
    const std::size_t semicolon = notebook_.text.substr(node.span.end).starts_with(';') ? 1 : 0;
    statement_ = {node.span.begin, node.span.end + semicolon, node.span.line};
    if (node.kind == Kind::Declare) {
        declare(node);
    } else {
        // Kept for Kotlin's if, whose value is that of its last statement.
        returned_ = node.kind != Kind::Return ? evaluate(node)
                                              : (node.parts.empty() ? Value{Number()} : evaluate(node[0]));
    }
    return node.kind == Kind::Return ? Flow::Return : Flow::On;
}

} // namespace frusta::code

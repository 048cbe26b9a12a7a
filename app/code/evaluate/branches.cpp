#include "code/evaluate/interpreter.h"

#include <algorithm>

// What cannot be decided goes the way that leads to a picture, and taints what the other way would change.

namespace frusta::code {
namespace {

bool soundsLikeSuccess(const Open& condition) {
    const std::string_view name = std::string_view(condition.name).substr(0, condition.name.find('('));
    return condition.succeeds || Token{.text = name}.isAnyOf({"gl", "ok", "ctx", "canvas"}) ||
           mentions(name, {"success", "status", "context", "webgl", "create", "init", "load", "compile",
                           "link", "is_open"});
}

} // namespace

Interpreter::Decision Interpreter::decide(Value& condition, bool usual) {
    if (cpp() && isOwnObject(condition)) {
        condition = conversionOf(condition, true).value_or(condition);
    }
    const Text* text = condition.to<Text>();
    const List* list = python() ? condition.to<List>() : nullptr;
    const bool empty =
        (text != nullptr && dynamic() && text->content.empty()) || (list != nullptr && list->items.empty());
    Decision decision{!empty && notebook_.truth(condition, usual)};
    for (const std::size_t index : condition.taint.remarks()) {
        const Notebook::Remark& remark = notebook_.remark(index);
        if ((remark.open || remark.finding.id == "assumed-value" || remark.finding.id == "unread-call") &&
            std::ranges::count(notebook_.control.remarks(), index) == 0) {
            decision.guess.add(index);
        }
    }
    guesses_ += decision.guess.remarks().empty() ? 0 : 1;
    return decision;
}

Interpreter::Decision Interpreter::choose(Value condition, const Node& arm, const Node* otherwise) {
    const auto* unknown = condition.as<Open>();
    if (unknown == nullptr && condition.taint.remarks().empty()) {
        return decide(condition, true);
    }
    const Outline::Traits first = outline_.traitsOf(arm);
    const Outline::Traits second = otherwise != nullptr ? outline_.traitsOf(*otherwise) : Outline::Traits();
    const auto idle = [](const Outline::Traits& traits) { return !traits.graphics && !traits.changes; };
    const bool checks = unknown != nullptr && (unknown->result || soundsLikeSuccess(*unknown));
    const auto fails = [&](const Outline::Traits& traits) {
        return (traits.quits && (!traits.graphics || checks)) || (checks && idle(traits) && traits.leaves);
    };
    // A check for errors passes, and that is no assumption worth telling.
    const bool flat = arm.kind != Kind::Block || arm.parts.size() < 8;
    if ((unknown != nullptr || notebook_.restsOnGuess(condition.taint)) && flat && fails(first) &&
        !fails(second) && (unknown != nullptr || first.quits)) {
        ++guesses_;
        return {false};
    }
    if (unknown != nullptr && (idle(first) && !first.leaves && (otherwise == nullptr || checks))) {
        return {false};
    }
    if (unknown != nullptr && otherwise != nullptr &&
        (fails(second) || (checks && idle(second) && !second.leaves))) {
        return {true};
    }
    if (unknown != nullptr && soundsLikeSuccess(*unknown) &&
        unknown->name.find(' ') >= unknown->name.find('(')) {
        return {!unknown->negated};
    }
    return decide(condition, first.graphics || (otherwise != nullptr && !second.graphics && !first.leaves));
}

void Interpreter::passOver(const Node& node) {
    if (node.kind != Kind::Number && outline_.traitsOf(node).graphics) {
        std::size_t& end = passedOver_[node.span.begin];
        end = std::max(end, node.span.end);
    }
}

void Interpreter::taintTargets(const Node& node, const Taint& taint) {
    const Nodes& targets = outline_.targetsIn(node);
    notebook_.spend(outline_.takeWork());
    for (const Node* target : targets) {
        const bool called = target->kind == Kind::Call;
        // The longest start of it that names a place without anything being worked out.
        const Node* plain = called ? target->parts[0] : target;
        plain = called && plain->kind == Kind::Member ? plain->parts[0] : plain;
        const Node* root = plain;
        for (; root->kind == Kind::Member || root->kind == Kind::Index || root->kind == Kind::Unary;
             root = root->parts[0]) {
            notebook_.spend(1);
            plain = root->kind == Kind::Member ? plain : root->parts[0];
        }
        notebook_.spend(1);
        for (const Node* name : root->kind == Kind::List ? root->parts : Nodes{plain}) {
            const bool simple =
                root->kind == Kind::List ? name->kind == Kind::Name : root->kind == Kind::Name;
            Value* value = simple && name->word != "this" && name->word != "self"
                               ? Memory::slot(locate(*name))
                               : nullptr;
            if (value != nullptr &&
                (!called || value->to<List>() != nullptr || value->to<Matrix>() != nullptr)) {
                value->taint.add(taint);
            }
        }
    }
}

/// After a statement whose course rested on `guess`.
void Interpreter::settle(const Node& node, const Taint& guess) {
    if (guess.remarks().empty()) {
        return;
    }
    const Outline::Traits traits = outline_.traitsOf(node);
    if (traits.graphics) {
        notebook_.always.add(guess);
    }
    if (traits.leaves) {
        returnGuess_.add(guess);
    }
    taintTargets(node, guess);
}

Interpreter::Flow Interpreter::branch(const Node& node) {
    Taint guess;
    const Node* chosen = nullptr;
    for (std::size_t i = 0; i < node.parts.size() && chosen == nullptr; i += 2) {
        if (i + 1 == node.parts.size()) {
            chosen = node.parts[i];
            break;
        }
        const Node* otherwise =
            i + 2 < node.parts.size() ? node.parts[std::min(i + 3, node.parts.size() - 1)] : nullptr;
        const Decision decision = choose(evaluate(node[i]), node[i + 1], otherwise);
        guess.add(decision.guess);
        chosen = decision.holds ? node.parts[i + 1] : nullptr;
    }
    notebook_.spend(node.parts.size() / 2);
    chosen = steer(node, withArguments(node, chosen, guess), guess);
    for (std::size_t i = 1; i <= node.parts.size(); i += 2) {
        if (const Node* body = node.parts[std::min(i, node.parts.size() - 1)]; body != chosen) {
            passOver(*body);
        }
    }
    const Taint before = notebook_.control;
    notebook_.control.add(guess);
    const Flow flow = chosen != nullptr ? execute(*chosen) : Flow::On;
    notebook_.control = before;
    returned_.taint.add(guess);
    // Leaving early skips all that the rest of the function would have done.
    const Node* function = flow == Flow::Return && !halted_ ? scopes_.ofCall().function : nullptr;
    if (function != nullptr && function->kind == Kind::Function && !guess.remarks().empty()) {
        taintTargets((*function)[1], guess);
    }
    settle(node, guess);
    return flow;
}

Interpreter::Flow Interpreter::select(const Node& node) {
    const Value subject = evaluate(node[0]);
    Taint guess;
    std::size_t start = 0;
    std::size_t fallback = node.parts.size();
    notebook_.spend(node.parts.size() / 2);
    for (std::size_t i = 1; i < node.parts.size() && start == 0; ++i) {
        if (node[i].kind != Kind::Case) {
            continue;
        }
        fallback = node[i].parts.empty() ? i : fallback;
        for (const Node* label : node[i].parts) {
            Value equal = operate("==", subject, evaluate(*label), label->span);
            const Decision decision =
                decide(equal, i + 1 < node.parts.size() && outline_.traitsOf(node[i + 1]).graphics);
            guess.add(decision.guess);
            start = decision.holds ? i : start;
        }
    }
    start = steerCase(node, start != 0 ? start : fallback, guess);
    passOver(node);
    const Taint before = notebook_.control;
    notebook_.control.add(guess);
    Flow flow = Flow::On;
    for (std::size_t i = start; i < node.parts.size() && flow == Flow::On; ++i) {
        flow = execute(node[i]);
    }
    notebook_.control = before;
    settle(node, guess);
    return flow == Flow::Break ? Flow::On : flow;
}

Value Interpreter::choice(const Node& node) {
    Value condition = evaluate(node[0]);
    const Decision decision = decide(condition, true);
    passOver(node[decision.holds ? 2 : 1]);
    const Taint before = notebook_.control;
    notebook_.control.add(decision.guess);
    const Node& arm = node[decision.holds ? 1 : 2];
    Place place = cpp() ? locate(arm) : Place{.absent = evaluate(arm)};
    Value value = memory_.read(place, arm.span);
    notebook_.control = before;
    value.taint.add(decision.guess);
    settle(node, decision.guess);
    returnedPlace_ = std::move(place);
    return value;
}

Value Interpreter::logical(const Node& node) {
    const bool either = node.word == "||" || node.word == "or";
    Value left = evaluate(node[0]);
    const auto* number = left.as<Number>();
    if (left.as<Open>() == nullptr &&
        (node.word == "??" ? number == nullptr || !number->null : decide(left, true).holds == either)) {
        return left;
    }
    Value right = evaluate(node[1]);
    right.taint.add(left.taint);
    if (left.as<Open>() == nullptr) {
        return right;
    }
    // In "width || 300" it is a value that is wanted, and not a truth.
    if (node.word == "??" || (either && dynamic() && node[1].kind != Kind::Binary &&
                              node[1].kind != Kind::Unary && right.as<Open>() == nullptr)) {
        return right.to<Record>() != nullptr ? right : left;
    }
    if (right.as<Open>() == nullptr) {
        return notebook_.truth(right, true) == either ? right : left;
    }
    if (left.as<Open>()->negated == right.as<Open>()->negated && soundsLikeSuccess(*left.as<Open>()) &&
        soundsLikeSuccess(*right.as<Open>())) {
        return left;
    }
    Value both = notebook_.open(notebook_.textOf(node.span), node.span);
    if (auto* unknown = std::get_if<Open>(&both.data)) {
        unknown->result = left.as<Open>()->result || right.as<Open>()->result;
    }
    return both;
}

} // namespace frusta::code

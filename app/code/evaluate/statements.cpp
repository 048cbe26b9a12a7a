#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

namespace frusta::code {

Interpreter::Flow Interpreter::sequence(const Node& node) {
    for (const Node* part : node.parts) {
        if (const Flow flow = halted_ ? Flow::Return : execute(*part); flow != Flow::On) {
            return flow;
        }
    }
    return Flow::On;
}

void Interpreter::noteCut(const Node& loop, std::string message) {
    Taint taint;
    taint.add(notebook_.assumption(loop.span.line, std::move(message),
                                   "Give it a known, smaller number of turns."));
    settle(loop, taint);
}

bool Interpreter::mustStop(const Node& loop, std::size_t turn, const Outset& outset) {
    constexpr std::size_t mostTurns = 200'000;
    constexpr std::size_t fewTurns = 16;
    // What is left of the budget is kept for the loops that draw.
    const bool draws = draws_ > outset.draws && outline_.traitsOf(loop).graphics;
    const bool greedy = notebook_.runsLow() || notebook_.spent() - outset.spent > notebook_.budget() / 4;
    // The last of it is kept for what comes after them.
    const bool ruinous = notebook_.runsOut() && notebook_.spent() - outset.spent > notebook_.budget() / 1024;
    if (turn < mostTurns && !ruinous && (turn < fewTurns || !greedy || draws)) {
        return false;
    }
    noteCut(loop, turn == mostTurns
                      ? "This loop is long, and only its first 200,000 turns were followed."
                      : "The code takes many steps, so only the first turns of this loop were followed.");
    return true;
}

Interpreter::Flow Interpreter::loop(const Node& node) {
    constexpr std::size_t mostGuesses = 8;
    constexpr std::size_t patience = 4;
    const Scopes::Entry entry(scopes_, &scopes_.present());
    execute(node[0]);
    const bool counts = !node[2].parts.empty();
    const bool endless = node[1].kind == Kind::Number || node[1].word == "true" || node[1].word == "True";
    const std::size_t frames = frames_;
    Outset outset{notebook_.spent(), draws_};
    std::size_t firstTurn = 0; // Of the frame that counts, which after an input is the second.
    std::size_t guessed = 0;
    Taint guess;
    Flow flow = Flow::On;
    for (std::size_t turn = 0; frames_ == frames && flow != Flow::Break && flow != Flow::Return; ++turn) {
        Value test = turn == 0 && node.word == "do" ? Value{Number{1}} : evaluate(node[1]);
        if (test.as<Open>() != nullptr && turn > firstTurn) {
            // Without a counter, a loop that draws until further notice is the frame loop.
            if (counts || !outline_.traitsOf(node).graphics) {
                noteCut(node, "How often this loop turns is not known, so one turn was followed.");
            }
            break;
        }
        const Decision decision = test.as<Open>() != nullptr ? Decision{true} : decide(test, true);
        guess.add(decision.guess);
        const bool flag = node[1].kind != Kind::Binary && node[1].kind != Kind::Call && node[1].word != "--";
        if (!decision.holds ||
            (!counts && flag && draws_ > outset.draws &&
             !(endless && outline_.traitsOf(node).leaves && guessed == 0 && turn < 64)) ||
            (turn > firstTurn && endless && outline_.traitsOf(node).graphics &&
             !outline_.traitsOf(node).leaves) ||
            mustStop(node, turn, outset)) {
            break;
        }
        if (!counts && guessed == mostGuesses) {
            noteCut(node, "When this loop ends is not known, so only its first turns were followed.");
            break;
        }
        const std::size_t guesses = guesses_;
        const bool waited = waiting_;
        const bool hadInput = inputTaken_;
        waiting_ = waited || (!counts && turn >= patience && outline_.traitsOf(node).shows);
        flow = execute(node[3]);
        waiting_ = waited;
        if (inputTaken_ != hadInput) {
            firstTurn = turn + 1;
            outset.draws = draws_;
        }
        guessed += guesses_ > guesses ? 1 : 0;
        if (flow == Flow::On || flow == Flow::Continue) {
            execute(node[2]);
        }
    }
    if (frames_ == frames) {
        settle(node, guess);
    }
    return flow == Flow::Return ? flow : Flow::On;
}

Interpreter::Flow Interpreter::gatherItems(const Node& node, std::vector<Value>& yields) {
    const Notebook::Step step(notebook_, node.span);
    if (node.kind == Kind::ForEach) {
        return forEach(node, &yields);
    }
    Value value = evaluate(node[0]);
    if (node.kind == Kind::Return) {
        notebook_.heap.grow(sizeof(Value));
        yields.push_back(std::move(value));
    } else if (notebook_.truth(value, true)) {
        gatherItems(node[1], yields);
    }
    return Flow::On;
}

Interpreter::Flow Interpreter::forEach(const Node& node, std::vector<Value>* yields) {
    Value whole = evaluate(node[1]);
    if (const Record* record = whole.to<Record>();
        (record != nullptr && record->complete) || (node.word == "in" && whole.to<List>() != nullptr)) {
        whole = keysOf(whole, notebook_);
    }
    List* list = whole.to<List>();
    const std::size_t frames = frames_;
    const Outset outset{notebook_.spent(), draws_};
    Flow flow = Flow::On;
    for (std::size_t turn = 0; turn < (list != nullptr ? list->items.size() : 1) && frames_ == frames &&
                               flow != Flow::Break && flow != Flow::Return && !mustStop(node, turn, outset);
         ++turn) {
        const Scopes::Entry entry(scopes_, &scopes_.present());
        const Place place{.list = list,
                          .index = turn,
                          .taint = whole.taint,
                          .absent = list != nullptr ? std::nullopt
                                                    : std::optional(Value{Open{std::string(node[0].word)}})};
        Value item = list != nullptr && node[0].reference ? *Memory::addressOf(place)
                                                          : memory_.read(place, node[0].span);
        item.holds = list != nullptr && node[0].reference ? Holds::Alias : Holds::Anything;
        bind(node[0], std::move(item), python() && yields == nullptr ? scopes_.ofCall() : scopes_.present());
        flow = yields != nullptr ? gatherItems(node[2], *yields) : execute(node[2]);
    }
    if (list == nullptr) {
        noteCut(node, "What this loop goes through is not known, so one turn was followed.");
    }
    return flow == Flow::Return ? flow : Flow::On;
}

Interpreter::Flow Interpreter::execute(const Node& node) {
    const Notebook::Step step(notebook_, node.span);
    switch (node.kind) {
    case Kind::Block:
        if (node.declares && !python()) {
            const Scopes::Entry entry(scopes_, &scopes_.present());
            if (script()) {
                hoist(node);
            }
            return sequence(node);
        }
        if (script()) {
            hoist(node);
        }
        return sequence(node);
    case Kind::Group: return sequence(node);
    case Kind::If: return branch(node);
    case Kind::Switch: return select(node);
    case Kind::Loop: return loop(node);
    case Kind::ForEach: return forEach(node, nullptr);
    case Kind::Break: return Flow::Break;
    case Kind::Continue: return Flow::Continue;
    case Kind::Case: return Flow::On;
    case Kind::Alias: aliases_[node.word] = node.parts[0]; return Flow::On;
    case Kind::Enum: enumerate(node); return Flow::On;
    case Kind::Global:
        for (const Node* name : node.parts) {
            notebook_.spend(1 + scopes_.ofCall().outer.size());
            scopes_.ofCall().outer.push_back(name->symbol);
        }
        return Flow::On;
    case Kind::Class:
        if (Class& defined = define(node); dynamic()) {
            bind(node, {defined.value}, scopes_.present());
            prepare(defined);
        }
        return Flow::On;
    case Kind::Function:
        if (python() || (notebook_.language == Language::Kotlin && scopes_.ofCall().function != nullptr)) {
            bind(node, closureOf(node, scopes_.keep()), scopes_.ofCall());
        }
        return Flow::On;
    default: break;
    }
    const bool semicolon = node.span.end < notebook_.text.size() && notebook_.text[node.span.end] == ';';
    statement_ = {node.span.begin, node.span.end + (semicolon ? 1 : 0), node.span.line};
    if (node.kind == Kind::Declare) {
        declare(node);
    } else if (node.kind != Kind::Return) {
        discarded_ = &node;
        returned_ = evaluate(node); // Kept for Kotlin's if, whose value is that of its last statement.
    } else if (const Node* function = scopes_.ofCall().function;
               function != nullptr && function->reference && !node.parts.empty()) {
        returnedPlace_ = locate(node[0]);
        returned_ = memory_.read(returnedPlace_, node.span);
    } else {
        returned_ = node.parts.empty() ? Memory::nothing(true) : evaluate(node[0]);
    }
    return node.kind == Kind::Return ? Flow::Return : Flow::On;
}

} // namespace frusta::code

#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

namespace frusta::code {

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
    const bool dawdles =
        notebook_.hasty && !draws && notebook_.spent() - outset.spent > notebook_.budget() / 4096;
    if (turn < mostTurns && !ruinous && !dawdles && (turn < fewTurns || !greedy || draws)) {
        return false;
    }
    noteCut(loop, turn == mostTurns
                      ? "This loop is long, and only its first 200,000 turns were followed."
                      : "The code takes many steps, so only the first turns of this loop were followed.");
    return true;
}

Interpreter::Flow Interpreter::turnOf(const Node& loop, const Node& body) {
    const Flow flow = execute(body);
    if (jump_ != nullptr && jump_->kind == Kind::Continue && labelled_ != nullptr &&
        labelled_->parts[0] == &loop && labelled_->word == jump_->type) {
        jump_ = nullptr;
        return Flow::Continue;
    }
    return flow;
}

Interpreter::Flow Interpreter::loop(const Node& node) {
    constexpr std::size_t mostGuesses = 8;
    constexpr std::size_t patience = 4;
    Scopes::Entry entry(scopes_, &scopes_.present());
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
        waiting_ =
            waited || (!counts && (turn >= patience || firstTurn > 0) && outline_.traitsOf(node).shows);
        flow = turnOf(node, node[3]);
        waiting_ = waited;
        if (inputTaken_ != hadInput) {
            firstTurn = turn + 1;
            outset.draws = draws_;
        }
        guessed += guesses_ > guesses ? 1 : 0;
        if (flow == Flow::On || flow == Flow::Continue) {
            if (script()) {
                entry.renew(); // Each turn has its own "let".
            }
            execute(node[2]);
        }
    }
    animates_ = animates_ || frames_ != frames;
    if (frames_ == frames) {
        settle(node, guess);
    }
    brokeOut_ = flow == Flow::Break;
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
    } else if (const Text* text = whole.to<Text>();
               // Only in C is a letter beyond ASCII taken byte by byte.
               text != nullptr && !(script() && node.word == "in") &&
               (cpp() || std::ranges::all_of(text->content, [](unsigned char c) { return c < 128; }))) {
        whole = lettersOf(whole, notebook_);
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
        if (cpp() && list != nullptr && !node[0].reference && node[0].pointers == 0 &&
            list->items[turn].holds != Holds::Address) {
            item = memory_.copied(std::move(item));
        }
        bind(node[0], std::move(item), python() && yields == nullptr ? scopes_.ofCall() : scopes_.present());
        flow = yields != nullptr ? gatherItems(node[2], *yields) : turnOf(node, node[2]);
    }
    if (list == nullptr) {
        noteCut(node, "What this loop goes through is not known, so one turn was followed.");
    }
    brokeOut_ = flow == Flow::Break;
    return flow == Flow::Return ? flow : Flow::On;
}

} // namespace frusta::code

#include "code/evaluate/interpreter.h"

#include <algorithm>

namespace frusta::code {

Interpreter::Flow Interpreter::sequence(const Node& node) {
    constexpr std::size_t mostJumpsBack = 10'000;
    const std::size_t frames = frames_;
    std::size_t jumpsBack = 0;
    for (auto part = node.parts.begin(); part != node.parts.end(); ++part) {
        const Flow flow = halted_ ? Flow::Return : execute(**part);
        if (flow == Flow::On) {
            continue;
        }
        if (jump_ == nullptr || jump_->word != "goto") {
            return flow;
        }
        notebook_.spend(node.parts.size() / 8);
        const auto label = std::ranges::find_if(node.parts, [this](const Node* any) {
            return any->kind == Kind::Label && any->word == jump_->type;
        });
        if (label == node.parts.end()) {
            return flow;
        }
        const Node& jump = *std::exchange(jump_, nullptr);
        if (label > part) {
            std::for_each(part + 1, label, [this](const Node* skipped) { passOver(*skipped); });
            part = label;
        } else if (frames_ == frames && ++jumpsBack <= mostJumpsBack && !notebook_.runsLow()) {
            part = label;
        } else if (frames_ == frames) {
            notebook_.always.add(notebook_.assumption(
                jump.span.line, "This goto goes back more often than was followed.", "Write it as a loop."));
        }
    }
    return Flow::On;
}

Interpreter::Flow Interpreter::block(const Node& node) {
    std::optional<Scopes::Entry> entry;
    if (node.declares && !python()) {
        entry.emplace(scopes_, &scopes_.present());
    }
    if (script()) {
        hoist(node);
    }
    const Flow flow = sequence(node);
    if (entry && !halted_) {
        destroyGuards();
    }
    return flow;
}

Interpreter::Flow Interpreter::labelled(const Node& node) {
    const Node* outer = std::exchange(labelled_, &node);
    const Flow flow = execute(node[0]);
    labelled_ = outer;
    if (jump_ != nullptr && jump_->word == "break" && jump_->type == node.word) {
        jump_ = nullptr;
        return Flow::On;
    }
    return flow;
}

/// A Return, a Break or a Continue.
Interpreter::Flow Interpreter::leave(const Node& node) {
    if (node.kind != Kind::Return) {
        jump_ = node.type.empty() ? nullptr : &node;
        return jump_ != nullptr ? Flow::Return : (node.kind == Kind::Break ? Flow::Break : Flow::Continue);
    }
    const Node* function = scopes_.ofCall().function;
    if (node.word == "throw") {
        notebook_.always.add(notebook_.assumption(
            node.span.line, "This throws. What catches it is not followed; the function is taken to return.",
            "Remove the reason for it to throw."));
    }
    if (function != nullptr && function->reference && !node.parts.empty()) {
        Place place = locate(node[0]);
        returned_ = memory_.read(place, node.span);
        returnedPlace_ = std::move(place);
    } else {
        returned_ = node.parts.empty() ? Memory::nothing(true) : evaluate(node[0]);
    }
    return Flow::Return;
}

Interpreter::Flow Interpreter::execute(const Node& node) {
    const Notebook::Step step(notebook_, node.span);
    switch (node.kind) {
    case Kind::Block: return block(node);
    case Kind::Group: return node.word == "else" && brokeOut_ ? Flow::On : sequence(node);
    case Kind::Label: return labelled(node);
    case Kind::If: return branch(node);
    case Kind::Switch: return select(node);
    case Kind::Loop: return loop(node);
    case Kind::ForEach: return forEach(node, nullptr);
    case Kind::Break:
    case Kind::Continue: return leave(node);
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
    if (node.kind == Kind::Return) {
        return leave(node);
    }
    if (node.kind == Kind::Declare) {
        declare(node);
    } else {
        discarded_ = &node;
        returned_ = evaluate(node); // Kept for Kotlin's if, whose value is that of its last statement.
    }
    return Flow::On;
}

} // namespace frusta::code

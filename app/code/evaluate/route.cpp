#include "code/evaluate/route.h"

#include <algorithm>

namespace frusta::code {
namespace {

bool isNamedIn(const Node& node, std::string_view name) {
    return (node.kind == Node::Kind::Name && node.word == name) ||
           std::ranges::any_of(node.parts, [name](const Node* part) { return isNamedIn(*part, name); });
}

/// Empty for a listener that has no such parameter.
std::string_view subjectNameOf(const Listener& listener) {
    return listener.function != nullptr && listener.subject() < (*listener.function)[0].parts.size()
               ? (*listener.function)[0][listener.subject()].word
               : "";
}

/// The first key or entry that a condition asks for.
const Node* labelIn(const Node& condition, const Listener& listener) {
    if (listener.function == nullptr && condition.kind == Node::Kind::Call && condition.parts.size() == 3 &&
        condition[0].word == "glfwGetKey") {
        return condition.parts[2];
    }
    if (listener.function != nullptr && condition.kind == Node::Kind::Binary && condition.word == "==") {
        const std::string_view subject = subjectNameOf(listener);
        return isNamedIn(condition[0], subject)
                   ? condition.parts[1]
                   : (isNamedIn(condition[1], subject) ? condition.parts[0] : nullptr);
    }
    for (const Node* part : condition.parts) {
        if (const Node* label = labelIn(*part, listener)) {
            return label;
        }
    }
    return nullptr;
}

} // namespace

Listener::Kind Listener::kindFor(std::string_view registration) {
    if (registration == "glutKeyboardFunc" || registration == "glutSpecialFunc") {
        return Kind::Key;
    }
    if (registration == "glfwSetKeyCallback") {
        return Kind::GlfwKey;
    }
    if (registration == "glfwSetCursorPosCallback" || registration == "glutPassiveMotionFunc") {
        return Kind::Cursor;
    }
    return registration == "glutCreateMenu" ? Kind::Menu : Kind::Other;
}

Route::Route(const Program& program, Outline& outline, std::span<const Node* const> goals, Notebook& notebook)
    : program_(program), outline_(outline), notebook_(notebook) {
    notebook.spend(program.nodes.size());
    index(*program.top);
    std::vector<const Node*> waiting(goals.begin(), goals.end());
    while (!waiting.empty()) {
        const Node* node = waiting.back();
        waiting.pop_back();
        if (node == nullptr || !leading_.insert(node).second) {
            continue;
        }
        // A function with a name runs where it is named, and not where it stands.
        const std::string_view name = node->kind == Node::Kind::Function ? outline.nameOf(*node) : "";
        if (name.empty()) {
            waiting.push_back(parents_[node]);
        } else {
            std::ranges::copy(std::exchange(mentions_[name], {}), std::back_inserter(waiting));
        }
    }
    for (const Node* node : leading_) {
        noteGuards(*node);
    }
}

void Route::index(const Node& node) {
    if (node.kind == Node::Kind::Name || node.kind == Node::Kind::Member) {
        mentions_[node.word].push_back(&node);
    }
    for (const Node* part : node.parts) {
        parents_[part] = &node;
        index(*part);
    }
}

void Route::addNames(const Node& condition) {
    notebook_.spend(1);
    if (condition.kind == Node::Kind::Name || condition.kind == Node::Kind::Member) {
        guards_.insert(condition.word);
    }
    for (const Node* part : condition.parts) {
        addNames(*part);
    }
}

void Route::noteGuards(const Node& node) {
    const auto addConditions = [this](const Node& branch) {
        for (std::size_t i = 0; i + 1 < branch.parts.size(); i += 2) {
            addNames(branch[i]);
        }
    };
    if (node.kind == Node::Kind::If) {
        addConditions(node);
    } else if (node.kind == Node::Kind::Switch || node.kind == Node::Kind::Choice) {
        addNames(node[0]);
    } else if (node.kind == Node::Kind::Block) {
        bool ahead = false;
        for (std::size_t i = node.parts.size(); i > 0; --i) {
            const Node& part = node[i - 1];
            if (ahead && part.kind == Node::Kind::If && outline_.traitsOf(part).leaves) {
                before_.insert(&part);
                addConditions(part);
            }
            ahead = ahead || leads(part);
        }
    }
}

bool Route::matters(const Node& arm) {
    const std::vector<const Node*>& targets = outline_.targetsIn(arm);
    notebook_.spend(outline_.takeWork() + targets.size());
    return leads(arm) || std::ranges::any_of(targets, [this](const Node* target) {
               return guards_.contains((target->kind == Node::Kind::Index ? (*target)[0] : *target).word);
           });
}

void Route::gatherInputs(const Node& node, const Listener& listener, std::vector<Input>& found) {
    notebook_.spend(1);
    for (std::size_t i = 0; node.kind == Node::Kind::If && i + 1 < node.parts.size(); i += 2) {
        if (const Node* label = labelIn(node[i], listener); label != nullptr && matters(node[i + 1])) {
            found.push_back({listener, label});
        }
    }
    if (node.kind == Node::Kind::Switch && listener.function != nullptr &&
        isNamedIn(node[0], subjectNameOf(listener))) {
        const Node* label = nullptr;
        for (const Node* part : std::span(node.parts).subspan(1)) {
            if (part->kind == Node::Kind::Case) {
                label = part->parts.empty() ? nullptr : part->parts[0];
            } else if (label != nullptr && matters(*part)) {
                found.push_back({listener, std::exchange(label, nullptr)});
            }
        }
    }
    for (const Node* part : node.parts) {
        gatherInputs(*part, listener, found);
    }
}

std::vector<Input> Route::inputsFor(std::span<const Listener> listeners) {
    std::vector<Input> found;
    for (const Listener& listener : listeners) {
        if (listener.kind != Listener::Kind::Other && listener.kind != Listener::Kind::Cursor &&
            !subjectNameOf(listener).empty()) {
            gatherInputs((*listener.function)[1], listener, found);
        }
    }
    if (program_.symbols.contains("glfwGetKey")) {
        gatherInputs(*program_.top, {Listener::Kind::GlfwKey, nullptr}, found);
    }
    return found;
}

} // namespace frusta::code

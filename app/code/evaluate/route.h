#pragma once

#include "code/evaluate/notebook.h"
#include "code/evaluate/outline.h"

namespace frusta::code {

/// A function that a program has handed over to be told of input.
struct Listener {
    enum class Kind { Key, GlfwKey, Menu, Cursor, Other };

    Kind kind;
    const Node* function;

    /// Of the function that is handed to a call of that name.
    [[nodiscard]] static Kind kindFor(std::string_view registration);
    /// The parameter that tells which key or entry it is.
    [[nodiscard]] std::size_t subject() const { return kind == Kind::GlfwKey ? 1 : 0; }
};

/// One press of a key, or one choice from a menu.
struct Input {
    Listener listener; ///< Without a function for a key that the program asks about by itself.
    const Node* label; ///< What the text compares the key or the entry with.
};

/// The ways to some calls, as far as the text shows them without being followed.
class Route {
public:
    Route(const Program& program, Outline& outline, std::span<const Node* const> goals, Notebook& notebook);

    /// Whether a goal is in it, or in a function that it names.
    [[nodiscard]] bool leads(const Node& node) const { return leading_.contains(&node); }
    /// Whether a later statement of its block leads.
    [[nodiscard]] bool leadsOnFrom(const Node& statement) const { return before_.contains(&statement); }

    /// Those that lead, or that change what a branch on the way asks about.
    [[nodiscard]] std::vector<Input> inputsFor(std::span<const Listener> listeners);

private:
    void index(const Node& node);
    void noteGuards(const Node& node);
    void addNames(const Node& condition);
    [[nodiscard]] bool matters(const Node& arm);
    void gatherInputs(const Node& node, const Listener& listener, std::vector<Input>& found);

    const Program& program_;
    Outline& outline_;
    Notebook& notebook_;
    std::unordered_map<const Node*, const Node*> parents_;
    std::unordered_map<std::string_view, std::vector<const Node*>> mentions_;
    std::unordered_set<const Node*> leading_;
    std::unordered_set<const Node*> before_;
    std::unordered_set<std::string_view> guards_; ///< The names that those branches ask about.
};

/// How a program is followed past its first picture.
struct Detour {
    const Route* route = nullptr; ///< Without one, nothing happens but that the second frame is drawn.
    /// Without one, every branch on the route is taken, on the assumption that something makes it so.
    std::optional<Input> input;
    bool cursorMoves = false; ///< To the middle of the window, before the second frame.
};

} // namespace frusta::code

#pragma once

#include "code/evaluate/outline.h"
#include "code/libraries/graphics.h"

namespace frusta::code {

/// Follows a program on paper: it works out values and makes the calls of `Graphics`, and nothing else.
/// Every step is paid for from the notebook's budget, which grows with the text's length alone.
class Interpreter {
public:
    Interpreter(const Program& program, Notebook& notebook, Graphics& graphics);

    void run();

    /// Whether the text at `place` was followed, or lay on a path that was not taken.
    [[nodiscard]] bool accountsFor(std::size_t place) const;

private:
    using Kind = Node::Kind;
    using Scope = std::unordered_map<std::string, Value>;
    enum class Flow { On, Break, Continue, Return };

    // interpreter.cpp
    Flow execute(const Node& node);
    Flow branch(const Node& node);
    Flow loop(const Node& node);
    void declare(const Node& node);
    bool decide(const Node& condition, const Node& whole, bool usual, Taint& taint);
    void taintAssigned(const Node& node, const Taint& taint);
    void enter(const Node& function, Outline::Duty duty);
    Value invoke(const Node& function, std::vector<Value> arguments);

    // evaluation.cpp
    Value evaluate(const Node& node);
    Value valueOf(const Node& node);
    Value castOf(std::string_view type, const Node& operand);
    Value unary(const Node& node);
    Value binary(const Node& node);
    Value product(const Node& node);
    Value logical(const Node& node);
    Value callOf(const Node& node);
    Value unknownCall(const Node& node, const Call& call);
    std::optional<Value> vectorMethod(const Call& call);

    // places.cpp
    Value* find(const std::string& name, bool globalOnly = false);
    Value named(const std::string& name, const Span& span, bool globalOnly = false);
    Value partOf(const Node& node);
    Value assignment(const Node& node);
    void assign(const Node& target, Value value);
    void assignPart(const Node& target, Value value);
    void assignCell(const Node& target, Matrix& matrix, int column, std::optional<int> row, Value value);
    void store(const Node& target, const Value& matrix);
    void bind(Scope& scope, const std::string& name, Value value);
    [[nodiscard]] std::optional<int> indexOf(const Node& node);

    const Program& program_;
    Notebook& notebook_;
    Graphics& graphics_;
    Outline outline_;
    std::unordered_map<std::string_view, std::vector<const Node*>> functions_;
    Scope globals_;
    std::deque<Scope> frames_;
    std::unordered_set<const Node*> running_;
    std::unordered_set<const Node*> entered_;
    std::unordered_set<std::size_t> followed_;
    std::map<std::size_t, std::size_t> passedOver_;
    Value returned_;
    Span statement_;

    bool wantsVectors_ = false;
};

} // namespace frusta::code

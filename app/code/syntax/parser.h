#pragma once

#include "code/syntax/syntax.h"
#include <utility>

namespace frusta::code {

/// The work behind `parsed`. Brackets are paired beforehand, so each look ahead costs a few steps and
/// nothing is ever parsed twice.
class Parser {
public:
    Parser(const std::vector<Token>& tokens, Language language);
    Program run() &&;

private:
    using Kind = Node::Kind;
    using Nodes = std::vector<const Node*>;

    /// Counts one level of nesting for as long as it lives.
    class Level {
    public:
        explicit Level(Parser& parser);
        Level(const Level&) = delete;
        Level& operator=(const Level&) = delete;
        ~Level() { --parser_.depth_; }

    private:
        Parser& parser_;
    };

    // parser.cpp
    [[nodiscard]] const Token& at(std::size_t place) const {
        return place < end_ ? tokens_[place] : tokens_.back();
    }
    [[nodiscard]] const Token& peek(std::size_t offset = 0) const { return at(next_ + offset); }
    [[nodiscard]] bool done() const { return next_ >= end_; }
    [[nodiscard]] bool python() const { return language_ == Language::Python; }
    [[nodiscard]] bool cpp() const { return language_ == Language::C; }
    [[nodiscard]] bool script() const { return language_ == Language::JavaScript; }
    [[nodiscard]] bool kotlin() const { return language_ == Language::Kotlin; }
    /// Whether types stand before the names that they declare.
    [[nodiscard]] bool typesLead() const { return !python() && !script() && !kotlin(); }
    /// The place after the token at `place`, or after its whole group if it opens one.
    [[nodiscard]] std::size_t past(std::size_t place) const;
    bool take(std::string_view word);
    Node* make(Kind kind, std::size_t first, Nodes parts = {}, std::string_view word = {});
    /// Runs `read` on the inside of the bracket that comes next, and goes on after its partner.
    template <class Read>
    auto inside(Read read) {
        const std::size_t after = past(next_);
        const std::size_t outer = std::exchange(end_, std::min(end_, partners_[next_]));
        const bool wasInside = std::exchange(inBrackets_, !peek().is("{"));
        ++next_;
        auto result = read();
        inBrackets_ = wasInside;
        end_ = outer;
        next_ = after;
        return result;
    }
    /// The place after template arguments such as <float> that start at `place`; `place` if there are none.
    [[nodiscard]] std::size_t pastTemplate(std::size_t place) const;

    // parse_expressions.cpp
    /// The operator that comes next, which may be several tokens, and their number.
    [[nodiscard]] std::pair<std::string_view, std::size_t> sign() const;
    const Node* expression(int leastPower = 0);
    const Node* infix(const Node* left, std::size_t first, int power);
    const Node* prefix();
    const Node* cast();
    const Node* postfix(const Node* left, std::size_t first);
    const Node* subscript(const Node* left, std::size_t first);
    Node* call(const Node* callee, std::size_t first);

    // parse_operands.cpp
    const Node* primary();
    const Node* text();
    const Node* bracketed();
    const Node* captures();
    const Node* lambda();
    const Node* trailingLambda();
    const Node* creation();
    const Node* item(bool inRecord);
    const Node* comprehension(const Node* value, std::size_t first);
    Nodes items(bool inRecord = false);
    /// Python's "a, b" without brackets.
    const Node* tuple(int leastPower);

    // parse_statements.cpp
    Nodes statements(int column = -1);
    const Node* statement();
    const Node* aside();
    const Node* jump();
    const Node* withElse(const Node* loop, std::size_t first);
    const Node* simpleStatement();
    const Node* body(std::size_t owner);
    const Node* condition();
    const Node* ifStatement();
    const Node* forStatement();
    Nodes forHeader(std::string_view& word);
    const Node* whileStatement();
    const Node* switchStatement();
    const Node* whenStatement();
    void skipLine();

    // parse_declarations.cpp
    /// The place of the name that a declaration or a function definition starting here would give.
    [[nodiscard]] std::optional<std::size_t> declaredName(bool parameter) const;
    /// Reads what stands before the name at `name`, into a Declare that lacks only the name and a value.
    Node head(std::size_t name);
    /// As in "void (*draw)(int)"; nothing if that is not what comes next.
    const Node* functionPointer();
    const Node* declarationOrFunction();
    Nodes declarators(Node type);
    Node* declarator(const Node& type);
    const Node* parameters();
    Node* function(std::size_t first, std::string_view name);
    /// Goes on to a function's body, and gives the initialisers on the way.
    const Node* initialisers();

    // parse_types.cpp
    const Node* typeDefinition();
    Nodes overlaid(const Nodes& members, std::size_t first);
    const Node* classDefinition(std::size_t first, std::size_t keyword, std::size_t brace);
    const Node* specialisation();
    [[nodiscard]] std::string_view typeArgumentBefore(std::size_t after) const;
    const Node* pythonClass();
    [[nodiscard]] std::string_view typeParameterBefore(std::size_t place) const;
    const Node* enumeration(std::size_t first, std::string_view name);
    const Node* scriptMember();
    const Node* operatorFunction();

    const std::vector<Token>& tokens_;
    Language language_;
    std::vector<std::size_t> partners_;
    Program program_;
    std::size_t next_ = 0;
    std::size_t end_;
    std::string_view className_; ///< Of the class that is being read.
    int depth_ = 0;
    bool inBrackets_ = false; ///< Where a new line ends nothing.
};

} // namespace frusta::code

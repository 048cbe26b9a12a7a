#include "code/syntax/parser.h"

namespace frusta::code {

/// With a column, only those that are indented past it.
Parser::Nodes Parser::statements(int column) {
    Nodes found;
    while (!done() && (!peek().startsLine || peek().column > column)) {
        const std::size_t before = next_;
        found.push_back(statement());
        next_ += next_ == before ? 1 : 0;
    }
    return found;
}

void Parser::skipLine() {
    do {
        next_ = past(next_);
    } while (!done() && !peek().startsLine && !take(";"));
}

/// Of the statement that starts at `owner`.
const Node* Parser::body(std::size_t owner) {
    if (!python()) {
        return statement();
    }
    const int column = at(owner).column;
    while (!done() && !peek().startsLine && !take(":")) {
        next_ = past(next_);
    }
    const std::size_t first = next_;
    return make(Kind::Block, first, statements(column));
}

const Node* Parser::condition() {
    take("constexpr");
    return !python() && peek().is("(") ? inside([this] { return simpleStatement(); }) : expression();
}

const Node* Parser::ifStatement() {
    const std::size_t first = next_++;
    Nodes parts;
    while (true) {
        parts.push_back(condition());
        parts.push_back(body(first));
        if (python() && peek().column != at(first).column) {
            break;
        }
        if (take("elif")) {
            continue;
        }
        if (!take("else")) {
            break;
        }
        if (python() || !take("if")) {
            parts.push_back(body(first));
            break;
        }
    }
    return make(Kind::If, first, parts);
}

/// A Declare and what it goes through, or else a start, a condition and a step.
Parser::Nodes Parser::forHeader(std::string_view& word) {
    const std::size_t first = next_;
    std::size_t joint = first;
    while (!python() && joint < end_ && !at(joint).isAnyOf({";", "=", ":", "in", "of"})) {
        joint = past(joint);
    }
    if (python() || at(joint).isAnyOf({":", "in", "of"})) {
        constexpr int aboveIn = 8;
        const Node* target = python() ? tuple(aboveIn) : nullptr;
        Node* variable = nullptr;
        if (target != nullptr) {
            variable = make(Kind::Declare, first, {}, target->kind == Kind::Name ? target->word : "");
            variable->pattern = target->kind == Kind::Name ? nullptr : target;
        } else {
            const bool takenApart = peek(1).isAnyOf({"[", "{"}) && past(first + 1) == joint;
            const std::size_t outer = std::exchange(end_, joint);
            variable = declarator(head(takenApart ? first + 1 : std::max(first + 1, joint) - 1));
            end_ = outer;
            next_ = joint;
        }
        word = script() ? peek().text : "";
        next_ = past(next_);
        return {variable, tuple(python() ? 2 : 0)};
    }
    const Node* start = statement();
    const Node* test = peek().is(";") ? make(Kind::Number, next_, {}, "1") : expression();
    take(";");
    const std::size_t steps = next_;
    return {start, test, make(Kind::Group, steps, items())};
}

const Node* Parser::forStatement() {
    const std::size_t first = next_++;
    std::string_view word = "for";
    Nodes parts = !python() && peek().is("(") ? inside([&] { return forHeader(word); }) : forHeader(word);
    parts.push_back(body(first));
    return withElse(make(parts.size() == 3 ? Kind::ForEach : Kind::Loop, first, parts, word), first);
}

/// Python's loop may have a part that a break skips. It is a Group with the word "else".
const Node* Parser::withElse(const Node* loop, std::size_t first) {
    if (!python() || peek().column != at(first).column || !take("else")) {
        return loop;
    }
    return make(Kind::Group, first, {loop, make(Kind::Group, first, {body(first)}, "else")});
}

const Node* Parser::whileStatement() {
    const std::size_t first = next_++;
    const Node* test = at(first).is("while") ? condition() : nullptr;
    const Node* repeated = body(first);
    if (test == nullptr) {
        test = take("while") ? condition() : make(Kind::Number, first, {}, "0");
        take(";");
    }
    return withElse(make(Kind::Loop, first,
                         {make(Kind::Group, next_), test, make(Kind::Group, next_), repeated},
                         at(first).text),
                    first);
}

const Node* Parser::switchStatement() {
    const std::size_t first = next_++;
    Nodes parts{condition()};
    const auto arms = [&] {
        while (!done()) {
            const std::size_t start = next_;
            if (take("case") || take("default")) {
                const Nodes values = at(start).is("case") ? Nodes{expression()} : Nodes();
                take(":");
                parts.push_back(make(Kind::Case, start, values));
            } else {
                parts.push_back(statement());
                next_ += next_ == start ? 1 : 0;
            }
        }
        return true;
    };
    if (peek().is("{")) {
        inside(arms);
    }
    return make(Kind::Switch, first, parts);
}

/// Kotlin's switch, which does not fall through.
const Node* Parser::whenStatement() {
    const std::size_t first = next_++;
    Nodes parts{peek().is("(") ? condition() : make(Kind::Number, first, {}, "1")};
    const auto arms = [&] {
        while (!done()) {
            const std::size_t start = next_;
            Nodes values;
            for (bool more = !take("else"); more; more = take(",")) {
                values.push_back(expression());
            }
            take("->");
            parts.insert(parts.end(),
                         {make(Kind::Case, start, values), statement(), make(Kind::Break, next_)});
            next_ += next_ == start ? 1 : 0;
        }
        return true;
    };
    if (peek().is("{")) {
        inside(arms);
    }
    return make(Kind::Switch, first, parts);
}

const Node* Parser::simpleStatement() {
    const std::size_t first = next_;
    Nodes parts{python() ? tuple(1) : expression()};
    if (python()) {
        if (!peek().startsLine && take(":")) {
            expression(1); // A type's annotation.
        }
        std::vector<std::string_view> signs;
        while (!peek().startsLine && sign().first.ends_with('=')) {
            signs.push_back(sign().first);
            next_ += sign().second;
            parts.push_back(tuple(1));
        }
        for (; !signs.empty(); signs.pop_back()) {
            parts[signs.size() - 1] =
                make(Kind::Assign, first, {parts[signs.size() - 1], parts[signs.size()]}, signs.back());
            parts.pop_back();
        }
    }
    while (take(",")) {
        parts.push_back(expression());
    }
    const Node* result = parts.size() == 1 ? parts[0] : make(Kind::Unary, first, parts, "(");
    take(";");
    return result;
}

/// Passes over what says nothing of the picture: imports, annotations, "public:". Nothing for anything else.
const Node* Parser::aside() {
    const std::size_t first = next_;
    const Token& token = peek();
    if (token.is("using") && cpp() && peek(2).is("=")) {
        next_ += 3;
        std::size_t last = next_;
        while (last < end_ && !at(last).is(";") && (last == next_ || !at(last).startsLine)) {
            last = past(last);
        }
        const Node shape = head(last);
        Node* type = make(Kind::Declare, first);
        type->type = shape.type;
        type->element = shape.element;
        type->extents = shape.extents;
        type->pointers = shape.pointers;
        take(";");
        return make(Kind::Alias, first, {type}, at(first + 1).text);
    }
    if (python() && token.isAnyOf({"global", "nonlocal"})) {
        ++next_;
        const Node* names = tuple(1);
        return make(Kind::Global, first, names->kind == Kind::List ? names->parts : Nodes{names}, token.text);
    }
    if (python() && take("del")) {
        return make(Kind::Unary, first, {tuple(1)}, "delete");
    }
    if (token.is("using") && peek(1).is("(")) {
        ++next_;
        const Node* declared = inside([this] { return statement(); });
        return make(Kind::Block, first, {declared, statement()});
    }
    if (((token.isAnyOf({"import", "package", "using"}) && !peek(1).is("var")) ||
         (cpp() && token.is("delete")) || (python() && token.isAnyOf({"from", "assert"})) ||
         (token.is("export") && peek(1).isAnyOf({"{", "*"}))) &&
        !peek(1).isAnyOf({"=", "."})) {
        skipLine();
    } else if (token.is("@")) {
        next_ = past(past(next_));
        while (peek().isAnyOf({"(", "."}) && !peek().startsLine) {
            next_ = past(next_ + (peek().is(".") ? 1 : 0));
        }
    } else if (token.is("template")) {
        if (const Node* function = specialisation()) {
            return function;
        }
        next_ = pastTemplate(next_ + 1);
    } else if (token.isName() && peek(1).is(":") && typesLead()) {
        next_ += 2;
    } else if (token.is(";") || (script() && token.isAnyOf({"export", "default"})) || token.is("using") ||
               (token.is("[") && language_ == Language::CSharp)) {
        next_ = past(next_);
    } else {
        return nullptr;
    }
    return make(Kind::Group, first);
}

/// A statement that goes elsewhere, or a label that one may go to. Nothing for anything else.
const Node* Parser::jump() {
    const std::size_t first = next_;
    const Token& token = peek();
    if (token.isAnyOf({"return", "throw"}) || (python() && token.is("raise"))) {
        ++next_;
        const bool gives = !done() && !peek().is(";") && (!peek().startsLine || typesLead());
        const Nodes value = gives ? Nodes{simpleStatement()} : Nodes();
        take(";");
        return make(Kind::Return, first, value, token.is("raise") ? "throw" : token.text);
    }
    if (token.isAnyOf({"break", "continue"}) || (typesLead() && token.is("goto"))) {
        ++next_;
        const std::string_view label =
            peek().isName() && !peek().startsLine && !kotlin() && !peek().is("else") ? tokens_[next_++].text
                                                                                     : "";
        take(";");
        Node* found = make(token.is("continue") ? Kind::Continue : Kind::Break, first, {}, token.text);
        found->type = label;
        return found;
    }
    if (token.isName() && peek(1).is(":") && className_.empty() &&
        (typesLead() ? !token.isAnyOf({"public", "private", "protected"})
                     : script() && peek(2).isAnyOf({"for", "while", "do"}))) {
        next_ += 2;
        const bool names =
            (script() || language_ == Language::Java) && !done(); // Elsewhere it marks a place.
        return make(Kind::Label, first, {names ? statement() : make(Kind::Group, next_)}, token.text);
    }
    return nullptr;
}

const Node* Parser::statement() {
    const Level level(*this);
    const std::size_t first = next_;
    const Token& token = peek();
    if (!python() &&
        (token.is("{") || (!className_.empty() && token.isAnyOf({"init", "static"}) && peek(1).is("{")))) {
        next_ += token.is("{") ? 0 : 1;
        Node* block = make(Kind::Block, first, inside([this] { return statements(); }));
        block->isStatic = token.is("static");
        return block;
    }
    if (const Node* member = script() && !className_.empty() ? scriptMember() : nullptr) {
        return member;
    }
    if (token.is("if")) {
        return ifStatement();
    }
    if (token.isAnyOf({"for", "foreach"})) {
        return forStatement();
    }
    if (token.is("switch") || (kotlin() && token.is("when"))) {
        return token.is("switch") ? switchStatement() : whenStatement();
    }
    if (token.isAnyOf({"while", "do"})) {
        return whileStatement();
    }
    if (python() && token.is("class")) {
        return pythonClass();
    }
    if (token.isAnyOf({"try", "finally", "catch"}) ||
        (python() && token.isAnyOf({"with", "else", "except"}))) {
        ++next_;
        next_ = peek().is("(") ? past(next_) : next_;
        const Node* guarded = body(first);
        return token.isAnyOf({"catch", "except"}) ? make(Kind::Group, first) : guarded;
    }
    const Node* found = jump();
    found = found == nullptr ? aside() : found;
    found = found == nullptr && !python() ? typeDefinition() : found;
    found = found == nullptr && typesLead() ? operatorFunction() : found;
    found = found == nullptr ? declarationOrFunction() : found;
    return found != nullptr ? found : simpleStatement();
}

} // namespace frusta::code

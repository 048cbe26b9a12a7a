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
    while (!done() && !peek().startsLine && !take(":")) {
        next_ = past(next_);
    }
    const std::size_t first = next_;
    return make(Kind::Block, first, statements(at(owner).column));
}

const Node* Parser::condition() {
    take("constexpr");
    return !python() && peek().is("(") ? inside([this] { return expression(); }) : expression();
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
        if (!take("if")) {
            parts.push_back(body(first));
            break;
        }
    }
    return make(Kind::If, first, parts);
}

/// "for i in range(a, b, step)", "for (i in a..b)" or "a until b". Any other range runs once.
const Node* Parser::rangeLoop(std::size_t first, std::string_view name, const Node* range,
                              const Node* repeated) {
    const bool called = range->kind == Kind::Call && (*range)[0].word == "range" && range->parts.size() > 1;
    if (!called && !(range->kind == Kind::Binary && (range->word == ".." || range->word == "until"))) {
        const Node* variable = make(Kind::Declare, first, {}, name);
        return make(Kind::Once, first, {variable, repeated});
    }
    Nodes bounds(range->parts.begin() + (called ? 1 : 0), range->parts.end());
    if (bounds.size() == 1) {
        bounds.insert(bounds.begin(), make(Kind::Number, first, {}, "0"));
    }
    bounds.push_back(make(Kind::Number, first, {}, "1"));
    const Node* variable = make(Kind::Name, first, {}, name);
    const std::string_view test = bounds[2]->word == "-" ? ">" : (range->word == ".." ? "<=" : "<");
    return make(Kind::Loop, first,
                {make(Kind::Declare, first, {bounds[0]}, name),
                 make(Kind::Binary, first, {variable, bounds[1]}, test),
                 make(Kind::Assign, first, {variable, bounds[2]}, "+="), repeated});
}

const Node* Parser::forStatement() {
    const std::size_t first = next_++;
    const bool bracket = !python() && peek().is("(");
    const std::string_view name = peek(bracket ? 1 : 0).text;
    const auto header = [this] {
        if (peek(1).is("in")) {
            next_ += 2;
            return Nodes{expression()};
        }
        if (python()) {
            return Nodes{make(Kind::Unknown, next_)};
        }
        const Node* start = statement();
        const Node* test = expression();
        take(";");
        const std::size_t steps = next_;
        return Nodes{start, test, make(Kind::Block, steps, items())};
    };
    Nodes parts = bracket ? inside(header) : header();
    parts.push_back(body(first));
    return parts.size() == 2 ? rangeLoop(first, name, parts[0], parts[1]) : make(Kind::Loop, first, parts);
}

/// As a chain of ifs. A case without statements shares those of the next; no other falls through.
const Node* Parser::switchStatement() {
    const std::size_t first = next_++;
    const Node* subject = condition();
    const auto arms = [&] {
        Nodes parts;
        const Node* otherwise = nullptr;
        while (!done()) {
            const std::size_t start = next_;
            const Node* test = nullptr;
            bool last = false;
            while (peek().isAnyOf({"case", "default"})) {
                const std::size_t label = next_++;
                if (at(label).is("case")) {
                    const Node* value = expression();
                    const Node* equal = make(Kind::Binary, label, {subject, value}, "==");
                    test = test == nullptr ? equal : make(Kind::Binary, start, {test, equal}, "||");
                }
                last = last || at(label).is("default");
                take(":");
            }
            Nodes steps;
            for (std::size_t before = next_; !done() && !peek().isAnyOf({"case", "default"});
                 before = next_) {
                steps.push_back(statement());
                next_ += next_ == before ? 1 : 0;
            }
            if (last) {
                otherwise = make(Kind::Block, start, steps);
            } else if (test != nullptr) {
                parts.insert(parts.end(), {test, make(Kind::Block, start, steps)});
            }
        }
        parts.resize(parts.size() + (otherwise != nullptr ? 1 : 0), otherwise);
        return parts;
    };
    const Nodes parts = peek().is("{") ? inside(arms) : Nodes();
    return make(Kind::Once, first, {make(Kind::If, first, parts)});
}

/// The members of a class are taken as if they stood outside it. Nothing if no body follows.
const Node* Parser::typeDefinition() {
    constexpr int longestHead = 24;
    const std::size_t first = next_;
    std::size_t place = next_;
    bool enumeration = false;
    bool type = false;
    for (int i = 0; i < longestHead && place < end_ && !at(place).isAnyOf({"{", ";", "="});
         ++i, place = past(place)) {
        if (!type && (!at(place).isName() || (i > 0 && at(place).startsLine))) {
            return nullptr;
        }
        enumeration = enumeration || at(place).is("enum");
        type = type || at(place).isAnyOf({"class", "struct", "namespace", "interface", "enum", "extern"}) ||
               (language_ == Language::Kotlin && at(place).is("object"));
    }
    if (!type || !at(place).is("{")) {
        return nullptr;
    }
    next_ = place;
    if (!enumeration) {
        return statement();
    }
    Nodes constants;
    const Node* value = make(Kind::Number, first, {}, "0");
    for (const Node* item : inside([this] { return items(); })) {
        const std::string_view name = item->kind == Kind::Assign ? (*item)[0].word : item->word;
        constants.push_back(
            make(Kind::Declare, first, {item->kind == Kind::Assign ? item->parts[1] : value}, name));
        value = make(Kind::Binary, first,
                     {make(Kind::Name, first, {}, name), make(Kind::Number, first, {}, "1")}, "+");
    }
    return make(Kind::Block, first, constants);
}

const Node* Parser::simpleStatement() {
    const std::size_t first = next_;
    const Node* result = expression();
    // Python's "a, b = 1, 2" and "a = 1, 2"; in the other languages, one thing after another.
    if (peek().is(",")) {
        Nodes left{result};
        while (take(",")) {
            left.push_back(expression(python() && result->kind != Kind::Assign ? 1 : 0));
        }
        if (python() && result->kind == Kind::Assign) {
            left[0] = result->parts[1];
            result = make(Kind::Assign, first, {result->parts[0], make(Kind::List, first, left)}, "=");
        } else if (python() && take("=")) {
            Nodes right{expression()};
            while (take(",")) {
                right.push_back(expression());
            }
            result = make(Kind::Assign, first,
                          {make(Kind::List, first, left),
                           right.size() == 1 ? right[0] : make(Kind::List, first, right)},
                          "=");
        } else {
            result = make(Kind::Block, first, left);
        }
    } else if (python() && peek().is(":") && peek(1).isName() && peek(2).is("=")) {
        next_ += 3;
        result = make(Kind::Assign, first, {result, expression()}, "=");
    }
    take(";");
    return result;
}

const Node* Parser::statement() {
    const Level level(*this);
    const std::size_t first = next_;
    const Token& token = peek();
    if (token.is("{") && !python()) {
        return make(Kind::Block, first, inside([this] { return statements(); }));
    }
    if (token.is("class") || (token.is("export") && peek(1).is("class"))) {
        className_ = peek(token.is("class") ? 1 : 2).text;
    }
    if (token.is("if")) {
        return ifStatement();
    }
    if (token.is("for")) {
        return forStatement();
    }
    if (token.is("switch")) {
        return switchStatement();
    }
    if (token.isAnyOf({"while", "do"})) {
        // Such a loop is a program's frame loop, and one frame is enough.
        ++next_;
        if (token.is("while")) {
            condition();
        }
        return make(Kind::Once, first, {body(first)});
    }
    if (token.isAnyOf({"try", "finally", "catch", "except"}) ||
        (python() && token.isAnyOf({"with", "class", "else"}))) {
        ++next_;
        next_ = peek().is("(") ? past(next_) : next_;
        const Node* guarded = body(first);
        return token.isAnyOf({"catch", "except"}) ? make(Kind::Block, first) : guarded;
    }
    if (token.isAnyOf({"return", "break", "continue"})) {
        ++next_;
        const Nodes value = token.is("return") && !peek().startsLine ? Nodes{simpleStatement()} : Nodes();
        take(";");
        return make(token.is("return") ? Kind::Return : (token.is("break") ? Kind::Break : Kind::Continue),
                    first, value);
    }
    if (token.isAnyOf({"import", "package", "using", "global", "from"}) && !peek(1).isAnyOf({"=", "."})) {
        skipLine();
        return make(Kind::Block, first);
    }
    if (take(";") || (token.isAnyOf({"public", "private", "protected"}) && peek(1).is(":")) ||
        token.isAnyOf({"@", "template"})) {
        next_ = token.is(";") ? next_
                              : std::min(end_, token.is("template") ? pastTemplate(next_ + 1) : next_ + 2);
        return make(Kind::Block, first);
    }
    if (const Node* found = python() ? nullptr : typeDefinition()) {
        return found;
    }
    const Node* declared = declarationOrFunction();
    return declared != nullptr ? declared : simpleStatement();
}

} // namespace frusta::code

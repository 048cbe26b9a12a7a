#include "code/syntax/parser.h"

#include <algorithm>

namespace frusta::code {
namespace {

constexpr int assigning = 1;
constexpr int choosing = 2;
constexpr int comparing = 6;
constexpr int signing = 10;

/// How tightly an operator between two values binds; 0 for any other token.
int powerOf(const Token& token) {
    const std::array<std::initializer_list<std::string_view>, 11> levels{
        {{"=", "+=", "-=", "*=", "/=", "%="},
         {"?"},
         {"||", "or"},
         {"&&", "and"},
         {"|", "&", "^"},
         {"==", "!=", "===", "!==", "<", ">", "<=", ">="},
         {"<<", "..", "until"},
         {"+", "-"},
         {"*", "/", "%", "//", "@"},
         {},
         {"**"}}};
    const auto* found =
        std::ranges::find_if(levels, [&token](const auto& signs) { return token.isAnyOf(signs); });
    return found == levels.end() ? 0 : static_cast<int>(found - levels.begin()) + 1;
}

} // namespace

const Node* Parser::expression(int leastPower) {
    const Level level(*this);
    const std::size_t first = next_;
    const Node* left = prefix();
    while (!done() && (inBrackets_ || !peek().startsLine || (!python() && !peek().isAnyOf({"*", "&", "@"})) ||
                       language_ == Language::C)) {
        const int power = python() && peek().is("if") ? choosing : powerOf(peek());
        if (power <= leastPower) {
            break;
        }
        left = infix(left, first, power);
    }
    return left;
}

const Node* Parser::infix(const Node* left, std::size_t first, int power) {
    const std::string_view sign = tokens_[next_++].text;
    if (power == choosing) {
        const Node* middle = expression(sign == "if" ? choosing : 0);
        take(sign == "if" ? "else" : ":");
        const Node* last = expression(choosing - 1);
        return make(Kind::Choice, first,
                    sign == "if" ? Nodes{middle, left, last} : Nodes{left, middle, last});
    }
    const Node* right = expression(power == assigning || sign == "**" ? power - 1 : power);
    return make(power == assigning ? Kind::Assign : Kind::Binary, first, {left, right}, sign);
}

/// "(float) x", "(const GLfloat*) m" and the like; nothing if that is not what comes next.
const Node* Parser::cast() {
    const std::size_t first = next_;
    const std::size_t closer = past(first) - 1;
    std::string_view type;
    for (std::size_t i = first + 1; i < closer; ++i) {
        if (isIntegerType(at(i).text) || isRealType(at(i).text)) {
            type = at(i).text;
        } else if (!at(i).isAnyOf({"const", "*", "std", "::"})) {
            return nullptr;
        }
    }
    if (type.empty()) {
        return nullptr;
    }
    next_ = closer + 1;
    const Node* operand = expression(signing);
    return make(Kind::Cast, first, {operand}, type);
}

const Node* Parser::prefix() {
    const std::size_t first = next_;
    const Token& token = peek();
    if (token.isAnyOf({"-", "+", "!", "not", "~", "*", "&", "...", "++", "--", "await"})) {
        ++next_;
        const Node* operand = expression(token.is("not") ? comparing - 1 : signing);
        return make(Kind::Unary, first, {operand}, token.text);
    }
    if (const Node* found = token.is("(") ? cast() : nullptr) {
        return found;
    }
    if (token.is("if") && language_ == Language::Kotlin) {
        return ifStatement();
    }
    if (const Node* found = lambda()) {
        return found;
    }
    return postfix(primary(), first);
}

const Node* Parser::lambda() {
    const std::size_t first = next_;
    if (language_ == Language::JavaScript) {
        take("async");
        if (take("function")) {
            const std::string_view name = peek().isName() ? tokens_[next_++].text : "";
            return function(first, name);
        }
    }
    if (language_ == Language::C && peek().is("[") && at(past(next_)).isAnyOf({"(", "{"})) {
        next_ = past(next_);
        return function(first, "");
    }
    const bool arrow =
        (peek().is("(") || peek().isName()) && at(past(next_)).is(language_ == Language::Java ? "->" : "=>");
    return arrow ? function(first, "") : nullptr;
}

/// What follows `new`. An array becomes a call of "[]" with its length.
const Node* Parser::creation() {
    const std::size_t first = next_;
    if (!peek(1).is("[")) {
        return primary();
    }
    ++next_;
    Nodes parts = inside([this] { return items(); });
    if (peek().is("{")) {
        return bracketed();
    }
    parts.insert(parts.begin(), make(Kind::Name, first, {}, "[]"));
    return make(Kind::Call, first, parts);
}

const Node* Parser::primary() {
    const std::size_t first = next_;
    const Token& token = peek();
    if (token.isAnyOf({"(", "[", "{"})) {
        return bracketed();
    }
    if (done() || token.isAnyOf({";", ",", ":"})) {
        return make(Kind::Unknown, first);
    }
    ++next_;
    if (token.is("new") && peek().isName() && !peek().is("new")) {
        return creation();
    }
    constexpr std::array<Kind, 4> kinds{Kind::Name, Kind::Number, Kind::Text, Kind::Unknown};
    return make(kinds[static_cast<std::size_t>(token.kind)], first, {}, token.text);
}

const Node* Parser::bracketed() {
    const std::size_t first = next_;
    const bool round = peek().is("(");
    const bool record = peek().is("{") && (peek(2).is(":") || language_ == Language::JavaScript);
    Nodes parts = inside([this] {
        inBrackets_ = true;
        return items();
    });
    if (round && parts.size() == 1) {
        return make(Kind::Unary, first, parts, "(");
    }
    return make(record ? Kind::Record : Kind::List, first, parts);
}

/// Values with commas between them. One that has a name, as "fov: 45" or Python's "fov=45", is a Declare.
Parser::Nodes Parser::items() {
    Nodes found;
    while (!done()) {
        const std::size_t first = next_;
        if (peek(1).is(":") || (peek(1).is("=") && (python() || language_ == Language::Kotlin))) {
            next_ += 2;
            const Node* value = expression();
            const std::string_view key = at(first).text;
            found.push_back(make(
                Kind::Declare, first, {value},
                at(first).kind == Token::Kind::Text && key.size() > 1 ? key.substr(1, key.size() - 2) : key));
        } else {
            found.push_back(expression());
        }
        if (!done() && !peek().is(",")) {
            while (!done() && !peek().is(",")) {
                next_ = past(next_);
            }
            found.back() = make(Kind::Unknown, first);
        }
        take(",");
    }
    return found;
}

const Node* Parser::postfix(const Node* left, std::size_t first) {
    while (!done()) {
        const Token& token = peek();
        const bool continues =
            inBrackets_ || !token.startsLine || (language_ == Language::C && token.is("("));
        const std::size_t afterTemplate =
            language_ == Language::C || language_ == Language::Java ? pastTemplate(next_) : next_;
        const bool named = left->kind == Kind::Name || left->kind == Kind::Member;
        const bool braces = language_ == Language::C && named && at(afterTemplate).is("{") && continues;
        if (token.isAnyOf({".", "::", "->", "?."}) && peek(1).isName()) {
            next_ += 2;
            left = make(Kind::Member, first, {left}, tokens_[next_ - 1].text);
        } else if ((at(afterTemplate).is("(") && continues) || braces) {
            const std::string_view type = afterTemplate > next_ ? at(afterTemplate - 2).text : "";
            next_ = afterTemplate;
            Nodes parts = inside([this] { return items(); });
            parts.insert(parts.begin(), left);
            Node* call = make(Kind::Call, first, parts);
            call->type = type;
            left = call;
        } else if (token.is("[") && continues) {
            for (const Node* index : inside([this] { return items(); })) {
                left = make(Kind::Index, first, {left, index});
            }
        } else if (token.isAnyOf({"++", "--"}) && continues) {
            ++next_;
            left = make(Kind::Unary, first, {left}, token.text);
        } else if (token.is("as") && peek(1).isName()) {
            next_ += 2;
            left = make(Kind::Cast, first, {left}, tokens_[next_ - 1].text);
        } else {
            break;
        }
    }
    return left;
}

} // namespace frusta::code

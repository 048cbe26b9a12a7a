#include "code/syntax/parser.h"

#include <algorithm>

namespace frusta::code {
namespace {

constexpr int assigning = 1;
constexpr int choosing = 2;
constexpr int comparing = 8;
constexpr int signing = 13;

/// How tightly an operator between two values binds; 0 for any other token.
int powerOf(std::string_view sign, Language language) {
    // clang-format off
    static const std::unordered_map<std::string_view, int> powers{
        {"=", 1}, {"+=", 1}, {"-=", 1}, {"*=", 1}, {"/=", 1}, {"%=", 1}, {"|=", 1}, {"&=", 1}, {"^=", 1},
        {"<<=", 1}, {">>=", 1}, {"@=", 1}, {"//=", 1}, {"||=", 1}, {"&&=", 1}, {"?\?=", 1},
        {"?", 2}, {"||", 3}, {"or", 3}, {"??", 3}, {"&&", 4},
        {"and", 4}, {"|", 5}, {"^", 6}, {"&", 7}, {"==", 8}, {"!=", 8}, {"===", 8}, {"!==", 8}, {"<", 9},
        {">", 9}, {"<=", 9}, {">=", 9}, {"instanceof", 9}, {"<<", 10}, {">>", 10}, {">>>", 10}, {"..", 10},
        {"+", 11}, {"-", 11}, {"*", 12}, {"/", 12}, {"%", 12}, {"//", 12}, {"@", 12}, {"**", 14}};
    // clang-format on
    if (const auto found = powers.find(sign); found != powers.end()) {
        return found->second;
    }
    if (language == Language::Kotlin && (sign == "until" || sign == "downTo" || sign == "step")) {
        return sign == "step" ? 9 : 10;
    }
    if (language == Language::Python && sign == "if") {
        return choosing;
    }
    const bool asks = language == Language::Python || language == Language::JavaScript;
    return asks && (sign == "in" || sign == "not in") ? comparing : 0;
}

} // namespace

std::pair<std::string_view, std::size_t> Parser::sign() const {
    static constexpr std::array<std::array<std::string_view, 3>, 14> pairs{{{">", ">", ">>"},
                                                                            {"||", "=", "||="},
                                                                            {"&&", "=", "&&="},
                                                                            {">", ">=", ">>="},
                                                                            {"<<", "=", "<<="},
                                                                            {"|", "=", "|="},
                                                                            {"&", "=", "&="},
                                                                            {"^", "=", "^="},
                                                                            {"@", "=", "@="},
                                                                            {"//", "=", "//="},
                                                                            {"?", "?", "??"},
                                                                            {"?", ":", "??"},
                                                                            {"is", "not", "!=="},
                                                                            {"not", "in", "not in"}}};
    if (peek().kind == Token::Kind::Text) {
        return {"", 1};
    }
    if (peek().is(">") && peek(1).is(">") && peek(2).is(">")) {
        return {">>>", 3};
    }
    if (peek().is("?") && peek(1).is("?") && peek(2).is("=")) {
        return {"?\?=", 3};
    }
    for (const auto& [left, right, both] : pairs) {
        if (peek().text == left && peek(1).is(right)) {
            return {both, 2};
        }
    }
    return {python() && peek().is("is") ? "===" : peek().text, 1};
}

const Node* Parser::expression(int leastPower) {
    const Level level(*this);
    const std::size_t first = next_;
    const Node* left = prefix();
    while (!done() && (inBrackets_ || !peek().startsLine ||
                       (!python() && !peek().is("@") && !(kotlin() && peek().isAnyOf({"+", "-"}))))) {
        const int power = powerOf(sign().first, language_);
        if (power <= leastPower) {
            break;
        }
        left = infix(left, first, power);
    }
    return left;
}

const Node* Parser::infix(const Node* left, std::size_t first, int power) {
    const auto [word, length] = sign();
    next_ += length;
    if (power == choosing) {
        const Node* middle = expression(word == "if" ? choosing : 0);
        take(word == "if" ? "else" : ":");
        const Node* last = expression(python() ? assigning : 0);
        return make(Kind::Choice, first,
                    word == "if" ? Nodes{middle, left, last} : Nodes{left, middle, last});
    }
    const Node* right = expression(power == assigning || word == "**" ? power - 1 : power);
    return make(power == assigning ? Kind::Assign : Kind::Binary, first, {left, right}, word);
}

/// "(float) x", "(const GLfloat*) m", "(vec3){1, 2, 3}" and the like; nothing if that is not what comes next.
const Node* Parser::cast() {
    const std::size_t first = next_;
    const std::size_t closer = past(first) - 1;
    std::string_view type;
    int pointers = 0;
    for (std::size_t i = first + 1; i < closer; ++i) {
        if (at(i).isName() && pointers == 0) {
            type = at(i).is("const") ? type : (type == "unsigned" ? unsignedType(at(i).text) : at(i).text);
        } else if (at(i).isAnyOf({"*", "**", "["})) {
            // "(eye[2]) - 1" holds an item, and "(vec3[2]){…}" a type.
            if (at(i).is("[") && past(i) > i + 2 && !at(closer + 1).is("{")) {
                return nullptr;
            }
            pointers += at(i).is("**") ? 2 : 1;
            i = past(i) - 1;
        } else if (!at(i).isAnyOf({"const", "::", "."})) {
            return nullptr;
        }
    }
    const Token& after = at(closer + 1);
    const bool operand = after.kind <= Token::Kind::Text && !after.startsLine;
    const bool certain = bytesOfType(type) > 0 || type == "void" || pointers > 0;
    if (type.empty() || closer + 1 >= end_ || after.isAnyOf({",", ";"}) ||
        !(certain || operand || after.is("{") || (after.is("(") && closer == first + 2))) {
        return nullptr;
    }
    next_ = closer + 1;
    const Node* value = expression(signing);
    Node* node = make(Kind::Cast, first, {value}, type);
    node->pointers = pointers;
    return node;
}

const Node* Parser::prefix() {
    const std::size_t first = next_;
    const Token& token = peek();
    if (token.is("sizeof") && peek(1).is("(")) {
        ++next_;
        const Node* operand = inside([this] {
            while (peek().isName() && peek(1).isName()) {
                ++next_; // As in "unsigned short".
            }
            return expression();
        });
        return make(Kind::Unary, first, {operand}, token.text);
    }
    if (token.isAnyOf({"-", "+", "!", "not", "~", "*", "**", "&", "...", "++", "--", "await", "sizeof"}) ||
        (script() && token.isAnyOf({"typeof", "void", "delete"})) ||
        (language_ == Language::CSharp && token.isAnyOf({"ref", "out", "in"}) && peek(1).isName())) {
        ++next_;
        next_ += token.is("out") && peek(1).isName() ? 1 : 0;
        const Node* operand = expression(token.is("not") ? comparing - 1 : signing);
        if (token.is("**") && cpp()) {
            return make(Kind::Unary, first, {make(Kind::Unary, first, {operand}, "*")}, "*");
        }
        return make(Kind::Unary, first, {operand}, token.isAnyOf({"ref", "out", "in"}) ? "&" : token.text);
    }
    if (const Node* found = lambda()) {
        return postfix(found, first);
    }
    if (const Node* found = token.is("(") && typesLead() ? cast() : nullptr) {
        return found;
    }
    if (kotlin() && token.is("if")) {
        return ifStatement();
    }
    return postfix(primary(), first);
}

/// With the arguments in the bracket that comes next.
Node* Parser::call(const Node* callee, std::size_t first) {
    Nodes parts = inside([this] {
        inBrackets_ = true;
        return items();
    });
    parts.insert(parts.begin(), callee);
    if (kotlin() && peek().is("{") && !peek().startsLine) {
        parts.push_back(trailingLambda());
    }
    return make(Kind::Call, first, parts);
}

const Node* Parser::subscript(const Node* left, std::size_t first) {
    std::vector<Nodes> indices = inside([this] {
        std::vector<Nodes> found;
        do {
            const auto bound = [this] { return peek().is("::") ? make(Kind::Unknown, next_) : expression(); };
            found.push_back({bound()});
            while (peek().isAnyOf({":", "::"})) {
                found.back().insert(found.back().end(), peek().is("::") ? 1 : 0, make(Kind::Unknown, next_));
                ++next_;
                found.back().push_back(bound());
            }
        } while (take(","));
        return found;
    });
    if (std::ranges::any_of(indices, [](const Nodes& bounds) { return bounds.size() > 1; })) {
        Nodes axes{left};
        for (const Nodes& bounds : indices) {
            axes.push_back(make(Kind::List, first, bounds));
        }
        return make(Kind::Slice, first, axes);
    }
    for (const Nodes& index : indices) {
        left = make(Kind::Index, first, {left, index[0]});
    }
    return left;
}

const Node* Parser::postfix(const Node* left, std::size_t first) {
    while (!done()) {
        const Token& token = peek();
        const bool continues = inBrackets_ || !token.startsLine || (typesLead() && token.is("("));
        const bool named = left->kind == Kind::Name || left->kind == Kind::Member;
        const std::size_t after = named && !python() && !script() ? pastTemplate(next_) : next_;
        const bool braces = cpp() && named && at(after).is("{") && continues;
        if ((token.isAnyOf({".", "::", "?."}) || (cpp() && token.is("->"))) && peek(1).isName()) {
            next_ += 2;
            Node* node = make(Kind::Member, first, {left}, tokens_[next_ - 1].text);
            node->type = token.text;
            left = node;
        } else if ((at(after).is("(") && continues) || braces) {
            const bool address = after > next_ && at(after - 2).is("*");
            const std::string_view type = after > next_ ? typeArgumentBefore(after - (address ? 1 : 0)) : "";
            next_ = after;
            Node* node = call(left, first);
            node->type = type;
            node->pointers = address ? 1 : 0;
            left = node;
        } else if (after > next_ && at(after).is("::")) {
            next_ = after;
        } else if (kotlin() && named && token.is("{") && continues) {
            left = make(Kind::Call, first, {left, trailingLambda()});
        } else if (token.is("[") && continues) {
            left = subscript(left, first);
        } else if (token.isAnyOf({"++", "--"}) && continues) {
            ++next_;
            Node* node = make(Kind::Unary, first, {left}, token.text);
            node->postfix = true;
            left = node;
        } else if (token.is("as") && peek(1).isName() && !python()) {
            next_ += 2;
            left = make(Kind::Cast, first, {left}, tokens_[next_ - 1].text);
        } else if (token.is("!") && continues && !cpp() && peek(1).isAnyOf({"!", ".", ";"})) {
            next_ += peek(1).is("!") ? 2 : 1;
        } else {
            break;
        }
    }
    return left;
}

} // namespace frusta::code

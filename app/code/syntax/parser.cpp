#include "code/syntax/parser.h"

#include "base/limits.h"
#include "code/refusal.h"

#include <algorithm>

namespace frusta::code {
namespace {

Refusal tooDeep(const Token& token) {
    return {token.span.line,
            fmt::format("this is nested deeper than the limit of {} levels.", limits::nesting)};
}

/// Bytes, which are negative for the types with a fraction.
int signedBytesOf(std::string_view type) {
    // clang-format off
    static const std::unordered_map<std::string_view, int> types{
        {"char", 1}, {"byte", 1}, {"Byte", 1}, {"GLbyte", 1}, {"GLubyte", 1}, {"int8_t", 1}, {"uint8_t", 1},
        {"uint8", 1}, {"short", 2}, {"Short", 2}, {"ushort", 2}, {"GLshort", 2}, {"GLushort", 2}, {"int16_t", 2},
        {"uint16_t", 2}, {"uint16", 2}, {"int", 4}, {"unsigned", 4}, {"uint", 4}, {"int32_t", 4}, {"uint32_t", 4},
        {"int32", 4}, {"uint32", 4}, {"GLint", 4}, {"GLuint", 4}, {"GLsizei", 4}, {"GLenum", 4}, {"Int", 4},
        {"Integer", 4}, {"long", 8}, {"Long", 8}, {"size_t", 8}, {"int64_t", 8}, {"GLsizeiptr", 8},
        {"GLintptr", 8}, {"float", -4}, {"GLfloat", -4}, {"GLclampf", -4}, {"Float", -4}, {"float32", -4},
        {"c_float", -4}, {"double", -8}, {"GLdouble", -8}, {"Double", -8}, {"float64", -8}, {"qreal", -8},
        {"number", -8}};
    // clang-format on
    const auto found = types.find(type);
    return found == types.end() ? 0 : found->second;
}

} // namespace

std::string_view unsignedType(std::string_view type) {
    return type == "char" ? "uint8_t" : (type == "short" ? "uint16_t" : (type == "int" ? "unsigned" : type));
}

bool isIntegerType(std::string_view type) {
    return signedBytesOf(type) > 0;
}

bool isRealType(std::string_view type) {
    return signedBytesOf(type) < 0;
}

bool isSmartPointer(std::string_view type) {
    return type == "unique_ptr" || type == "shared_ptr";
}

int bytesOfType(std::string_view type) {
    return std::abs(signedBytesOf(type));
}

Parser::Level::Level(Parser& parser) : parser_(parser) {
    // A level of the text takes up to three of the parser's; brackets themselves are counted exactly.
    if (++parser.depth_ > 3 * limits::nesting + 10) {
        throw tooDeep(parser.tokens_[std::min(parser.next_, parser.tokens_.size() - 1)]);
    }
}

Parser::Parser(const std::vector<Token>& tokens, Language language)
    : tokens_(tokens), language_(language), partners_(tokens.size()), end_(tokens.size() - 1) {
    constexpr std::string_view openers = "([{";
    constexpr std::string_view closers = ")]}";
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < end_; ++i) {
        if (tokens[i].isAnyOf({"(", "[", "{"})) {
            partners_[i] = end_;
            open.push_back(i);
            if (open.size() > limits::nesting) {
                throw tooDeep(tokens[i]);
            }
        } else if (tokens[i].isAnyOf({")", "]", "}"})) {
            // A brace also closes the round and square brackets that were left open inside it.
            const char wanted = openers[closers.find(tokens[i].text[0])];
            while (wanted == '{' && !open.empty() && !tokens[open.back()].is("{")) {
                partners_[open.back()] = i;
                open.pop_back();
            }
            if (!open.empty() && tokens[open.back()].text[0] == wanted) {
                partners_[open.back()] = i;
                open.pop_back();
            }
        }
    }
}

Program Parser::run() && {
    program_.top = make(Kind::Group, 0, statements());
    return std::move(program_);
}

std::size_t Parser::past(std::size_t place) const {
    return std::min(end_, (place < end_ && partners_[place] > 0 ? partners_[place] : place) + 1);
}

bool Parser::take(std::string_view word) {
    const bool found = peek().is(word);
    next_ += found ? 1 : 0;
    return found;
}

Node* Parser::make(Kind kind, std::size_t first, Nodes parts, std::string_view word) {
    const Span start = tokens_[std::min(first, tokens_.size() - 1)].span;
    Node node{kind,
              {start.begin, next_ > first ? std::max(start.begin, tokens_[next_ - 1].span.end) : start.begin,
               start.line},
              word};
    for (const Node* part : parts) {
        node.depth = std::max(node.depth, part->depth + 1);
        node.declares =
            node.declares || part->kind == Kind::Declare || (part->kind == Kind::Group && part->declares);
    }
    // A sum of thousands of terms is no nesting to the eye, but is one to whatever walks the tree.
    if (node.depth > 4 * limits::nesting) {
        throw tooDeep(tokens_[std::min(first, tokens_.size() - 1)]);
    }
    // No token makes more than a few nodes, so this holds the parser to linear time whatever the text is.
    if (program_.nodes.size() > 16 * tokens_.size() + 16) {
        throw Refusal(start.line, "this cannot be read as code.");
    }
    node.symbol = program_.symbols.try_emplace(word, program_.symbols.size()).first->second;
    node.parts = std::move(parts);
    return &program_.nodes.emplace_back(std::move(node));
}

std::size_t Parser::pastTemplate(std::size_t place) const {
    constexpr std::size_t longest = 24;
    if (at(place).is("<") && at(place - 1).is("function") && cpp()) {
        for (std::size_t i = place; i < place + longest && !at(i).is(";"); ++i) {
            if (at(i).is("(")) {
                return at(past(i)).is(">") ? past(i) + 1 : place;
            }
        }
    }
    int open = 0;
    for (std::size_t i = place; i < place + longest && (open > 0 || at(i).is("<")); ++i) {
        open += at(i).is("<")
                    ? 1
                    : (at(i).isAnyOf({">", ">>", ">>>"}) ? -static_cast<int>(at(i).text.size()) : 0);
        if (open <= 0) {
            return i + 1;
        }
        if (!at(i).isName() && at(i).kind != Token::Kind::Number &&
            !at(i).isAnyOf({"<", ">", ">>", "::", ",", "*", ".", "[", "]", "?"})) {
            break;
        }
    }
    return place;
}

Program parsed(const std::vector<Token>& tokens, Language language) {
    return Parser(tokens, language).run();
}

} // namespace frusta::code

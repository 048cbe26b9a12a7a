#include "text/math_parser.h"

#include "base/limits.h"
#include "base/text.h"
#include "text/letters.h"
#include "text/math_commands.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace frusta::math {
namespace {

using Kind = Node::Kind;

/// A command with its backslash, or one character; empty at the end.
struct Token {
    std::string_view text;
    std::size_t begin = 0;
};

[[noreturn]] void refuse(const Token& token, const std::string& cause) {
    throw Mistake(token.begin, token.begin + std::max<std::size_t>(token.text.size(), 1), cause);
}

bool isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool endsRow(std::string_view token) {
    return token.empty() || token == "}" || token == "&" || token == "\\\\" || token == "\\right" ||
           token == "\\end";
}

std::string unknownCommand(std::string_view name) {
    std::vector<std::string_view> names = plainCommandNames();
    std::ranges::transform(commands, std::back_inserter(names), &Command::name);
    const auto nearest = name.size() > 2 ? nearestWord(name, names) : std::nullopt;
    return nearest ? fmt::format("unknown command, perhaps \\{}", *nearest) : "unknown command";
}

class Parser {
public:
    Parser(std::string_view source, std::size_t start) : source_(source), at_(start) {}

    Node whole() {
        Node all = row();
        if (const Token rest = peek(); !rest.text.empty()) {
            refuseStray(rest);
        }
        return all;
    }

private:
    Token peek() {
        at_ = std::min(source_.find_first_not_of(" \t\r\n", at_), source_.size());
        const std::string_view rest = source_.substr(at_);
        std::size_t length = rest.starts_with('\\') ? 1 : 0;
        while (length > 0 && length < rest.size() && isAsciiLetter(rest[length])) {
            ++length;
        }
        if (length < 2 && length < rest.size()) {
            length += firstCodePoint(rest.substr(length)).second;
        }
        return {rest.substr(0, length), at_};
    }

    Token take() {
        const Token token = peek();
        at_ += token.text.size();
        return token;
    }

    bool accept(std::string_view text) { return peek().text == text && !take().text.empty(); }

    [[noreturn]] static void refuseStray(const Token& token) {
        refuse(token, token.text == "}"         ? "this } has no {"
                      : token.text == "\\right" ? "this \\right has no \\left"
                      : token.text == "\\end"
                          ? "this \\end has no \\begin"
                          : fmt::format("{} belongs between the cells of a matrix", token.text));
    }

    void expect(std::string_view closer, const Token& opener) {
        if (const Token next = take(); next.text != closer) {
            if (next.text == "&" || next.text == "\\\\") {
                refuseStray(next);
            }
            refuse(opener, fmt::format("this {} has no {}", opener.text, closer));
        }
    }

    Node row(std::string_view closer = {}) {
        Node all;
        while (!endsRow(peek().text) && peek().text != closer) {
            const std::string_view next = peek().text;
            all.parts.push_back(withScripts(next == "^" || next == "_" || next == "'" ? Node() : atom()));
        }
        return all;
    }

    Node withScripts(Node base) {
        Node primes;
        std::optional<Node> below;
        std::optional<Node> above;
        for (Token next = peek();; next = peek()) {
            if (next.text == "\\limits" || next.text == "\\nolimits") {
                base.limits = take().text == "\\limits" ? Limits::Always : Limits::Never;
            } else if ((next.text == "'" || next.text == "′") && !above) {
                take();
                primes.parts.push_back(symbolOf(U'′', alphabet_));
            } else if (next.text == "^" || next.text == "_" || next.text == "'") {
                std::optional<Node>& script = next.text == "_" ? below : above;
                if (script) {
                    refuse(next,
                           fmt::format("a second {}script needs braces", next.text == "_" ? "sub" : "super"));
                }
                script = argument(take());
            } else {
                break;
            }
        }
        if (above) {
            primes.parts.push_back(std::move(*above));
        }
        if (!below && primes.empty()) {
            return base;
        }
        Node scripts{.kind = Kind::Scripts, .type = base.type == Class::None ? Class::Ordinary : base.type};
        scripts.parts.push_back(std::move(base));
        scripts.parts.push_back(std::move(below).value_or(Node()));
        scripts.parts.push_back(std::move(primes));
        return scripts;
    }

    Node argument(const Token& owner) {
        if (const std::string_view next = peek().text; endsRow(next) || next == "^" || next == "_") {
            refuse(owner, fmt::format("{} lacks an argument", owner.text));
        }
        return atom();
    }

    Node atom() {
        const Token token = take();
        if (++depth_ > limits::formulaNesting) {
            refuse(token, fmt::format("nested deeper than the limit of {}", limits::formulaNesting));
        }
        Node node;
        if (token.text == "{") {
            node = row();
            expect("}", token);
        } else if (token.text.starts_with('\\')) {
            node = command(token);
        } else if (token.text == "$" || token.text == "#" || token.text == "%") {
            refuse(token, fmt::format("write \\{} for this sign", token.text));
        } else if (token.text == "~") {
            node = *plainCommand(" ", alphabet_);
        } else {
            node = character(token);
        }
        --depth_;
        return node;
    }

    /// Letters of other scripts are words, which must be shaped together.
    Node character(const Token& token) {
        const auto isForeign = [](char32_t letter) {
            return (letter >= 0x400 && letter < 0x1D00) || isWide(letter);
        };
        const char32_t letter = firstCodePoint(token.text).first;
        if (!isForeign(letter)) {
            return symbolOf(letter, alphabet_);
        }
        while (at_ < source_.size() && isForeign(firstCodePoint(source_.substr(at_)).first)) {
            take();
        }
        return {.kind = Kind::Text, .text = std::string(source_.substr(token.begin, at_ - token.begin))};
    }

    Node command(const Token& token) {
        const std::string_view name = token.text.substr(1);
        if (auto plain = plainCommand(name, alphabet_)) {
            return std::move(*plain);
        }
        const auto found = std::ranges::find(commands, name, &Command::name);
        if (found == commands.end()) {
            refuse(token, unknownCommand(name));
        }
        Node node{.kind = found->kind,
                  .type = found->type,
                  .letter = found->letter,
                  .amount = found->amount,
                  .level = found->level,
                  .font = found->font,
                  .limits = found->limits};
        const Alphabet outer = std::exchange(alphabet_, found->alphabet.value_or(alphabet_));
        readArguments(node, token);
        alphabet_ = outer;
        return node;
    }

    void readArguments(Node& node, const Token& token) {
        switch (node.kind) {
        case Kind::Text: node.text = braced(token); break;
        case Kind::Sized: node.letter = delimiter(token); break;
        case Kind::Table: node = environment(token); break;
        case Kind::Fraction: node.parts = {argument(token), argument(token)}; break;
        case Kind::Root:
            node.parts.resize(2);
            if (const Token bracket = peek(); accept("[")) {
                node.parts[1] = row("]");
                expect("]", bracket);
            }
            node.parts[0] = argument(token);
            break;
        case Kind::Fenced:
            node.letter = delimiter(token);
            node.parts.push_back(row());
            if (const Token right = peek(); accept("\\right")) {
                node.closing = delimiter(right);
            } else {
                expect("\\right", token);
            }
            break;
        default:
            node.parts.push_back(argument(token));
            if (node.kind == Kind::Word && node.parts[0].kind == Kind::Row) {
                node.parts = std::exchange(node.parts[0].parts, {});
            }
        }
    }

    /// The words between the braces that come next.
    std::string braced(const Token& owner) {
        const Token brace = take();
        if (brace.text != "{") {
            refuse(owner, fmt::format("{} lacks an argument in braces", owner.text));
        }
        std::string words;
        for (int open = 1; at_ < source_.size();) {
            const char c = source_[at_];
            if (c == '\\') {
                const Token sign = take();
                if (sign.text.size() != 2 ||
                    std::string_view("{}$%&#_ ,").find(sign.text[1]) == std::string_view::npos) {
                    refuse(sign, fmt::format("{} takes no commands", owner.text));
                }
                words += sign.text[1] == ',' ? ' ' : sign.text[1];
                continue;
            }
            ++at_;
            if (c != '{' && c != '}') {
                words += c == '~' ? ' ' : c;
                continue;
            }
            open += c == '{' ? 1 : -1;
            if (open == 0) {
                return words;
            }
        }
        refuse(brace, "this { has no }");
    }

    char32_t delimiter(const Token& owner) {
        const std::string_view text = take().text;
        if (text == ".") {
            return 0;
        }
        char32_t letter = text.empty() ? 0 : firstCodePoint(text).first;
        letter =
            letter == '\\' ? plainCommand(text.substr(1), Alphabet::Upright).value_or(Node()).letter : letter;
        letter = letter == '<' ? U'⟨' : (letter == '>' ? U'⟩' : letter);
        if (!isDelimiter(letter)) {
            refuse(owner, fmt::format("{} needs a bracket, a bar or a full stop after it", owner.text));
        }
        return letter;
    }

    /// One of `aligned`'s right-hand cells starts with a relation, which needs something before it.
    Node tableRow(bool aligned) {
        Node cells;
        do {
            cells.parts.push_back(row());
            if (std::vector<Node>& parts = cells.parts.back().parts; aligned && cells.parts.size() % 2 == 0) {
                parts.insert(parts.begin(), Node());
            }
        } while (accept("&"));
        return cells;
    }

    Node environment(const Token& begin) {
        const std::string name = braced(begin);
        const Token opener{source_.substr(begin.begin, at_ - begin.begin), begin.begin};
        const auto found = std::ranges::find(environments, name, &Environment::name);
        if (found == environments.end()) {
            refuse(opener, "unknown environment");
        }
        Node table{.kind = Kind::Table,
                   .text = found->columns.empty() ? replaced(braced(opener), " ", "")
                                                  : std::string(found->columns),
                   .amount = found->gap,
                   .level = found->level};
        if (table.text.empty() || table.text.find_first_not_of("lcr") != std::string::npos) {
            refuse(opener, "the columns of an array are l, c and r");
        }
        do {
            table.parts.push_back(tableRow(found->gap == 0));
        } while (accept("\\\\") && peek().text != "\\end");
        const Token end = peek();
        expect("\\end", opener);
        if (braced(end) != name) {
            refuse(end, fmt::format("this should be \\end{{{}}}", name));
        }
        if (found->opening == 0) {
            return table;
        }
        Node fenced{
            .kind = Kind::Fenced, .type = Class::Inner, .letter = found->opening, .closing = found->closing};
        fenced.parts.push_back(std::move(table));
        return fenced;
    }

    std::string_view source_;
    std::size_t at_;
    int depth_ = 0;
    Alphabet alphabet_ = Alphabet::Usual;
};

} // namespace

Node parsed(std::string_view formula) {
    if (formula.size() < 2) {
        throw Mistake(0, 1, "this $ is never closed; write \\$ for a dollar sign");
    }
    if (formula.size() > limits::formulaLength && codePoints(formula).size() > limits::formulaLength) {
        throw Mistake(0, 1,
                      fmt::format("the formula is longer than the limit of {}",
                                  counted(limits::formulaLength, "character")));
    }
    const std::size_t signs = formula.starts_with("$$") ? 2 : 1;
    return Parser(formula.substr(0, formula.size() - signs), signs).whole();
}

} // namespace frusta::math

#include "code/syntax/tokens.h"

#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace frusta::code {
namespace {

using Kind = Token::Kind;

/// What slides and word processors make of code. An empty replacement is a space.
constexpr std::array<std::pair<std::string_view, std::string_view>, 15> typographic{{{"−", "-"},
                                                                                     {"–", "-"},
                                                                                     {"—", "-"},
                                                                                     {"‐", "-"},
                                                                                     {"×", "*"},
                                                                                     {"“", "\""},
                                                                                     {"”", "\""},
                                                                                     {"‘", "'"},
                                                                                     {"’", "'"},
                                                                                     {"\u00A0", ""},
                                                                                     {"\u202F", ""},
                                                                                     {"\u2009", ""},
                                                                                     {"\u200B", ""},
                                                                                     {"\uFEFF", ""},
                                                                                     {"°", ""}}};

constexpr std::array<std::string_view, 25> longSigns{
    "===", "!==", "...", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "++",
    "--",  "+=",  "-=",  "*=", "/=", "%=", "**", "//", "<<", "?.", "..", "##"};

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
}

class Tokenizer {
public:
    Tokenizer(std::string_view text, Language language) : text_(text), language_(language) {}

    std::vector<Token> run() {
        while (at_ < text_.size()) {
            if (!skipBlank()) {
                readToken();
            }
        }
        tokens_.push_back({Kind::End, "", {at_, at_, line_}, 0, true});
        return std::move(tokens_);
    }

private:
    [[nodiscard]] bool ahead(std::string_view word) const { return text_.substr(at_).starts_with(word); }
    [[nodiscard]] char peek(std::size_t offset = 0) const {
        return at_ + offset < text_.size() ? text_[at_ + offset] : '\0';
    }

    /// The plain sign here, and its length in the text.
    [[nodiscard]] std::pair<std::string_view, std::size_t> sign() const {
        for (const auto& [fancy, plain] : typographic) {
            if (static_cast<unsigned char>(peek()) >= 0x80 && ahead(fancy)) {
                return {plain, fancy.size()};
            }
        }
        return {text_.substr(at_, 1), 1};
    }

    void advanceTo(std::size_t place) {
        for (; at_ < std::min(place, text_.size()); ++at_) {
            if (text_[at_] == '\n' || (text_[at_] == '\r' && peek(1) != '\n')) {
                ++line_;
                lineStart_ = at_ + 1;
            }
        }
    }

    void skipPast(std::string_view closer) {
        advanceTo(std::min(text_.find(closer, at_), text_.size()) + closer.size());
    }

    bool skipBlank() {
        const int line = line_;
        const bool python = language_ == Language::Python;
        if (ahead("\\\n") || ahead("\\\r\n")) {
            skipPast("\n");
            return true;
        }
        if (python ? peek() == '#' : ahead("//")) {
            advanceTo(text_.find_first_of("\r\n", at_));
        } else if (!python && ahead("/*")) {
            advanceTo(at_ + 2);
            skipPast("*/");
            return true;
        } else if (peek() == marginMark) {
            lineStart_ = ++at_;
        } else if (static_cast<unsigned char>(peek()) <= ' ' || sign().first.empty()) {
            advanceTo(at_ + sign().second);
        } else {
            return false;
        }
        startsLine_ = startsLine_ || line_ != line;
        return true;
    }

    void skipText(std::string_view quote) {
        const std::string triple(3, quote[0]);
        if (ahead(triple) && language_ != Language::C && language_ != Language::JavaScript) {
            advanceTo(at_ + 3);
            skipPast(triple);
            return;
        }
        const bool verbatim = language_ == Language::CSharp && at_ > 0 && text_[at_ - 1] == '@';
        advanceTo(at_ + sign().second);
        if (verbatim) {
            skipPast("\"");
            return;
        }
        // A quote that is never closed ends with its line.
        while (at_ < text_.size() && sign().first != quote && (peek() != '\n' || quote == "`")) {
            advanceTo(at_ + (peek() == '\\' ? 2 : sign().second));
        }
        advanceTo(at_ + (peek() == '\n' ? 0 : sign().second));
    }

    /// In JavaScript, a slash where no value stands to be divided starts a regular expression.
    [[nodiscard]] bool startsPattern() const {
        return language_ == Language::JavaScript && peek() == '/' && !tokens_.empty() &&
               tokens_.back().isAnyOf({"=", "(", ",", ":", "[", "!", "&&", "||", "?", "=>", "return"});
    }

    void skipPattern() {
        bool inClass = false;
        for (++at_; at_ < text_.size() && peek() != '\n' && (inClass || peek() != '/');) {
            inClass = peek() == '[' || (inClass && peek() != ']');
            advanceTo(at_ + (peek() == '\\' ? 2 : 1));
        }
        for (at_ += peek() == '/' ? 1 : 0; isLetter(peek());) {
            ++at_;
        }
    }

    void skipNumber() {
        const bool hex = ahead("0x") || ahead("0X");
        for (bool point = false;; ++at_) {
            const bool exponent =
                !hex && (peek() == '-' || peek() == '+') && (text_[at_ - 1] == 'e' || text_[at_ - 1] == 'E');
            // The point of "1..3" or of Kotlin's "1.toFloat()" is no part of the number.
            const bool ownPoint =
                peek() == '.' && !point && peek(1) != '.' && !(isLetter(peek(1)) && isLetter(peek(2)));
            if (!(isDigit(peek()) || isLetter(peek()) || exponent || ownPoint ||
                  (peek() == '\'' && isDigit(peek(1))))) {
                return;
            }
            point = point || ownPoint;
        }
    }

    [[nodiscard]] bool inName() const {
        return isLetter(peek()) || isDigit(peek()) ||
               (static_cast<unsigned char>(peek()) >= 0x80 && sign().second == 1);
    }

    void readToken() {
        Token token{Kind::Sign,
                    sign().first,
                    {at_, at_, line_},
                    static_cast<int>(at_ - lineStart_),
                    std::exchange(startsLine_, false)};
        if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1)))) {
            token.kind = Kind::Number;
            skipNumber();
        } else if (const std::size_t bracket = text_.substr(at_, 19).find('(');
                   language_ == Language::C && ahead("R\"") && bracket != std::string_view::npos) {
            token.kind = Kind::Text;
            skipPast(fmt::format("){}\"", text_.substr(at_ + 2, bracket - 2)));
        } else if (startsPattern()) {
            token.kind = Kind::Text;
            skipPattern();
        } else if (inName() || (language_ == Language::JavaScript && peek() == '#' && isLetter(peek(1)))) {
            token.kind = Kind::Name;
            ++at_;
            while (inName()) {
                ++at_;
            }
        } else if (token.isAnyOf({"\"", "'", "`"})) {
            token.kind = Kind::Text;
            skipText(token.text);
        } else if (const auto found =
                       std::ranges::find_if(longSigns, [this](std::string_view any) { return ahead(any); });
                   found != longSigns.end()) {
            token.text = *found;
            at_ += found->size();
        } else {
            at_ += sign().second;
        }
        token.span.end = at_;
        if (token.kind != Kind::Sign) {
            token.text = text_.substr(token.span.begin, at_ - token.span.begin);
        }
        tokens_.push_back(token);
    }

    std::string_view text_;
    Language language_;
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
    std::size_t lineStart_ = 0;
    int line_ = 1;
    bool startsLine_ = true;
};

} // namespace

bool Token::isAnyOf(std::initializer_list<std::string_view> words) const {
    return kind != Kind::Text && std::ranges::find(words, text) != words.end();
}

int lineBreaksIn(std::string_view text) {
    int count = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        count += text[i] == '\n' || (text[i] == '\r' && !text.substr(i).starts_with("\r\n")) ? 1 : 0;
    }
    return count;
}

std::vector<Token> tokensOf(std::string_view text, Language language) {
    return Tokenizer(text, language).run();
}

Language guessedLanguage(std::string_view text) {
    std::array<int, languageNames.size()> votes{};
    const auto vote = [&votes](Language language, bool wanted, int weight = 1) {
        votes[static_cast<std::size_t>(language)] += wanted ? weight : 0;
    };
    const std::vector<Token> tokens = tokensOf(text, Language::C);
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const Token& next = tokens[i + 1];
        const bool directive = token.is("#") && next.isAnyOf({"include", "define", "if", "ifdef", "ifndef",
                                                              "else", "endif", "pragma"});
        vote(Language::C,
             directive || token.isAnyOf({"::", "GLfloat", "GLdouble", "static_cast", "M_PI", "auto"}), 2);
        vote(Language::C, token.isAnyOf({"float", "double", "int", "void"}) && next.isName());
        vote(Language::Java,
             token.isAnyOf({"final", "Override", "GL2", "GL11", "GLES20", "implements", "toRadians"}) ||
                 (token.isAnyOf({"public", "private"}) && next.isName()) ||
                 (token.is("Matrix") && next.is(".")),
             2);
        vote(Language::Kotlin,
             (token.isAnyOf({"val", "fun"}) && next.isName()) || token.isAnyOf({"toFloat", "FloatArray"}), 5);
        vote(Language::JavaScript,
             token.isAnyOf(
                 {"function", "THREE", "=>", "===", "document", "canvas", "Float32Array", "innerWidth"}) ||
                 (token.isAnyOf({"let", "var"}) && next.isName()) ||
                 (token.isAnyOf({"mat4", "m4"}) && next.is(".")) ||
                 (token.is("const") && next.isName() && tokens[i + 2].is("=")),
             3);
        vote(Language::CSharp,
             (token.is("using") && next.isAnyOf({"System", "OpenTK", "UnityEngine", "Silk", "Microsoft"})) ||
                 token.isAnyOf({"MathHelper", "MathF", "foreach", "CreatePerspectiveFieldOfView", "UnitY",
                                "CreateOrthographicOffCenter", "CreateTranslation"}) ||
                 (token.isAnyOf({"GL", "Matrix4", "Matrix4x4"}) && next.is(".") && tokens[i + 2].isName() &&
                  tokens[i + 2].text[0] <= 'Z' && !tokens[i + 2].text.starts_with("GL_") &&
                  tokens[i + 3].is("(")),
             8);
        vote(Language::JavaScript, token.is("Math") && next.is("."));
        vote(Language::Python,
             (token.is("def") && next.isName()) ||
                 (token.isAnyOf({"self", "np", "math", "glm", "pygame"}) && next.is(".")) ||
                 (token.is("#") && !directive) || (token.is("from") && token.startsLine) || token.is("elif"),
             3);
    }
    const auto most = std::ranges::max_element(votes);
    return *most == 0 ? Language::C : static_cast<Language>(most - votes.begin());
}

bool mentions(std::string_view name, std::initializer_list<std::string_view> parts) {
    const std::string lower = lowercase(name.substr(0, 200));
    return std::ranges::any_of(
        parts, [&lower](std::string_view part) { return lower.find(part) != std::string::npos; });
}

} // namespace frusta::code

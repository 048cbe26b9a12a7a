#pragma once

#include "scene/source.h"

namespace frusta::code {

/// A place in the text: bytes, and the line on which they start.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;
    int line = 0;
};

struct Token {
    enum class Kind { Name, Number, Text, Sign, End };

    Kind kind = Kind::End;
    std::string_view text; ///< Typographic signs are already the plain ones.
    Span span;
    int column = 0;
    bool startsLine = false;

    [[nodiscard]] bool is(std::string_view word) const { return kind != Kind::Text && text == word; }
    [[nodiscard]] bool isName() const { return kind == Kind::Name; }
    [[nodiscard]] bool isAnyOf(std::initializer_list<std::string_view> words) const;
};

/// A blank after which the columns of a line count anew, as they must after a listing's line number.
inline constexpr char marginMark = '\x01';

[[nodiscard]] int lineBreaksIn(std::string_view text);

/// The one tokenizer, for every language. Comments are dropped, and the last token is an End.
/// The tokens point into `text`.
[[nodiscard]] std::vector<Token> tokensOf(std::string_view text, Language language);

/// From the telltale words of each language; C where there are none.
[[nodiscard]] Language guessedLanguage(std::string_view text);

/// Whether `name`, in any case, holds one of `parts`, which are in lower case.
[[nodiscard]] bool mentions(std::string_view name, std::initializer_list<std::string_view> parts);

} // namespace frusta::code

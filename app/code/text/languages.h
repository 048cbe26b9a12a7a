#pragma once

#include "code/syntax/tokens.h"

// Telling which language a text is in, and what to say of one that cannot be read.
namespace frusta::code {

/// For an ending in lower case, with its dot. Guessed for plain text, and nothing for what is no code's.
[[nodiscard]] std::optional<Language> languageOfEnding(std::string_view ending);
/// For the word after a Markdown fence.
[[nodiscard]] std::optional<Language> languageOfFence(std::string_view name);

/// Such as "Rust" for "rs" or "rust"; empty for a word that names no such language.
[[nodiscard]] std::string_view foreignLanguageNamed(std::string_view word);
/// From its telltale phrases; empty if it has none.
[[nodiscard]] std::string_view foreignLanguageOf(std::string_view text);
/// Says that `language` cannot be read, and how to print a matrix in it.
[[nodiscard]] std::string adviceForForeign(std::string_view language);

} // namespace frusta::code

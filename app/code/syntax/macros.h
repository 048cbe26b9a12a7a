#pragma once

#include "code/syntax/tokens.h"

#include <list>
#include <set>

namespace frusta::code {

class Dossier;

struct Preprocessed {
    std::vector<Token> tokens;
    std::set<std::string_view> macros; ///< Those that are defined at the end.
    std::list<std::string> words;      ///< For the tokens that stand nowhere in the text.

    std::string_view keep(std::string word) { return words.emplace_back(std::move(word)); }
};

/// Expands #define as text; an expanded token has the place of the macro's use. A carried header is read at
/// its first #include, and the .c or .cpp files after the main text's #include that led to them. #if and its
/// kin become ordinary if statements where they cannot be decided, or where they test one of the names that
/// the user has `given` a value. Throws a Refusal if the expansion runs away.
[[nodiscard]] Preprocessed preprocessed(const Dossier& dossier, const std::set<std::string_view>& given);

} // namespace frusta::code

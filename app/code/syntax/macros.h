#pragma once

#include "code/syntax/tokens.h"

#include <set>

namespace frusta::code {

struct Preprocessed {
    std::vector<Token> tokens;
    std::set<std::string_view> macros; ///< Those that are defined at the end.
};

/// Expands #define as text; an expanded token has the place of the macro's use. #if and its kin become
/// ordinary if statements where they cannot be decided. Throws a Refusal if the expansion runs away.
[[nodiscard]] Preprocessed preprocessed(const std::vector<Token>& tokens);

} // namespace frusta::code

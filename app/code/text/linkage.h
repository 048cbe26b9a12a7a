#pragma once

#include "code/syntax/tokens.h"

#include <set>

namespace frusta::code {

/// What a linker would see of a C or C++ text: the free functions that it defines for others, and calls.
struct Linkage {
    std::set<std::string, std::less<>> defined;
    std::set<std::string, std::less<>> called;
};

void addLinkage(Linkage& linkage, std::span<const Token> tokens);

} // namespace frusta::code

#pragma once

#include "text/math_tree.h"

#include <stdexcept>

namespace frusta::math {

struct Mistake : std::runtime_error {
    Mistake(std::size_t from, std::size_t to, const std::string& cause)
        : std::runtime_error(cause), begin(from), end(to) {}

    std::size_t begin; ///< Bytes into the formula.
    std::size_t end;
};

/// Reads a formula in the TeX of docs/maths.md, with its dollar signs. Throws a Mistake.
[[nodiscard]] Node parsed(std::string_view formula);

} // namespace frusta::math

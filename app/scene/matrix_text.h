#pragma once

#include "base/geometry.h"

#include <string>

namespace frusta {

/// Four lines, with the columns aligned.
[[nodiscard]] std::string matrixAsText(const dmat4& matrix);

/// A bmatrix environment, for amsmath.
[[nodiscard]] std::string matrixAsLatex(const dmat4& matrix);

} // namespace frusta

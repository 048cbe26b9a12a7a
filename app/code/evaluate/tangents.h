#pragma once

#include "code/evaluate/notebook.h"

namespace frusta::code {

/// Notes an angle in the wrong unit on its way to `tan`, where it is most likely half a field of view.
void checkTangent(Value& angle, Notebook& notebook);
/// The same for a matrix that the program has worked out by itself. Gives the remark, if there is one.
[[nodiscard]] std::optional<std::size_t> checkLens(const dmat4& matrix, int line, Notebook& notebook);

} // namespace frusta::code

#pragma once

#include "base/files.h"

namespace frusta {

/// The scene file that a PNG, SVG or PDF figure carries, also after another program has saved the figure.
/// Throws an Error that names the file.
[[nodiscard]] std::string textInFigure(const Path& file);

} // namespace frusta

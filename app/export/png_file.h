#pragma once

#include "base/files.h"
#include "gl/painter.h"

namespace frusta {

/// Paints `figure` into a PNG file, which appears whole or not at all.
void writePng(const Figure& figure, Painter& painter, const Path& path);

} // namespace frusta

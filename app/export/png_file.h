#pragma once

#include "base/files.h"
#include "export/pixels.h"

namespace frusta {

/// `carried` is the block of carried_scene.h, or empty.
void writePng(WholeFile& file, const Figure& figure, const Rasteriser& rasterise, const std::string& carried);

[[nodiscard]] std::string pngOf(const Figure& figure, const Rasteriser& rasterise);

} // namespace frusta

#pragma once

#include "export/pixels.h"
#include "text/typefaces.h"

#include <cairo.h>

namespace frusta {

struct CairoJob {
    const Typefaces& typefaces;
    const Rasteriser& rasterise;
    Progress& progress;
    bool textAsOutlines;
    double unitsPerPixel = 1;
};

/// Paints with flat fills and strokes, each figure on a page of its own. All have one size.
void paintWithCairo(cairo_surface_t* surface, std::span<const Figure> pages, const CairoJob& job);

} // namespace frusta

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
};

/// Paints `figure` with flat fills and strokes, one unit of the surface to the pixel.
void paintWithCairo(cairo_surface_t* surface, const Figure& figure, const CairoJob& job);

} // namespace frusta

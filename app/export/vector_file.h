#pragma once

#include "export/pixels.h"
#include "text/typefaces.h"

namespace frusta {

struct VectorJob {
    const Figure& figure;
    const Typefaces& typefaces;
    const Rasteriser& rasterise; ///< Called only for what stays pixels.
    Progress& progress;
    std::string carried; ///< The block of carried_scene.h, or empty.
};

/// Paths alone: text is drawn as outlines, and repeated as the description.
[[nodiscard]] std::string svgOf(const VectorJob& job);

/// One point to the pixel, with the fonts embedded.
[[nodiscard]] std::string pdfOf(const VectorJob& job);

struct PagesJob {
    std::span<const Figure> pages; ///< All of one size.
    dvec2 points;                  ///< The size of the paper, which they fill.
    const Typefaces& typefaces;
    const Rasteriser& rasterise;
    Progress& progress;
};

[[nodiscard]] std::string pdfOfPages(const PagesJob& job);

} // namespace frusta

#pragma once

#include "diagnose/survey.h"
#include "figure/figure.h"
#include "text/typefaces.h"

namespace frusta {

struct FigureOptions {
    /// Scales text and lines. Nothing makes them grow with the size, so that 4K looks like 1080p.
    std::optional<double> scale;
    std::optional<Theme> theme; ///< In place of the scene's.
    double leastText = 0;       ///< Pixels. Cards that only smaller text would fit are left out, with a note.
    bool bare = false;          ///< Objects only.
    bool transparent = false;
    bool separators = true;   ///< The lines between cells.
    std::string_view litView; ///< Observers of this view highlight the geometry of its argument `litKey`.
    std::string_view litKey;
    Rect covered; ///< By the window's controls; labels keep off it.
};

/// What is behind everything.
[[nodiscard]] Color paperOf(const Scene& scene, const FigureOptions& options);

[[nodiscard]] Figure figureOf(const Scene& scene, const Survey& survey, const FigureOptions& options,
                              const Typefaces& typefaces);

} // namespace frusta

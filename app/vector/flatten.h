#pragma once

#include "base/progress.h"
#include "figure/figure.h"
#include "vector/polygon.h"

namespace frusta::vector {

/// An area of one colour, for a non-zero fill. Opaque ones do not overlap.
struct Region {
    Color color;
    std::vector<Points> loops;
};

struct Lines {
    Color color;
    double width;
    bool roundEnds;
    std::vector<Points> paths;
};

/// What is left to be painted as pixels, and why.
struct Raster {
    Layer layer;
    std::string reason;
};

using Piece = std::variant<Region, Lines, Raster>;

/// An object with more triangles than this is painted as pixels; so are all, where they have more together.
inline constexpr std::size_t mostVectorTriangles = 250'000;

/// A layer as flat pieces to paint in order, with all that is hidden taken out.
[[nodiscard]] std::vector<Piece> flattened(const Layer& layer, const Rect& viewport, const Rect& visible,
                                           const Progress& progress);

} // namespace frusta::vector

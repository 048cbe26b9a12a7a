#pragma once

#include "figure/compose.h"
#include <functional>

namespace frusta::test {

struct Image {
    ivec2 size{0};
    std::vector<Color> pixels; ///< Rows from the top.

    /// From the bottom left, as OpenGL counts.
    [[nodiscard]] Color at(dvec2 pixel) const;
    [[nodiscard]] std::size_t count(const std::function<bool(Color)>& wanted) const;
    /// The mean place of the wanted pixels.
    [[nodiscard]] dvec2 middleOf(const std::function<bool(Color)>& wanted) const;
};

/// The largest difference in one channel.
int difference(Color a, Color b);
/// The share of pixels that differ by more than `tolerance`.
double differingShare(const Image& a, const Image& b, int tolerance);
/// How many pixels differ by more than that, along with all their neighbours: a wrong face, and not an edge.
std::size_t differingPatches(const Image& a, const Image& b, int tolerance);
/// Intersection over union of the pixels that are more opaque than not.
double silhouetteOverlap(const Image& a, const Image& b);

/// Each four pixels averaged into one.
Image halved(const Image& image);

Image readPng(const Path& path);
Figure figureFor(const Scene& scene, ivec2 size, const FigureOptions& options = {});
Image painted(const Figure& figure, int tileSize = 2048);

inline Image rendered(const Scene& scene, ivec2 size, const FigureOptions& options = {}) {
    return painted(figureFor(scene, size, options));
}

} // namespace frusta::test

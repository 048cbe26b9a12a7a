#pragma once

#include "text/face.h"
#include "text/set_text.h"

#include <map>
#include <tuple>

namespace frusta {

/// A texture of glyphs, each rasterised at its exact size and at its place within a pixel. It needs the same
/// OpenGL context for all of its life.
class GlyphAtlas {
public:
    /// Coverage alone in the red channel, or as the alpha of white, a little heavier for the small text of
    /// panels.
    enum class Texels { Red, White };

    GlyphAtlas(int side, Texels texels);
    GlyphAtlas(const GlyphAtlas&) = delete;
    GlyphAtlas& operator=(const GlyphAtlas&) = delete;
    ~GlyphAtlas();

    struct Image {
        Rect texels;   ///< Its top row comes first.
        dvec2 topLeft; ///< Whole pixels, with y upwards.
    };

    /// A glyph of text that has `size` pixels to the em, with its pen at `pen`. Nothing if the atlas is full.
    /// It may leave the texture bound.
    [[nodiscard]] std::optional<Image> imageOf(const Glyph& glyph, double size, dvec2 pen);
    void clear();

    /// OpenGL's name for it.
    [[nodiscard]] unsigned texture() const { return texture_; }

private:
    /// Face, glyph, size, and the pen's place within its pixel.
    using Key = std::tuple<const Face*, unsigned, double, int, int>;

    void upload(const GlyphImage& image, const Rect& place) const;

    int side_;
    Texels texels_;
    unsigned texture_ = 0;
    std::map<Key, Image> images_;
    Rect shelf_; ///< The atlas fills in rows; this is the used part of the last.
};

/// The pixels of a rule in text that starts at `start`, as a low and a high corner. A level one that stands
/// free, such as a fraction's, is given whole rows, so that it is sharp.
[[nodiscard]] std::pair<dvec2, dvec2> pixelsOfRule(const Rule& rule, double size, dvec2 start);

} // namespace frusta

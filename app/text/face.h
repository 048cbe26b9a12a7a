#pragma once

#include "base/geometry.h"

#include <memory>
#include <string_view>
#include <unordered_map>
#include <vector>

struct hb_font_t;
struct FT_FaceRec_; // NOLINT(readability-identifier-naming): FreeType's name.

namespace frusta {

/// An OpenType or TrueType file in memory.
struct FontFile {
    std::string_view bytes;
    int index = 0;                ///< Which font of a collection, as FreeType counts.
    std::shared_ptr<void> keeper; ///< Keeps the bytes; nothing for an embedded file.
};

/// A FreeType face of its own, which keeps its file. Throws an Error if that cannot be read.
[[nodiscard]] std::shared_ptr<FT_FaceRec_> openedByFreeType(const FontFile& file);

/// The box around a glyph's outline, in ems from the pen.
struct GlyphBox {
    dvec2 low{0};
    dvec2 high{0};
};

/// A glyph's coverage, in rows from the top.
struct GlyphImage {
    ivec2 size{0};
    ivec2 topLeft{0}; ///< From the pen, with y upwards.
    std::vector<std::uint8_t> coverage;
};

/// One font. Its lengths are ems and unhinted, so that a layout scales exactly.
class Face {
public:
    explicit Face(FontFile file);

    [[nodiscard]] const FontFile& file() const { return file_; }
    [[nodiscard]] hb_font_t* font() const { return font_.get(); }
    /// From the units that HarfBuzz gives for `font`.
    [[nodiscard]] double ems(int units) const { return units / unitsPerEm_; }

    /// 0 for a letter that it lacks.
    [[nodiscard]] unsigned glyphOf(char32_t letter) const;
    [[nodiscard]] double advance(unsigned glyph) const;
    [[nodiscard]] GlyphBox ink(unsigned glyph) const;
    /// From its descender to its ascender.
    [[nodiscard]] double height() const;

    /// At `size` pixels to the em, with the pen `shift` of a pixel to the right and up.
    [[nodiscard]] GlyphImage image(unsigned glyph, double size, dvec2 shift) const;

private:
    FontFile file_;
    std::shared_ptr<hb_font_t> font_;
    double unitsPerEm_;
    mutable std::unordered_map<unsigned, GlyphBox> inks_;
    mutable std::shared_ptr<FT_FaceRec_> outlines_; ///< Opened for the first image.
};

} // namespace frusta

#include "text/face.h"

#include "base/error.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <hb.h>

#include <cmath>

namespace frusta {

std::shared_ptr<FT_FaceRec_> openedByFreeType(const FontFile& file) {
    FT_Library started = nullptr;
    if (FT_Init_FreeType(&started) != 0) {
        throw Error("FreeType cannot start.");
    }
    const std::shared_ptr<FT_LibraryRec_> library(started, FT_Done_FreeType);
    FT_Face face = nullptr;
    if (FT_New_Memory_Face(started, reinterpret_cast<const FT_Byte*>(file.bytes.data()),
                           static_cast<FT_Long>(file.bytes.size()), file.index, &face) != 0) {
        throw Error("a font cannot be read.");
    }
    return {face, [library, keeper = file.keeper](FT_Face opened) { FT_Done_Face(opened); }};
}

Face::Face(FontFile file) : file_(std::move(file)) {
    hb_blob_t* blob = hb_blob_create(file_.bytes.data(), static_cast<unsigned>(file_.bytes.size()),
                                     HB_MEMORY_MODE_READONLY, nullptr, nullptr);
    // The upper half of the index counts the named instances of a variable font, from 1.
    const auto index = static_cast<unsigned>(file_.index);
    hb_face_t* face = hb_face_create(blob, index & 0xFFFF);
    font_.reset(hb_font_create(face), hb_font_destroy);
    if (index >> 16 != 0) {
        hb_font_set_var_named_instance(font(), (index >> 16) - 1);
    }
    unitsPerEm_ = hb_face_get_upem(face);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
}

unsigned Face::glyphOf(char32_t letter) const {
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(font(), letter, &glyph) != 0 ? glyph : 0;
}

double Face::advance(unsigned glyph) const {
    return ems(hb_font_get_glyph_h_advance(font(), glyph));
}

GlyphBox Face::ink(unsigned glyph) const {
    const auto [entry, isNew] = inks_.try_emplace(glyph);
    if (hb_glyph_extents_t box{}; isNew && hb_font_get_glyph_extents(font(), glyph, &box) != 0) {
        entry->second = {{ems(box.x_bearing), ems(box.y_bearing + box.height)},
                         {ems(box.x_bearing + box.width), ems(box.y_bearing)}};
    }
    return entry->second;
}

double Face::height() const {
    hb_font_extents_t extents{};
    hb_font_get_h_extents(font(), &extents);
    return ems(extents.ascender - extents.descender);
}

GlyphImage Face::image(unsigned glyph, double size, dvec2 shift) const {
    constexpr double subpixels = 64; // FreeType's unit.
    if (!outlines_) {
        outlines_ = openedByFreeType(file_);
    }
    FT_Face face = outlines_.get();
    FT_Vector offset{std::lround(shift.x * subpixels), std::lround(shift.y * subpixels)};
    FT_Set_Transform(face, nullptr, &offset);
    // Unhinted, so that the letters have the shapes that they have in a PDF.
    if (FT_Set_Char_Size(face, 0, std::lround(size * subpixels), 72, 72) != 0 ||
        FT_Load_Glyph(face, glyph, FT_LOAD_RENDER | FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) != 0) {
        return {};
    }
    const FT_GlyphSlotRec& slot = *face->glyph;
    GlyphImage image{.size = ivec2(slot.bitmap.width, slot.bitmap.rows),
                     .topLeft = {slot.bitmap_left, slot.bitmap_top}};
    for (std::ptrdiff_t row = 0; row < image.size.y; ++row) {
        const unsigned char* start = slot.bitmap.buffer + row * slot.bitmap.pitch;
        image.coverage.insert(image.coverage.end(), start, start + image.size.x);
    }
    return image;
}

} // namespace frusta

#include "text/math_font.h"

#include "base/text.h"

#include <algorithm>
#include <span>

namespace frusta::math {

MathFont::MathFont(const Face& face, Level level) : face_(face), level_(level) {
    if (level > Level::Text) {
        scale_ =
            hb_ot_math_get_constant(face.font(), level == Level::Script
                                                     ? HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN
                                                     : HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN) /
            100.0;
    }
}

double MathFont::operator[](hb_ot_math_constant_t constant) const {
    return lengthOf(hb_ot_math_get_constant(face_.font(), constant));
}

Piece MathFont::glyph(unsigned index, char32_t letter) const {
    Piece piece;
    piece.add(Glyph{.face = &face_, .index = index, .size = scale_, .text = utf8Of(letter)});
    piece.extent.width = face_.advance(index) * scale_;
    piece.italic = lengthOf(hb_ot_math_get_glyph_italics_correction(face_.font(), index));
    piece.accentAt = lengthOf(hb_ot_math_get_glyph_top_accent_attachment(face_.font(), index));
    return piece;
}

Piece MathFont::symbol(char32_t letter) const {
    if (level_ <= Level::Text) {
        return glyph(face_.glyphOf(letter), letter);
    }
    // Scripts have sturdier forms, and a prime has one that is made to be raised.
    const std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> buffer(hb_buffer_create(),
                                                                            hb_buffer_destroy);
    const hb_codepoint_t code = letter;
    hb_buffer_add_codepoints(buffer.get(), &code, 1, 0, 1);
    hb_buffer_set_direction(buffer.get(), HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer.get(), HB_SCRIPT_MATH);
    const hb_feature_t forScripts{HB_TAG('s', 's', 't', 'y'), level_ == Level::Script ? 1U : 2U, 0,
                                  HB_FEATURE_GLOBAL_END};
    hb_shape(face_.font(), buffer.get(), &forScripts, 1);
    unsigned count = 0;
    const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
    return glyph(count == 1 ? glyphs[0].codepoint : face_.glyphOf(letter), letter);
}

std::optional<Piece> MathFont::assembled(char32_t letter, double length, hb_direction_t direction) const {
    std::array<hb_ot_math_glyph_part_t, 8> kinds{};
    auto count = static_cast<unsigned>(kinds.size());
    hb_ot_math_get_glyph_assembly(face_.font(), face_.glyphOf(letter), direction, 0, &count, kinds.data(),
                                  nullptr);
    if (count == 0) {
        return std::nullopt;
    }
    const double leastOverlap = lengthOf(hb_ot_math_get_min_connector_overlap(face_.font(), direction));
    constexpr std::size_t mostRepeats = 2000;
    std::vector<hb_ot_math_glyph_part_t> parts;
    double reach = 0;
    for (std::size_t repeats = 0; repeats < mostRepeats && (reach < length || parts.size() < 2); ++repeats) {
        parts.clear();
        reach = leastOverlap;
        for (const hb_ot_math_glyph_part_t& part : std::span(kinds).first(count)) {
            const std::size_t times = (part.flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER) != 0 ? repeats : 1;
            parts.insert(parts.end(), times, part);
            reach += static_cast<double>(times) * (lengthOf(part.full_advance) - leastOverlap);
        }
    }
    const double overlap =
        leastOverlap + std::max(reach - length, 0.0) / static_cast<double>(parts.size() - 1);
    const bool upwards = HB_DIRECTION_IS_VERTICAL(direction);
    Piece whole;
    double along = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) {
            const int connector =
                std::min(parts[i - 1].end_connector_length, parts[i].start_connector_length);
            along += lengthOf(parts[i - 1].full_advance) - std::min(overlap, lengthOf(connector));
        }
        whole.add(glyph(parts[i].glyph, letter), upwards ? dvec2(0, along) : dvec2(along, 0));
        whole.glyphs.back().text.resize(i == 0 ? whole.glyphs.back().text.size() : 0);
    }
    return whole;
}

Piece MathFont::stretched(char32_t letter, double length, hb_direction_t direction) const {
    std::array<hb_ot_math_glyph_variant_t, 16> variants{};
    auto count = static_cast<unsigned>(variants.size());
    unsigned index = face_.glyphOf(letter);
    hb_ot_math_get_glyph_variants(face_.font(), index, direction, 0, &count, variants.data());
    bool reaches = false;
    for (unsigned i = 0; i < count && !reaches; ++i) {
        index = variants[i].glyph;
        reaches = lengthOf(variants[i].advance) >= length;
    }
    if (auto whole = reaches ? std::nullopt : assembled(letter, length, direction)) {
        return std::move(*whole);
    }
    Piece piece = glyph(index, letter);
    if (HB_DIRECTION_IS_HORIZONTAL(direction)) {
        const GlyphBox ink = face_.ink(index);
        piece.glyphs[0].at.x = -ink.low.x * scale_;
        piece.extent.width = (ink.high.x - ink.low.x) * scale_;
    }
    return piece;
}

Piece MathFont::onAxis(const Piece& piece) const {
    Piece moved;
    moved.add(piece, {0, (*this)[HB_OT_MATH_CONSTANT_AXIS_HEIGHT] -
                             (piece.extent.ascent - piece.extent.descent) / 2});
    moved.italic = piece.italic;
    return moved;
}

} // namespace frusta::math

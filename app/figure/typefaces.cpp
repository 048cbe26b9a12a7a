#include "figure/typefaces.h"

#include "base/error.h"
#include "base/resources.h"
#include "base/text.h"

#include <ft2build.h>
#include FT_ADVANCES_H
#include FT_FREETYPE_H

#include <algorithm>
#include <cmath>
#include <map>

namespace frusta {
namespace {

constexpr std::array<Font, 3> allFonts{Font::Regular, Font::Bold, Font::Mono};
/// FreeType counts in 64ths of a pixel.
constexpr double subpixels = 64;

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

} // namespace

std::string_view fontFile(Font font) {
    constexpr std::array<std::string_view, 3> names{"fonts/regular", "fonts/bold", "fonts/mono"};
    return resource(names[static_cast<std::size_t>(font)]);
}

struct Typefaces::Faces {
    struct Glyph {
        FT_Face face;
        FT_UInt index;
        double advance; ///< In ems.
    };

    std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library{nullptr, FT_Done_FreeType};
    std::array<FT_Face, 3> byFont{};
    std::map<std::pair<Font, char32_t>, Glyph> known;

    /// Borrows from another font a character that `font` lacks.
    const Glyph& glyph(Font font, char32_t character) {
        character = character < ' ' ? ' ' : character;
        const auto [entry, isNew] = known.try_emplace({font, character});
        if (isNew) {
            FT_Face face = byFont[static_cast<std::size_t>(font)];
            for (FT_Face other : byFont) {
                if (FT_Get_Char_Index(face, character) == 0 && FT_Get_Char_Index(other, character) != 0) {
                    face = other;
                }
            }
            const FT_UInt index = FT_Get_Char_Index(face, character);
            FT_Fixed units = 0;
            FT_Get_Advance(face, index, FT_LOAD_NO_SCALE, &units);
            entry->second = {face, index, static_cast<double>(units) / face->units_per_EM};
        }
        return entry->second;
    }
};

Typefaces::Typefaces() : faces_(std::make_unique<Faces>()) {
    FT_Library library = nullptr;
    if (FT_Init_FreeType(&library) != 0) {
        throw Error("FreeType cannot start.");
    }
    faces_->library.reset(library);
    for (const Font font : allFonts) {
        const std::string_view file = fontFile(font);
        if (FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(file.data()),
                               static_cast<FT_Long>(file.size()), 0,
                               &faces_->byFont[static_cast<std::size_t>(font)]) != 0) {
            throw Error("a font that was built into the program cannot be read.");
        }
    }
}

Typefaces::~Typefaces() = default;

double Typefaces::advance(char32_t character, const TextStyle& style) const {
    return faces_->glyph(style.font, character).advance * style.size;
}

double Typefaces::width(std::string_view text, const TextStyle& style) const {
    double sum = 0;
    for (const char32_t character : codePoints(text)) {
        sum += advance(character, style);
    }
    return sum;
}

Extent Typefaces::extent(std::string_view text, const TextStyle& style) const {
    return {width(text, style), capHeight(style), 0.2 * style.size};
}

std::string Typefaces::fitted(std::string_view text, const TextStyle& style, double room) const {
    if (width(text, style) <= room) {
        return std::string(text);
    }
    room -= advance(U'…', style);
    std::size_t kept = 0;
    for (const char32_t character : codePoints(text)) {
        room -= advance(character, style);
        if (room < 0) {
            break;
        }
        do {
            ++kept;
        } while (kept < text.size() && continuesCharacter(text[kept]));
    }
    return kept == 0 ? "" : std::string(text.substr(0, kept)) + "…";
}

std::string_view Typefaces::firstWord(std::string_view text, const TextStyle& style, double room) const {
    std::size_t end = 0;
    while (end < text.size() && text[end] != ' ' && text[end] != '\n') {
        std::size_t next = end + 1;
        while (next < text.size() && continuesCharacter(text[next])) {
            ++next;
        }
        room -= width(text.substr(end, next - end), style);
        if (room < 0 && end > 0) {
            break;
        }
        end = next;
    }
    return text.substr(0, end);
}

std::vector<std::string> Typefaces::wrapped(std::string_view text, const TextStyle& style,
                                            double room) const {
    std::vector<std::string> lines;
    double used = 0;
    bool fresh = false;
    while (!text.empty()) {
        const std::string_view word = firstWord(text, style, room);
        text.remove_prefix(word.size());
        const bool breaks = text.starts_with('\n');
        text.remove_prefix(breaks || text.starts_with(' ') ? 1 : 0);
        used += advance(' ', style) + width(word, style);
        if (lines.empty() || fresh || used > room) {
            lines.emplace_back(word);
            used = width(word, style);
        } else {
            lines.back().append(" ").append(word);
        }
        fresh = breaks;
    }
    return lines;
}

std::pair<Font, unsigned> Typefaces::glyphOf(char32_t character, Font font) const {
    const Faces::Glyph& glyph = faces_->glyph(font, character);
    return {static_cast<Font>(std::ranges::find(faces_->byFont, glyph.face) - faces_->byFont.begin()),
            glyph.index};
}

GlyphImage Typefaces::image(char32_t character, const TextStyle& style, double shift) const {
    const Faces::Glyph& glyph = faces_->glyph(style.font, character);
    FT_Vector offset{std::lround(shift * subpixels), 0};
    FT_Set_Transform(glyph.face, nullptr, &offset);
    // Unhinted, so that the letters have the shapes that they have in a PDF.
    if (FT_Set_Char_Size(glyph.face, 0, std::lround(style.size * subpixels), 72, 72) != 0 ||
        FT_Load_Glyph(glyph.face, glyph.index, FT_LOAD_RENDER | FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) !=
            0) {
        return {};
    }
    const FT_GlyphSlotRec& slot = *glyph.face->glyph;
    GlyphImage image{.size = ivec2(slot.bitmap.width, slot.bitmap.rows),
                     .topLeft = {slot.bitmap_left, slot.bitmap_top}};
    for (std::ptrdiff_t row = 0; row < image.size.y; ++row) {
        const unsigned char* start = slot.bitmap.buffer + row * slot.bitmap.pitch;
        image.coverage.insert(image.coverage.end(), start, start + image.size.x);
    }
    return image;
}

} // namespace frusta

#pragma once

#include "figure/marks.h"

#include <memory>
#include <vector>

namespace frusta {

/// The embedded file of a font.
[[nodiscard]] std::string_view fontFile(Font font);

/// A character's coverage, in rows from the top.
struct GlyphImage {
    ivec2 size{0};
    ivec2 topLeft{0}; ///< From the pen, with y upwards.
    std::vector<std::uint8_t> coverage;
};

/// The box of a line of text, in pixels from the left end of its baseline.
struct Extent {
    double width = 0;
    double ascent = 0;  ///< Up to the top of what is drawn.
    double descent = 0; ///< Down to the bottom of what is drawn.
};

/// Measures and rasterises the embedded fonts. Widths are unhinted, so a layout scales exactly.
class Typefaces {
public:
    Typefaces();
    Typefaces(const Typefaces&) = delete;
    Typefaces& operator=(const Typefaces&) = delete;
    ~Typefaces();

    [[nodiscard]] double advance(char32_t character, const TextStyle& style) const;
    [[nodiscard]] double width(std::string_view text, const TextStyle& style) const;
    [[nodiscard]] Extent extent(std::string_view text, const TextStyle& style) const;
    /// The height of a capital letter.
    [[nodiscard]] static double capHeight(const TextStyle& style) { return 0.73 * style.size; }

    /// `text`, cut short with an ellipsis if it is wider than `room`.
    [[nodiscard]] std::string fitted(std::string_view text, const TextStyle& style, double room) const;
    /// `text` broken at spaces and new lines into lines no wider than `room`.
    [[nodiscard]] std::vector<std::string> wrapped(std::string_view text, const TextStyle& style,
                                                   double room) const;

    /// The font that draws the character, which is another where `font` lacks it, and its glyph there.
    [[nodiscard]] std::pair<Font, unsigned> glyphOf(char32_t character, Font font) const;

    /// With the pen `shift` of a pixel to the right.
    [[nodiscard]] GlyphImage image(char32_t character, const TextStyle& style, double shift) const;

private:
    struct Faces;

    /// Up to a space or a new line, or as much of that as fits.
    [[nodiscard]] std::string_view firstWord(std::string_view text, const TextStyle& style,
                                             double room) const;

    std::unique_ptr<Faces> faces_;
};

} // namespace frusta

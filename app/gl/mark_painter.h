#pragma once

#include "figure/typefaces.h"
#include "gl/handles.h"

#include <map>
#include <tuple>

namespace frusta::gl {

/// Draws the flat part of a panel, with glyphs rasterised at their exact size.
class MarkPainter {
public:
    explicit MarkPainter(const Typefaces& typefaces);

    /// Into the bound framebuffer, which holds `area` of the figure.
    void paint(std::span<const Mark> marks, const Rect& area);

private:
    struct Vertex {
        glm::vec2 pixel;
        glm::vec2 local;
        Color color;
        glm::vec3 box;
    };

    struct AtlasEntry {
        Rect place;
        ivec2 topLeft;
    };

    /// Font, size, character, and the pen's place within its pixel.
    using GlyphKey = std::tuple<Font, double, char32_t, int>;

    void addBox(dvec2 center, dvec2 along, dvec2 half, double radius, Color color);
    void addText(const TextMark& text, dvec2 start);
    const AtlasEntry& glyph(char32_t character, const TextStyle& style, int phase);
    void flush();

    const Typefaces& typefaces_;
    Program program_;
    VertexArray vertexArray_;
    Buffer buffer_;
    Texture atlas_;
    std::map<GlyphKey, AtlasEntry> glyphs_;
    Rect shelf_; ///< The atlas fills in rows; this is the used part of the last.
    std::vector<Vertex> vertices_;
};

} // namespace frusta::gl

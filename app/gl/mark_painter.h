#pragma once

#include "figure/marks.h"
#include "gl/glyph_atlas.h"
#include "gl/handles.h"
#include "text/typefaces.h"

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

    void addBox(dvec2 center, dvec2 along, dvec2 half, double radius, Color color);
    void addText(const TextMark& text, dvec2 start);
    void flush();

    const Typefaces& typefaces_;
    Program program_;
    VertexArray vertexArray_;
    Buffer buffer_;
    GlyphAtlas atlas_{2048, GlyphAtlas::Texels::Red};
    std::vector<Vertex> vertices_;
};

} // namespace frusta::gl

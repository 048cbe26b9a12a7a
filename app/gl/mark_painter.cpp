#include "gl/mark_painter.h"

#include "base/overloaded.h"

#include <cmath>
#include <cstddef>

namespace frusta::gl {
namespace {

constexpr std::array<dvec2, 6> quadCorners{{{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}};

} // namespace

MarkPainter::MarkPainter(const Typefaces& typefaces)
    : typefaces_(typefaces), program_({"mark.vert", "mark.frag"}) {
    glBindVertexArray(vertexArray_.name());
    glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
    setAttribute(0, 2, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, pixel));
    setAttribute(1, 2, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, local));
    setAttribute(2, 4, GL_UNSIGNED_BYTE, sizeof(Vertex), offsetof(Vertex, color));
    setAttribute(3, 3, GL_FLOAT, sizeof(Vertex), offsetof(Vertex, box));
}

void MarkPainter::addBox(dvec2 center, dvec2 along, dvec2 half, double radius, Color color) {
    for (const dvec2 corner : quadCorners) {
        const dvec2 local = (corner * 2.0 - 1.0) * (half + 1.0);
        vertices_.push_back({center + along * local.x + dvec2(-along.y, along.x) * local.y, local, color,
                             glm::vec3(half, radius)});
    }
}

void MarkPainter::addText(const TextMark& text, dvec2 start) {
    start.y = std::floor(start.y + 0.5);
    const double size = text.style.size;
    const std::shared_ptr<const SetText> set = typefaces_.set(text.text, text.style);
    for (const Glyph& glyph : set->glyphs) {
        auto image = atlas_.imageOf(glyph, size, start + glyph.at * size);
        if (!image) {
            flush();
            atlas_.clear();
            image = atlas_.imageOf(glyph, size, start + glyph.at * size);
        }
        for (const dvec2 corner : quadCorners) {
            const dvec2 offset = corner * dvec2(image->texels.size);
            vertices_.push_back({image->topLeft + dvec2(offset.x, -offset.y),
                                 dvec2(image->texels.origin) + offset,
                                 glyph.wrong ? mistakeColor : text.style.color, glm::vec3(-1)});
        }
    }
    for (const Rule& rule : set->rules) {
        const auto [low, high] = pixelsOfRule(rule, size, start);
        addBox((low + high) / 2.0, {1, 0}, (high - low) / 2.0, 0,
               rule.wrong ? mistakeColor : text.style.color);
    }
}

void MarkPainter::flush() {
    upload(buffer_, GL_ARRAY_BUFFER, vertices_, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(vertices_.size()));
    vertices_.clear();
}

void MarkPainter::paint(std::span<const Mark> marks, const Rect& area) {
    const dvec2 origin(area.origin);
    glEnable(GL_BLEND);
    program_.use();
    program_.set("targetSize", dvec2(area.size));
    glBindVertexArray(vertexArray_.name());
    glBindTexture(GL_TEXTURE_2D, atlas_.texture());
    for (const Mark& mark : marks) {
        match(
            mark,
            [&](const LineMark& line) {
                const dvec2 along(unitOr(dvec3(line.to - line.from, 0), {1, 0, 0}));
                const dvec2 half = dvec2(glm::distance(line.from, line.to) + line.width, line.width) / 2.0;
                addBox((line.from + line.to) / 2.0 - origin, along, half, half.y, line.color);
            },
            [&](const BoxMark& box) {
                addBox((box.low + box.high) / 2.0 - origin, {1, 0}, (box.high - box.low) / 2.0,
                       box.cornerRadius, box.color);
            },
            [&](const HeadMark& head) {
                addBox((head.tip + head.base) / 2.0 - origin,
                       unitOr(dvec3(head.base - head.tip, 0), {1, 0, 0}),
                       {glm::distance(head.tip, head.base) / 2, head.halfWidth}, -2, head.color);
            },
            [&](const TextMark& text) { addText(text, text.start - origin); });
    }
    flush();
}

} // namespace frusta::gl

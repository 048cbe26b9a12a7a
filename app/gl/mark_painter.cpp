#include "gl/mark_painter.h"

#include "base/overloaded.h"
#include "base/text.h"

#include <cmath>
#include <cstddef>

namespace frusta::gl {
namespace {

constexpr int atlasSize = 2048;
constexpr int phases = 4;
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
    allocate(atlas_, ivec2(atlasSize), GL_R8, GL_RED);
}

void MarkPainter::addBox(dvec2 center, dvec2 along, dvec2 half, double radius, Color color) {
    for (const dvec2 corner : quadCorners) {
        const dvec2 local = (corner * 2.0 - 1.0) * (half + 1.0);
        vertices_.push_back({center + along * local.x + dvec2(-along.y, along.x) * local.y, local, color,
                             glm::vec3(half, radius)});
    }
}

const MarkPainter::AtlasEntry& MarkPainter::glyph(char32_t character, const TextStyle& style, int phase) {
    const GlyphKey key{style.font, style.size, character, phase};
    if (const auto found = glyphs_.find(key); found != glyphs_.end()) {
        return found->second;
    }
    const GlyphImage image = typefaces_.image(character, style, static_cast<double>(phase) / phases);
    const ivec2 size = glm::min(image.size, atlasSize);
    if (shelf_.size.x + size.x > atlasSize) {
        shelf_ = {{0, shelf_.end().y}, {0, 0}};
    }
    if (shelf_.origin.y + size.y > atlasSize) {
        flush();
        glyphs_.clear();
        shelf_ = {};
    }
    const Rect place{{shelf_.size.x, shelf_.origin.y}, size};
    shelf_.size = {shelf_.size.x + size.x, std::max(shelf_.size.y, size.y)};
    if (!place.empty()) {
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, image.size.x);
        glTexSubImage2D(GL_TEXTURE_2D, 0, place.origin.x, place.origin.y, size.x, size.y, GL_RED,
                        GL_UNSIGNED_BYTE, image.coverage.data());
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    }
    return glyphs_[key] = {place, image.topLeft};
}

void MarkPainter::addText(const TextMark& text, dvec2 start) {
    dvec2 pen(start.x, std::floor(start.y + 0.5));
    for (const char32_t character : codePoints(text.text)) {
        const double whole = std::floor(pen.x);
        const AtlasEntry& entry = glyph(character, text.style, static_cast<int>((pen.x - whole) * phases));
        for (const dvec2 corner : quadCorners) {
            const dvec2 offset = corner * dvec2(entry.place.size);
            vertices_.push_back({dvec2(whole, pen.y) + dvec2(entry.topLeft) + dvec2(offset.x, -offset.y),
                                 dvec2(entry.place.origin) + offset, text.style.color, glm::vec3(-1)});
        }
        pen.x += typefaces_.advance(character, text.style);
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
    glBindTexture(GL_TEXTURE_2D, atlas_.name());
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

#include "gl/glyph_atlas.h"

#include <glad/gl.h>

#include <algorithm>
#include <cmath>

namespace frusta {

GlyphAtlas::GlyphAtlas(int side, Texels texels) : side_(side), texels_(texels) {
    const bool red = texels == Texels::Red;
    glGenTextures(1, &texture_);
    glBindTexture(GL_TEXTURE_2D, texture_);
    glTexImage2D(GL_TEXTURE_2D, 0, red ? GL_R8 : GL_RGBA8, side, side, 0, red ? GL_RED : GL_RGBA,
                 GL_UNSIGNED_BYTE, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

GlyphAtlas::~GlyphAtlas() {
    glDeleteTextures(1, &texture_);
}

void GlyphAtlas::clear() {
    images_.clear();
    shelf_ = {};
}

void GlyphAtlas::upload(const GlyphImage& image, const Rect& place) const {
    const bool red = texels_ == Texels::Red;
    std::vector<Color> white(red ? 0 : image.coverage.size());
    for (std::size_t i = 0; i < white.size(); ++i) {
        white[i] = faded(rgb(0xffffff), std::pow(image.coverage[i] / 255.0, 0.8));
    }
    glBindTexture(GL_TEXTURE_2D, texture_);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, image.size.x);
    glTexSubImage2D(GL_TEXTURE_2D, 0, place.origin.x, place.origin.y, place.size.x, place.size.y,
                    red ? GL_RED : GL_RGBA, GL_UNSIGNED_BYTE,
                    red ? static_cast<const void*>(image.coverage.data()) : white.data());
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

std::optional<GlyphAtlas::Image> GlyphAtlas::imageOf(const Glyph& glyph, double size, dvec2 pen) {
    constexpr double phases = 4;
    pen = glm::round(pen * phases) / phases;
    const dvec2 whole = glm::floor(pen);
    const ivec2 phase((pen - whole) * phases);
    const Key key{glyph.face, glyph.index, size * glyph.size, phase.x, phase.y};
    auto found = images_.find(key);
    if (found == images_.end()) {
        const GlyphImage image = glyph.face->image(glyph.index, size * glyph.size, pen - whole);
        const ivec2 room = glm::min(image.size, side_);
        if (shelf_.size.x + room.x > side_) {
            shelf_ = {{0, shelf_.end().y}, {0, 0}};
        }
        if (shelf_.origin.y + room.y > side_) {
            return std::nullopt;
        }
        const Rect place{{shelf_.size.x, shelf_.origin.y}, room};
        shelf_.size = {shelf_.size.x + room.x, std::max(shelf_.size.y, room.y)};
        if (!place.empty()) {
            upload(image, place);
        }
        found = images_.emplace(key, Image{place, image.topLeft}).first;
    }
    return Image{found->second.texels, whole + found->second.topLeft};
}

std::pair<dvec2, dvec2> pixelsOfRule(const Rule& rule, double size, dvec2 start) {
    dvec2 low = start + rule.low * size;
    dvec2 high = start + rule.high * size;
    if (!rule.joined) {
        const double rows = std::max(std::round(high.y - low.y), 1.0);
        low.y = std::round((low.y + high.y - rows) / 2);
        high.y = low.y + rows;
    }
    return {low, high};
}

} // namespace frusta

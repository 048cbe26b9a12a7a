#include "text/set_text.h"

#include "text/face.h"

#include <algorithm>

namespace frusta {

void SetText::add(const SetText& other, dvec2 at, double scale) {
    for (Glyph glyph : other.glyphs) {
        glyph.at = at + glyph.at * scale;
        glyph.size *= scale;
        glyphs.push_back(std::move(glyph));
    }
    for (Rule rule : other.rules) {
        rule.low = at + rule.low * scale;
        rule.high = at + rule.high * scale;
        rules.push_back(rule);
    }
    extent = {std::max(extent.width, at.x + other.extent.width * scale),
              std::max(extent.ascent, at.y + other.extent.ascent * scale),
              std::max(extent.descent, other.extent.descent * scale - at.y)};
    missing += other.missing;
}

void SetText::add(Glyph glyph) {
    const GlyphBox ink = glyph.face->ink(glyph.index);
    extent.ascent = std::max(extent.ascent, glyph.at.y + ink.high.y * glyph.size);
    extent.descent = std::max(extent.descent, -glyph.at.y - ink.low.y * glyph.size);
    glyphs.push_back(std::move(glyph));
}

void SetText::add(const Rule& rule) {
    extent = {std::max(extent.width, rule.high.x), std::max(extent.ascent, rule.high.y),
              std::max(extent.descent, -rule.low.y)};
    rules.push_back(rule);
}

} // namespace frusta

#include "ui/lettering.h"

#include "text/letters.h"
#include "ui/gui.h"
#include "ui/skin.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace frusta::ui {
namespace {

constexpr int atlasSide = 1024;

/// From y upwards to Dear ImGui's y downwards.
ImVec2 onScreen(dvec2 pixel) {
    return {static_cast<float>(pixel.x), static_cast<float>(-pixel.y)};
}

ImVec2 inAtlas(ivec2 texel) {
    return {static_cast<float>(texel.x) / atlasSide, static_cast<float>(texel.y) / atlasSide};
}

} // namespace

Lettering& Lettering::current() {
    return Gui::current().lettering();
}

bool Lettering::isNeededFor(std::string_view words, const ImFont* font, Markup markup) {
    if (markup == Markup::Math && words.find('$') != std::string_view::npos) {
        return true;
    }
    const auto isBeyond = [font](const Letter& letter) {
        return letter.code > 0x7F &&
               (letter.code > 0xFFFF || isInvisible(letter.code) ||
                font->FindGlyphNoFallback(static_cast<ImWchar>(letter.code)) == nullptr);
    };
    return std::ranges::any_of(words, [](char byte) { return (byte & 0x80) != 0; }) &&
           std::ranges::any_of(lettersOf(words, false), isBeyond);
}

TextStyle Lettering::styleOf(const ImFont* font, Color color, Markup markup) const {
    TextStyle style{.color = color, .math = markup == Markup::Math};
    for (const Font any : {Font::Bold, Font::Mono}) {
        style.font = font->ConfigData->Name[0] == initialOf(any) ? any : style.font;
    }
    style.size = font->FontSize / typefaces_.face(style.font).height();
    return style;
}

Paragraph Lettering::paragraph(std::string_view words, const ImFont* font, Markup markup, float room) const {
    const TextStyle style = styleOf(font, {}, markup);
    return paragraphOf(words, style, room, typefaces_,
                       {font->Ascent / style.size, (font->FontSize - font->Ascent) / style.size});
}

void Lettering::draw(std::string_view line, const TextStyle& style, ImVec2 start) {
    if (!atlas_) {
        atlas_.emplace(atlasSide, GlyphAtlas::Texels::White);
    }
    const dvec2 origin = glm::round(dvec2(start.x, -start.y));
    const std::shared_ptr<const SetText> set = typefaces_.set(line, style);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto inSight = [&list, reach = static_cast<float>(4 * style.size)](ImVec2 pen) {
        return pen.x + reach > list.GetClipRectMin().x && pen.x - reach < list.GetClipRectMax().x &&
               pen.y + reach > list.GetClipRectMin().y && pen.y - reach < list.GetClipRectMax().y;
    };
    list.PushTextureID(texture());
    for (const Glyph& glyph : set->glyphs) {
        const dvec2 pen = origin + glyph.at * style.size;
        if (!inSight(onScreen(pen))) {
            continue;
        }
        const auto image = atlas_->imageOf(glyph, style.size, pen);
        full_ = full_ || !image;
        if (image && !image->texels.empty()) {
            list.PrimReserve(6, 4);
            list.PrimRectUV(onScreen(image->topLeft),
                            onScreen(image->topLeft + dvec2(image->texels.size) * dvec2(1, -1)),
                            inAtlas(image->texels.origin), inAtlas(image->texels.end()),
                            packed(glyph.wrong ? mistakeColor : style.color));
        }
    }
    list.PopTextureID();
    for (const Rule& rule : set->rules) {
        const auto [low, high] = pixelsOfRule(rule, style.size, origin);
        const dvec2 corner = glm::max(glm::round(high), glm::round(low) + 1.0);
        list.AddRectFilled(onScreen({std::round(low.x), corner.y}), onScreen({corner.x, std::round(low.y)}),
                           packed(rule.wrong ? mistakeColor : style.color));
    }
}

void Lettering::draw(const Paragraph& paragraph, const TextStyle& style, ImVec2 topLeft) {
    for (const Paragraph::Line& line : paragraph.lines) {
        draw(line.text, style, onScreen(dvec2(topLeft.x, -topLeft.y) + line.start));
    }
}

bool Lettering::makeRoom() {
    if (full_) {
        atlas_->clear();
    }
    return std::exchange(full_, false);
}

ImTextureID Lettering::texture() const {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui keeps a texture's name in a pointer.
    return reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(atlas_ ? atlas_->texture() : 0));
}

} // namespace frusta::ui

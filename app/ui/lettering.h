#pragma once

#include "gl/glyph_atlas.h"
#include "text/paragraph.h"

#include <imgui.h>

namespace frusta::ui {

/// Whether `$...$` in some words is mathematics.
enum class Markup { None, Math };

/// Sets and draws the text that Dear ImGui cannot: formulas, and letters that its fonts lack or that need
/// shaping.
class Lettering {
public:
    /// That of the current Dear ImGui context.
    [[nodiscard]] static Lettering& current();
    [[nodiscard]] static bool isNeededFor(std::string_view words, const ImFont* font,
                                          Markup markup = Markup::None);

    [[nodiscard]] const Typefaces& typefaces() const { return typefaces_; }
    /// The style that matches one of the skin's fonts.
    [[nodiscard]] TextStyle styleOf(const ImFont* font, Color color = {}, Markup markup = Markup::None) const;
    /// With lines as far apart as `font` has them.
    [[nodiscard]] Paragraph paragraph(std::string_view words, const ImFont* font, Markup markup,
                                      float room) const;

    /// Into the current window. `start` is the left end of the baseline.
    void draw(std::string_view line, const TextStyle& style, ImVec2 start);
    void draw(const Paragraph& paragraph, const TextStyle& style, ImVec2 topLeft);

    /// Call between frames. Returns whether the texture was full and has been started afresh.
    bool makeRoom();
    /// Null until something has been drawn.
    [[nodiscard]] ImTextureID texture() const;

private:
    Typefaces typefaces_;
    std::optional<GlyphAtlas> atlas_;
    bool full_ = false;
};

} // namespace frusta::ui

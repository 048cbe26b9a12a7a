#include "ui/widgets/widgets.h"

#include "text/letters.h"

#include <algorithm>
#include <imgui_internal.h>

// The widgets that only show text. Dear ImGui draws what it can, and the Lettering the rest.
namespace frusta::ui {
namespace {

ImVec2 wholeSizeOf(const Paragraph& paragraph) {
    const glm::vec2 size = glm::ceil(paragraph.size - 1e-6);
    return {size.x, size.y};
}

/// Dear ImGui breaks a line after any full stop, even in the middle of a number.
bool needsLettering(std::string_view text, ImFont* font, Markup markup, float room) {
    const auto isDecimalPoint = [](char c, char next) { return c == '.' && next >= '0' && next <= '9'; };
    return Lettering::isNeededFor(text, font, markup) ||
           (room < FLT_MAX && std::ranges::adjacent_find(text, isDecimalPoint) != text.end() &&
            font->CalcTextSizeA(font->FontSize, FLT_MAX, 0, text.data(), text.data() + text.size()).x > room);
}

} // namespace

ImVec2 sizeOf(std::string_view text, ImFont* font, Markup markup, float room) {
    if (needsLettering(text, font, markup, room)) {
        return wholeSizeOf(Lettering::current().paragraph(text, font, markup, room));
    }
    return text.empty() ? ImVec2(0, font->FontSize)
                        : font->CalcTextSizeA(font->FontSize, FLT_MAX, room < FLT_MAX ? room : 0, text.data(),
                                              text.data() + text.size());
}

void drawText(std::string_view text, ImFont* font, Color color, ImVec2 position, ImVec2 anchor, Markup markup,
              float room) {
    const ImVec2 size = sizeOf(text, font, markup, room);
    const ImVec2 start(std::floor(position.x - size.x * anchor.x),
                       std::floor(position.y - size.y * anchor.y));
    if (needsLettering(text, font, markup, room)) {
        Lettering& lettering = Lettering::current();
        lettering.draw(lettering.paragraph(text, font, markup, room), lettering.styleOf(font, color, markup),
                       start);
    } else if (!text.empty()) {
        ImGui::GetWindowDrawList()->AddText(font, font->FontSize, start, packed(color), text.data(),
                                            text.data() + text.size(), room < FLT_MAX ? room : 0);
    }
}

void text(std::string_view words, ImFont* font, Color color, Markup markup) {
    const ImGuiWindowTempData& layout = ImGui::GetCurrentWindow()->DC;
    const float room =
        layout.TextWrapPos < 0 ? FLT_MAX : ImGui::CalcWrapWidthForPos(layout.CursorPos, layout.TextWrapPos);
    if (needsLettering(words, font, markup, room)) {
        const ImVec2 drop(0, layout.CurrLineTextBaseOffset);
        drawText(words, font, color, layout.CursorPos + drop, {0, 0}, markup, room);
        ImGui::Dummy(sizeOf(words, font, markup, room) + drop);
        return;
    }
    ImGui::PushFont(font);
    ImGui::PushStyleColor(ImGuiCol_Text, packed(color));
    ImGui::TextUnformatted(std::string(words).c_str());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

void paragraph(std::string_view words, ImFont* font, Color color, Markup markup) {
    ImGui::PushTextWrapPos(0);
    text(words, font, color, markup);
    ImGui::PopTextWrapPos();
}

void passage(std::string_view words, ImFont* font, Color color) {
    for (const std::string& line : words.empty() ? std::vector<std::string>() : linesOf(words)) {
        paragraph(line, font, color, Markup::Math);
    }
}

} // namespace frusta::ui

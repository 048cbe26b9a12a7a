#include "ui/widgets/text_input.h"

#include "base/text.h"
#include "text/letters.h"
#include "ui/gui.h"
#include "ui/widgets/widgets.h"

#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include <algorithm>

namespace frusta::ui {
namespace {

/// In pixels, as drawText places them.
std::vector<LetterCluster> clustersOf(std::string_view line, ImFont* font) {
    std::vector<LetterCluster> clusters;
    if (Lettering::isNeededFor(line, font)) {
        const TextStyle style = Lettering::current().styleOf(font);
        clusters = Lettering::current().typefaces().set(line, style)->clusters;
        for (LetterCluster& cluster : clusters) {
            cluster.from *= style.size;
            cluster.to *= style.size;
        }
        return clusters;
    }
    for (const Letter& letter : lettersOf(line, false)) {
        const double from = clusters.empty() ? 0 : clusters.back().to;
        clusters.push_back(
            {letter.begin, letter.end, from, from + font->GetCharAdvance(static_cast<ImWchar>(letter.code))});
    }
    return clusters;
}

/// A caret follows the letter before it.
float offsetOfCaret(std::string_view line, ImFont* font, std::size_t caret) {
    for (const LetterCluster& cluster : clustersOf(line, font)) {
        if (caret == 0 ? cluster.begin == 0 : cluster.begin < caret && caret <= cluster.end) {
            const double share =
                static_cast<double>(caret - cluster.begin) / static_cast<double>(cluster.end - cluster.begin);
            return static_cast<float>(std::lerp(cluster.from, cluster.to, share));
        }
    }
    return 0;
}

std::size_t startOfLine(std::string_view text, std::size_t place) {
    return text.substr(0, place).rfind('\n') + 1;
}

std::string_view lineFrom(std::string_view text, std::size_t start) {
    return text.substr(start, text.find('\n', start) - start);
}

} // namespace

std::size_t caretNear(std::string_view line, ImFont* font, float x) {
    std::pair<double, std::size_t> nearest(infinity, 0);
    for (const LetterCluster& cluster : clustersOf(line, font)) {
        nearest = std::min(
            {nearest, {std::abs(cluster.from - x), cluster.begin}, {std::abs(cluster.to - x), cluster.end}});
    }
    return nearest.second;
}

std::optional<Editing> Editing::of(ImGuiID field, std::string_view text, ImFont* font) {
    return ImGui::GetActiveID() == field && ImGui::GetInputTextState(field) != nullptr
               ? std::optional(Editing(field, text, font))
               : std::nullopt;
}

std::size_t Editing::byteOfLetter(int letter) const {
    std::size_t byte = 0;
    for (; letter > 0 && byte < text_.size(); --letter) {
        byte += firstCodePoint(text_.substr(byte)).second;
    }
    return byte;
}

void Editing::followMouse(ImVec2 origin) {
    ImGuiInputTextState& state = *ImGui::GetInputTextState(field_);
    const bool clicked = ImGui::IsMouseClicked(0);
    if (state.SelectedAllMouseLock || ImGui::IsMouseDoubleClicked(0) ||
        !(clicked || ImGui::IsMouseDragging(0, 1))) {
        return;
    }
    const ImVec2 mouse = ImGui::GetMousePos() - origin;
    std::size_t start = 0;
    for (auto row = static_cast<int>(mouse.y / font_->FontSize);
         row > 0 && text_.find('\n', start) != std::string_view::npos; --row) {
        start = text_.find('\n', start) + 1;
    }
    const std::size_t caret = start + caretNear(lineFrom(text_, start), font_, mouse.x);
    state.Stb.cursor = state.Stb.select_end = static_cast<int>(codePoints(text_.substr(0, caret)).size());
    state.Stb.select_start = clicked && !ImGui::GetIO().KeyShift ? state.Stb.cursor : state.Stb.select_start;
}

float Editing::caretOffset() const {
    const std::size_t caret = byteOfLetter(ImGui::GetInputTextState(field_)->Stb.cursor);
    const std::size_t start = startOfLine(text_, caret);
    return offsetOfCaret(lineFrom(text_, start), font_, caret - start);
}

void Editing::draw(ImVec2 origin, const Palette& palette) const {
    const ImGuiInputTextState& state = *ImGui::GetInputTextState(field_);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto topOf = [&](std::size_t place) {
        return origin.y +
               static_cast<float>(std::ranges::count(text_.substr(0, place), '\n')) * font_->FontSize;
    };
    const auto fill = [&](double from, double to, float top, Color color) {
        list.AddRectFilled(
            {origin.x + static_cast<float>(std::round(std::min(from, to))), top},
            {origin.x + static_cast<float>(std::round(std::max(from, to))), top + font_->FontSize},
            packed(color));
    };
    const std::size_t first = byteOfLetter(std::min(state.Stb.select_start, state.Stb.select_end));
    const std::size_t last = byteOfLetter(std::max(state.Stb.select_start, state.Stb.select_end));
    float top = topOf(first);
    for (std::size_t start = startOfLine(text_, first); first < last && start < last;
         top += font_->FontSize) {
        const std::string_view line = lineFrom(text_, start);
        const bool inSight = top + font_->FontSize > list.GetClipRectMin().y && top < list.GetClipRectMax().y;
        for (const LetterCluster& cluster : clustersOf(inSight ? line : "", font_)) {
            if (start + cluster.end > first && start + cluster.begin < last) {
                fill(cluster.from, cluster.to, top, faded(palette.accent, 0.3));
            }
        }
        start += line.size() + 1;
    }
    fill(caretOffset(), caretOffset() + 1, topOf(byteOfLetter(state.Stb.cursor)), palette.ink);
}

bool lineInput(Context& ui, const char* label, std::string& text, ImGuiInputTextFlags flags,
               const char* hint) {
    ImFont* font = ui.skin.regular;
    const ImGuiID id = ImGui::GetID(label);
    StandInLetters& standIns = Gui::current().standIns();
    // What is being typed may not have been handed back yet.
    const ImGuiInputTextState* typed = ImGui::GetActiveID() == id ? ImGui::GetInputTextState(id) : nullptr;
    const bool lettered =
        Lettering::isNeededFor(typed != nullptr && typed->TextAIsValid ? typed->TextA.Data : text, font) ||
        (typed != nullptr &&
         std::ranges::any_of(ui.input.characters, [](char32_t letter) { return letter > 0x17F; }));
    ImGui::PushStyleColor(ImGuiCol_Text, lettered ? 0U : packed(ui.palette.ink));
    ImGui::PushStyleColor(ImGuiCol_TextSelectedBg,
                          lettered ? 0U : ImGui::GetColorU32(ImGuiCol_TextSelectedBg));
    std::string narrow = standIns.narrowed(text);
    const std::string before = narrow;
    const bool changed = ImGui::InputTextWithHint(label, hint, &narrow, flags);
    ImGui::PopStyleColor(2);
    text = narrow == before ? text : standIns.widened(narrow);
    if (!lettered) {
        return changed;
    }
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    const float room = ImGui::GetItemRectSize().x - 2 * padding.x;
    ImVec2 origin = ImGui::GetItemRectMin() + padding;
    float& scroll = *ImGui::GetStateStorage()->GetFloatRef(id);
    ImGui::PushClipRect(ImGui::GetItemRectMin() + ImVec2(2, 0), ImGui::GetItemRectMax() - ImVec2(2, 0), true);
    if (auto editing = Editing::of(id, text, font)) {
        editing->followMouse(origin - ImVec2(scroll, 0));
        scroll =
            std::round(std::max(std::min(std::clamp(scroll, editing->caretOffset() - std::max(room, 0.0F),
                                                    editing->caretOffset()),
                                         sizeOf(text, font).x - room),
                                0.0F));
        origin.x -= scroll;
        editing->draw(origin, ui.palette);
    }
    if (Lettering::isNeededFor(text, font)) {
        // On one line and on the field's own baseline, however tall its letters.
        Lettering::current().draw(text, Lettering::current().styleOf(font, ui.palette.ink),
                                  origin + ImVec2(0, font->Ascent));
    } else {
        drawText(text, font, ui.palette.ink, origin);
    }
    ImGui::PopClipRect();
    return changed;
}

} // namespace frusta::ui

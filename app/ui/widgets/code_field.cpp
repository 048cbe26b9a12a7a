#include "ui/widgets/code_field.h"

#include "ui/gui.h"
#include "ui/widgets/findings_list.h"
#include "ui/widgets/text_input.h"
#include "ui/widgets/widgets.h"

#include <imgui_stdlib.h>

#include <algorithm>

namespace frusta::ui {
namespace {

constexpr float hangingIndent = 16;

/// How many bytes of `text` fit into `width`.
std::size_t bytesWithin(std::string_view text, ImFont* font, float width) {
    const char* rest = text.data();
    font->CalcTextSizeA(font->FontSize, width, 0, text.data(), text.data() + text.size(), &rest);
    const auto bytes = static_cast<std::size_t>(rest - text.data());
    if (!Lettering::isNeededFor(text.substr(0, bytes), font)) {
        return bytes;
    }
    constexpr std::string_view ellipsis = "…";
    const Lettering& lettering = Lettering::current();
    const std::string fitted =
        lettering.typefaces().fitted(text.substr(0, bytes), lettering.styleOf(font), width);
    return fitted == text.substr(0, bytes) ? bytes
                                           : std::max(fitted.size(), ellipsis.size()) - ellipsis.size();
}

int placeCaret(ImGuiInputTextCallbackData* data) {
    if (const auto& caret = *static_cast<const std::optional<int>*>(data->UserData)) {
        data->CursorPos = data->SelectionStart = data->SelectionEnd = std::min(*caret, data->BufTextLen);
    }
    return 0;
}

} // namespace

std::vector<CodeField::Row> CodeField::rowsOf(std::string_view text, ImFont* font, float width) {
    std::vector<Row> rows;
    int line = 1;
    for (std::size_t at = 0; at <= text.size(); ++at, ++line) {
        const std::size_t end = std::min(text.find('\n', at), text.size());
        for (bool continues = false; !continues || at < end; continues = true) {
            const std::string_view rest = text.substr(at, end - at);
            std::size_t length = bytesWithin(rest, font, width);
            if (const std::size_t gap = rest.substr(0, length).find_last_of(" ,(");
                length < rest.size() && gap != std::string_view::npos && gap > length / 2) {
                length = gap + 1;
            }
            length = length == 0 ? rest.size() : length;
            rows.push_back({at, at + length, line, continues});
            at += length;
        }
    }
    return rows;
}

void CodeField::drawRows(Context& ui, std::string_view text, const std::vector<Row>& rows,
                         const std::map<int, Severity>& marked, ImVec2 origin) const {
    const float pitch = ui.skin.mono->FontSize;
    const auto first = static_cast<std::size_t>(std::max(ImGui::GetScrollY() / pitch - 1, 0.0F));
    const std::size_t last =
        std::min(rows.size(), first + static_cast<std::size_t>(ImGui::GetWindowHeight() / pitch) + 3);
    for (std::size_t i = first; i < last; ++i) {
        const Row& row = rows[i];
        const ImVec2 start = origin + ImVec2(0, static_cast<float>(i) * pitch);
        const auto mark = marked.find(row.line);
        const Color color = mark != marked.end() ? colorOf(mark->second, ui.palette) : ui.palette.faint;
        if (mark != marked.end()) {
            const ImVec2 left(ImGui::GetWindowPos().x, start.y);
            ImGui::GetWindowDrawList()->AddRectFilled(left, left + ImVec2(ImGui::GetWindowWidth(), pitch),
                                                      packed(faded(color, row.line == shown_ ? 0.36 : 0.14)));
        }
        if (!row.continues) {
            drawText(std::to_string(row.line), ui.skin.mono, color,
                     start - ImVec2(ImGui::GetStyle().FramePadding.x + ui.px(2), 0), {1, 0});
        }
        if (!typing_ || lettered_) {
            drawText(text.substr(row.begin, row.end - row.begin), ui.skin.mono, ui.palette.ink,
                     start + ImVec2(row.continues ? ui.px(hangingIndent) : 0, 0));
        }
    }
}

bool CodeField::field(Context& ui, std::string& text, ImVec2 size) {
    ImGui::PushFont(ui.skin.mono);
    ImGui::PushStyleColor(ImGuiCol_FrameBg, 0U);
    ImGui::PushStyleColor(ImGuiCol_Text, typing_ && !lettered_ ? packed(ui.palette.ink) : 0U);
    ImGui::PushStyleColor(ImGuiCol_TextSelectedBg,
                          lettered_ ? 0U : ImGui::GetColorU32(ImGuiCol_TextSelectedBg));
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 0);
    const ImGuiID id = ImGui::GetID("##code");
    if (typing_ && ui.chord == Chord{key::escape}) {
        endTyping(); // The field itself would take back all that was typed.
    }
    beginTextStop(ui, id);
    StandInLetters& standIns = Gui::current().standIns();
    std::string narrow = standIns.narrowed(text);
    std::optional<int> caret;
    if (caret_) {
        caret = static_cast<int>(standIns.narrowed(text.substr(0, static_cast<std::size_t>(*caret_))).size());
    }
    if (ImGui::InputTextMultiline("##code", &narrow, size, ImGuiInputTextFlags_CallbackAlways, placeCaret,
                                  &caret)) {
        text = standIns.widened(narrow);
        ui.holdGestureUntil = ui.now + 1;
    }
    const bool active = ImGui::IsItemActive();
    endTextStop(ui, id, Focus::Kind::Paragraph);
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(3);
    ImGui::PopFont();
    return active;
}

void CodeField::draw(Context& ui, std::string& text, const std::map<int, Severity>& marked, float height) {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, packed(ui.palette.paper));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {1, 1});
    ImGui::BeginChild("text", {0, height}, true, typing_ ? ImGuiWindowFlags_HorizontalScrollbar : 0);
    ImGui::PopStyleVar();
    ImFont* font = ui.skin.mono;
    const float pitch = font->FontSize;
    const auto lines = static_cast<int>(std::ranges::count(text, '\n')) + 1;
    const float gutter = sizeOf(std::to_string(std::max(lines, 10)), font).x + ui.px(8);
    const float width =
        ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize - gutter - ui.px(hangingIndent + 8);
    const std::vector<Row> wrapped = rowsOf(text, font, std::max(width, ui.px(60)));
    const std::vector<Row> plain = typing_ ? rowsOf(text, font, FLT_MAX) : std::vector<Row>();
    lettered_ = typing_ && Lettering::isNeededFor(text, font);
    ImGui::SetCursorPosX(gutter);
    const ImVec2 origin = ImGui::GetCursorScreenPos() + ImGui::GetStyle().FramePadding;
    drawRows(ui, text, typing_ ? plain : wrapped, marked, origin);

    const auto rowAt = [&](float y) {
        return wrapped[std::min(static_cast<std::size_t>(std::max(y / pitch, 0.0F)), wrapped.size() - 1)];
    };
    const auto topOf = [&](int line) {
        return pitch *
               static_cast<float>(std::ranges::lower_bound(wrapped, line, {}, &Row::line) - wrapped.begin());
    };
    const ImVec2 mouse = ImGui::GetMousePos() - origin;
    float caretX = 0;
    if (!typing_ && ImGui::IsMouseClicked(0) && ImGui::IsWindowHovered(ImGuiHoveredFlags_ChildWindows)) {
        const Row row = rowAt(mouse.y);
        const float x = mouse.x - (row.continues ? ui.px(hangingIndent) : 0);
        const bool below = mouse.y > pitch * static_cast<float>(wrapped.size());
        const std::size_t caret =
            below ? row.end
                  : row.begin +
                        caretNear(std::string_view(text).substr(row.begin, row.end - row.begin), font, x);
        const std::size_t lineStart = rowAt(topOf(row.line) + 1).begin;
        caret_ = static_cast<int>(caret);
        caretX = sizeOf(std::string_view(text).substr(lineStart, caret - lineStart), font).x;
    }
    // The field is as large as its text, so that it scrolls together with the numbers.
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const bool typing = field(ui, text,
                              {std::max(room.x, sizeOf(text, font).x + ui.px(60)),
                               std::max(room.y, static_cast<float>(wrapped.size() + 2) * pitch)});
    if (auto editing = lettered_ ? Editing::of(ImGui::GetID("##code"), text, font) : std::nullopt) {
        if (!caret_) {
            editing->followMouse(origin);
        }
        editing->draw(origin, ui.palette);
    }
    // The line that was clicked, or else the first in sight, stays where it is while the others unwrap.
    if (typing && !typing_) {
        const float anchor = caret_ ? mouse.y : ImGui::GetScrollY();
        const float row = std::min(std::floor(anchor / pitch), static_cast<float>(wrapped.size() - 1));
        ImGui::SetScrollY(ImGui::GetScrollY() - pitch * (row - static_cast<float>(rowAt(anchor).line - 1)));
        ImGui::SetScrollX(caretX > width ? caretX - width / 2 : 0);
    } else if (!typing) {
        ImGui::SetScrollX(0);
        if (wanted_ > 0 || typing_) {
            ImGui::SetScrollY(wanted_ > 0 ? topOf(wanted_) - height / 3
                                          : topOf(static_cast<int>(ImGui::GetScrollY() / pitch) + 1));
        }
    }
    if (typing != typing_ || wanted_ > 0) {
        ui.wakeBy(ui.now);
    }
    caret_ = typing && ImGui::IsMouseDown(0) ? caret_ : std::nullopt;
    shown_ = typing ? 0 : shown_;
    wanted_ = 0;
    typing_ = typing;
    ImGui::EndChild();
    ImGui::PopStyleColor();
    describe(ui, "text");
}

} // namespace frusta::ui

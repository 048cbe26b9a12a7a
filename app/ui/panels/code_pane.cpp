#include "ui/panels/code_pane.h"

#include "base/text.h"
#include "code/reader.h"
#include "code/write/rewriting.h"
#include "ui/gui.h"
#include "ui/widgets/findings_list.h"
#include "ui/widgets/splitter.h"
#include "ui/widgets/widgets.h"

#include <imgui_stdlib.h>

#include <algorithm>
#include <map>

namespace frusta::ui {

namespace {

/// Says where the picture is not the code's own.
void caveats(Context& ui, const Source& source) {
    if (!source.reading) {
        return;
    }
    const auto strays = [&views = source.reading->views](const View& view) {
        const auto read = views.find(view.name);
        return read != views.end() &&
               (view.camera != read->second.camera || view.projection != read->second.projection);
    };
    if (std::ranges::any_of(ui.draft.views, strays)) {
        paragraph("The views have been changed, and the code has not: what follows judges the views. The "
                  "Edit menu copies their calls.",
                  ui.skin.small, ui.palette.highlight);
        describe(ui, "strayed");
    }
    if (source.reading->standsIn) {
        paragraph("A cube stands in for what the code draws.", ui.skin.small, ui.palette.muted);
        describe(ui, "stand-in");
    }
}

} // namespace

void CodePane::header(Context& ui, Source& source) {
    heading(ui, "Code");
    alignRight(ui.px(116) + buttonWidth(ui, "Close") + ImGui::GetStyle().ItemSpacing.x);
    const Language shown =
        source.language == Language::Guessed && source.reading ? source.reading->language : source.language;
    if (const auto picked = dropDown(ui, languageNames, static_cast<std::size_t>(shown), ui.px(116),
                                     "The language decides how whole numbers divide.")) {
        source.language = static_cast<Language>(*picked);
    }
    ImGui::SameLine();
    if (button(ui, "Close", "Keep the views, and drop the code.")) {
        ui.action = [&editor = ui.editor] { editor.change([](Scene& scene) { scene.source.reset(); }); };
    }
}

void CodePane::editor(Context& ui, Source& source, float height) {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, packed(ui.palette.paper));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {1, 1});
    ImGui::BeginChild("text", {0, height}, true, ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::PopStyleVar();
    const float pitch = ui.skin.mono->FontSize;
    const ImVec2 top = ImGui::GetCursorScreenPos() + ImVec2(0, ImGui::GetStyle().FramePadding.y);
    const auto lines = static_cast<int>(std::ranges::count(source.text, '\n')) + 1;
    const float gutter = sizeOf(std::to_string(std::max(lines, 10)), ui.skin.mono).x + ui.px(8);
    std::map<int, Severity> marked{{source.reading ? 0 : refusedLine_, Severity::Error}};
    for (const auto& [view, finding] : allFindings(ui.survey)) {
        marked.try_emplace(finding->line, finding->severity);
    }
    const int first = static_cast<int>(ImGui::GetScrollY() / pitch);
    for (int line = std::max(first, 1); line <= std::min(lines, first + static_cast<int>(height / pitch) + 2);
         ++line) {
        const ImVec2 start = top + ImVec2(0, static_cast<float>(line - 1) * pitch);
        const auto mark = marked.find(line);
        const Color color = mark != marked.end() ? colorOf(mark->second, ui.palette) : ui.palette.faint;
        if (mark != marked.end()) {
            ImGui::GetWindowDrawList()->AddRectFilled(
                start, start + ImVec2(ImGui::GetScrollX() + ImGui::GetWindowWidth(), pitch),
                packed(faded(color, 0.14)));
        }
        drawText(std::to_string(line), ui.skin.mono, color, start + ImVec2(gutter - ui.px(2), 0), {1, 0});
    }
    // The field is as large as its text, so that it scrolls together with the numbers.
    ImGui::SetCursorPosX(gutter);
    const ImVec2 room = ImGui::GetContentRegionAvail();
    ImGui::PushFont(ui.skin.mono);
    ImGui::PushStyleColor(ImGuiCol_FrameBg, 0U);
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 0);
    const ImVec2 size(std::max(room.x, sizeOf(source.text, ui.skin.mono).x + ui.px(60)),
                      std::max(room.y, static_cast<float>(lines + 2) * pitch));
    const ImGuiID id = ImGui::GetID("##code");
    if (typing_ && ui.chord == Chord{key::escape}) {
        endTyping(); // The field itself would take back all that was typed.
    }
    beginTextStop(ui, id);
    if (ImGui::InputTextMultiline("##code", &source.text, size)) {
        ui.holdGestureUntil = ui.now + 1;
    }
    typing_ = ImGui::IsItemActive();
    endTextStop(ui, id, Focus::Kind::Paragraph);
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    ImGui::PopFont();
    ImGui::EndChild();
    describe(ui, "text");
}

void CodePane::openNames(Context& ui, Source& source) {
    const std::shared_ptr<const Reading> reading = source.reading;
    if (!reading || reading->openNames.empty()) {
        return;
    }
    const Scope scope(ui, "open");
    heading(ui, "Left open by the code");
    for (const OpenName& open : reading->openNames) {
        std::string value = open.value;
        if (textField(ui, open.name, value, ui.px(110), "A number, x,y,z, true or false.")) {
            source = code::withDefine(source, open.name, value);
        }
        ImGui::SameLine();
        paragraph(fmt::format("{}  (line {}{})", open.name, open.line, open.defined ? "" : ", assumed"),
                  ui.skin.small, open.defined ? ui.palette.ink : ui.palette.highlight);
    }
    rule(ui);
}

void CodePane::reread(Context& ui) {
    Source& source = *ui.draft.source;
    const Source& before = *ui.editor.scene().source;
    if ((source == before && source.reading) || source == refused_) {
        return;
    }
    try {
        code::reread(ui.draft);
    } catch (const code::Refusal& refusal) {
        // A bad value for an open name is dropped, or its field would go with the reading.
        if (source.defines != before.defines) {
            source = before;
            ui.editor.complain(refusal.what());
            return;
        }
        source.reading = nullptr;
        refused_ = source;
        refusedLine_ = refusal.line;
        refusal_ = refusal.line > 0 ? fmt::format("Line {}: {}", refusal.line, refusal.what())
                                    : capitalised(refusal.what());
    }
}

void CodePane::draw(Context& ui, ImVec2 position, ImVec2 size) {
    const Scope scope(ui, "code");
    Source& source = *ui.draft.source;
    beginRegion("code", position, size, {ui.px(12), ui.px(8)},
                ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar |
                    ImGuiWindowFlags_NoScrollWithMouse);
    header(ui, source);
    editor(ui, source, std::max(std::floor(ImGui::GetContentRegionAvail().y * 0.5F), 1.0F));
    ImGui::BeginChild("remarks");
    if (!source.reading) {
        paragraph(refusal_, ui.skin.regular, ui.palette.error);
        describe(ui, "refusal", {}, refusal_);
    }
    caveats(ui, source);
    findingsList(ui);
    rule(ui);
    openNames(ui, source);
    ImGui::EndChild();
    if (const auto x = splitter(ui, position + ImVec2(size.x - ui.px(splitterWidth), 0), size.y, true)) {
        share_ = std::clamp(*x / (size.x + static_cast<float>(ui.editor.display().size.x)), 0.25F, 0.8F);
    }
    ImGui::End();
    reread(ui);
}

} // namespace frusta::ui

#include "ui/bars.h"

#include "editor/page_actions.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

constexpr float sidePadding = 15;

Markup markupOf(const Scene& scene) {
    return scene.math ? Markup::Math : Markup::None;
}

float heightOf(const std::string& words, ImFont* font, Markup markup, float width) {
    return words.empty() ? 0 : sizeOf(words, font, markup, width).y + ImGui::GetStyle().ItemSpacing.y;
}

/// On a phone the buttons have a line of their own.
bool buttonsGoBelow(const Editor& editor, const Skin& skin, float width) {
    return editor.display().roomBelow && width < 600 * skin.unit;
}

} // namespace

float notesHeight(const Editor& editor, const Skin& skin, ImVec2 room) {
    const Scene& scene = editor.scene();
    if (editor.display().embedded ||
        (scene.notes.empty() && (!editor.display().presenting() || scene.title.empty()))) {
        return 0;
    }
    const float width = std::max(room.x - 2 * std::round(sidePadding * skin.unit), 1.0F);
    const float notes =
        heightOf(scene.notes, skin.regular, markupOf(scene), width) +
        (editor.selection().answerShown ? heightOf(scene.answer, skin.regular, markupOf(scene), width) : 0);
    const float tallTitle =
        std::max(sizeOf(scene.title, skin.bold, markupOf(scene)).y - 25 * skin.unit, 0.0F);
    const float buttons = buttonsGoBelow(editor, skin, room.x) ? 27 * skin.unit : 0;
    return std::round(std::min(45 * skin.unit + buttons + tallTitle +
                                   (editor.display().notesShown ? notes : -4 * skin.unit),
                               room.y * 0.4F));
}

void notesBanner(Context& ui, ImVec2 position, ImVec2 size) {
    Editor& editor = ui.editor;
    const Scene& scene = editor.scene();
    const Scope scope(ui, "notes");
    beginRegion("notes", position, size, {ui.px(sidePadding), ui.px(7)}, ImGuiWindowFlags_NoBackground);
    heading(ui, scene.title.empty() ? "Notes" : scene.title, markupOf(scene));
    std::vector<std::pair<std::string, std::function<void()>>> buttons;
    if (!scene.answer.empty() && editor.display().notesShown) {
        buttons.emplace_back(editor.selection().answerShown ? "Hide answer" : "Show answer",
                             [&editor] { editor.selection().answerShown ^= true; });
    }
    if (!scene.notes.empty()) {
        buttons.emplace_back(editor.display().notesShown ? "Hide notes" : "Show notes",
                             [&editor] { editor.display().notesShown ^= true; });
    }
    buttons.emplace_back("Back", [&editor] { turnPage(editor, -1); });
    buttons.emplace_back("Next", [&editor] { turnPage(editor, 1); });
    float width = 0;
    for (const auto& [label, action] : buttons) {
        width += buttonWidth(ui, label) + ImGui::GetStyle().ItemSpacing.x;
    }
    if (buttonsGoBelow(editor, ui.skin, size.x)) {
        ImGui::Dummy({0, 0});
    }
    ImGui::SameLine();
    // On a projector, the buttons appear only for the one who reaches for them.
    if ((!editor.display().presenting() ||
         ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem)) &&
        ImGui::GetContentRegionAvail().x > width) {
        alignRight(width - ImGui::GetStyle().ItemSpacing.x);
        for (const auto& [label, action] : buttons) {
            if (button(ui, label)) {
                ui.action = action;
            }
            ImGui::SameLine();
        }
    }
    ImGui::NewLine();
    if (editor.display().notesShown) {
        paragraph(scene.notes, ui.skin.regular, ui.palette.ink, markupOf(scene));
        describe(ui, "text", {}, scene.notes);
        if (editor.selection().answerShown) {
            paragraph(scene.answer, ui.skin.regular, ui.palette.good, markupOf(scene));
            describe(ui, "answer", {}, scene.answer);
        }
    }
    ImGui::GetWindowDrawList()->PushClipRectFullScreen();
    ImGui::GetWindowDrawList()->AddRectFilled(position + ImVec2(0, size.y - 1), position + size,
                                              packed(ui.palette.rule));
    ImGui::GetWindowDrawList()->PopClipRect();
    ImGui::End();
}

} // namespace frusta::ui

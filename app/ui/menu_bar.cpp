#include "ui/bars.h"

#include "ui/widgets/widgets.h"

#include <GLFW/glfw3.h>

#include <algorithm>

namespace frusta::ui {
namespace {

void menu(Context& ui, std::span<const Command> commands) {
    const std::string name(commands.front().menu);
    if (!ImGui::BeginMenu(name.c_str())) {
        describe(ui, name);
        return;
    }
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(18), ui.px(commands.size() > 20 ? 4 : 9)});
    for (const Command& command : commands) {
        if (command.startsGroup) {
            ImGui::Separator();
        }
        if (ImGui::MenuItem(std::string(command.label).c_str(), nameOf(command.chord).c_str(),
                            command.checked.value_or(false), command.enabled)) {
            ui.action = command.run;
        }
        describe(ui, command.label);
    }
    ImGui::PopStyleVar();
    if (ui.chord == Chord{GLFW_KEY_ESCAPE}) {
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndMenu();
}

} // namespace

void menuBar(Context& ui, const std::vector<Command>& commands, ImVec2 size) {
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, (size.y - ImGui::GetFontSize()) / 2});
    beginRegion("menus", {0, 0}, size, {ui.px(8), 0},
                ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar);
    if (ImGui::BeginMenuBar()) {
        const Scope scope(ui, "menu");
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(18), ui.px(9)});
        ImGui::PushStyleColor(ImGuiCol_TextDisabled, packed(mixed(ui.palette.muted, ui.palette.faint, 0.5)));
        for (auto first = commands.begin(); first != commands.end();) {
            const auto last = std::find_if(first, commands.end(),
                                           [first](const Command& c) { return c.menu != first->menu; });
            menu(ui, {first, last});
            first = last;
        }
        ImGui::PopStyleColor();
        ImGui::PopStyleVar();
        const float left = size.x - buttonWidth(ui, "Export figure") - ui.px(12);
        if (left > ImGui::GetCursorPosX()) {
            ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ui.px(4)});
            ImGui::SetCursorScreenPos({left, std::floor((size.y - ImGui::GetFrameHeight()) / 2)});
            if (button(ui, "Export figure", "Write the views to a file for a slide.", Emphasis::Primary)) {
                ui.action = std::ranges::find(commands, "Export figure…", &Command::label)->run;
            }
            ImGui::PopStyleVar();
        }
        ImGui::GetWindowDrawList()->AddRectFilled({0, size.y - 1}, size, packed(ui.palette.rule));
        ImGui::EndMenuBar();
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace frusta::ui

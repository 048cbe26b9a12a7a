#include "ui/bars.h"

#include "base/text.h"
#include "editor/file_actions.h"
#include "ui/gui.h"
#include "ui/widgets/widgets.h"

#include <algorithm>

namespace frusta::ui {
namespace {

using Menu = std::span<const MenuCommand>;

std::vector<Menu> menusOf(const std::vector<MenuCommand>& commands) {
    std::vector<Menu> menus;
    for (auto first = commands.begin(); first != commands.end() && !first->menu.empty();) {
        const auto last = std::find_if(first, commands.end(),
                                       [first](const MenuCommand& any) { return any.menu != first->menu; });
        menus.emplace_back(first, last);
        first = last;
    }
    return menus;
}

/// Which letter of its name opens it with Alt. Layout has taken the L.
std::size_t mnemonicPlace(std::string_view name) {
    return name == "Lessons" ? 2 : 0;
}

void menuItems(Context& ui, Menu commands) {
    const Focus::Layer layer(ui.focus, true);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing,
                        {ui.px(18), ui.px(commands.size() > 18 ? (ui.skin.compact ? 3.F : 4.F) : 9.F)});
    for (const MenuCommand& command : commands) {
        if (command.startsGroup) {
            ImGui::Separator();
        }
        ImGui::PushID(static_cast<int>(&command - commands.data()));
        // Dear ImGui would hide the rest of a file's name after two number signs.
        const std::string label = replaced(replaced(command.label, "##", "# #"), "##", "# #");
        bool pressed = ImGui::MenuItem(label.c_str(), (ui.keysFor(command.chord) + command.remark).c_str(),
                                       command.checked.value_or(false), command.enabled);
        if (command.enabled &&
            keyboardStop(ui, ImGui::GetID(std::string(command.menu).c_str()), Focus::Kind::Button).pressed) {
            pressed = true;
            ImGui::CloseCurrentPopup();
        }
        ImGui::PopID();
        if (pressed) {
            ui.action = command.run;
        }
        describe(ui, command.label);
    }
    ImGui::PopStyleVar();
}

/// Returns whether it is open.
bool menu(Context& ui, Menu commands, bool closing) {
    const std::string name(commands.front().menu);
    if (const ImVec2 start = ImGui::GetCursorScreenPos();
        (ui.input.modifiers & modifier::alt) != 0 && !ui.editor.host().keyboard().browser) {
        const std::size_t place = mnemonicPlace(name);
        const auto at = [&](std::size_t letters) {
            return start + ImVec2(ImGui::GetStyle().ItemSpacing.x / 2 +
                                      sizeOf(name.substr(0, letters), ui.skin.regular).x,
                                  ImGui::GetFrameHeight() - ui.px(8));
        };
        ImGui::GetWindowDrawList()->AddLine(at(place), at(place + 1), packed(ui.palette.ink), ui.px(1));
    }
    if (!ImGui::BeginMenu(name.c_str())) {
        describe(ui, name);
        return false;
    }
    menuItems(ui, commands);
    if (closing) {
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndMenu();
    return true;
}

void barButtons(Context& ui, ImVec2 size) {
    Editor& editor = ui.editor;
    Display& display = editor.display();
    const char* fold = display.showsInspector() ? "Hide inspector" : "Inspector";
    const float taken = ImGui::GetCursorPosX();
    float left = size.x - ui.px(6);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ui.px(4)});
    const auto placed = [&](std::string_view label) {
        left -= buttonWidth(ui, label) + ui.px(6);
        ImGui::SetCursorScreenPos({std::max(left, 0.0F), std::floor((size.y - ImGui::GetFrameHeight()) / 2)});
        return left > taken;
    };
    if ((display.narrow || !display.showsInspector()) && placed(fold) &&
        button(ui, fold, "The arguments and the matrices (I).")) {
        display.inspectorWanted = !display.showsInspector();
    }
    if (placed("Export figure") &&
        button(ui, "Export figure",
               fmt::format("Write the views to a file for a slide ({}).", ui.keysFor({'E', true})),
               Emphasis::Primary)) {
        ui.action = [&editor] { showExportSheet(editor); };
    }
    ImGui::Dummy({0, 0});
    ImGui::PopStyleVar();
}

} // namespace

void MenuBar::takeKeys(Context& ui, std::span<const Menu> menus) {
    if (!ui.chord || ui.editor.asking() || ui.editor.loader().busy()) {
        return;
    }
    std::optional<std::size_t> wanted;
    if (open_ && (ui.chord == Chord{key::left} || ui.chord == Chord{key::right})) {
        wanted = (*open_ + (ui.chord->key == key::right ? 1 : menus.size() - 1)) % menus.size();
    } else if (!open_ && ui.chord == Chord{key::function(10)}) {
        wanted = 0;
    }
    for (std::size_t i = 0; i < menus.size(); ++i) {
        const std::string_view name = menus[i].front().menu;
        if (ui.chord == Chord{.key = capitalised(name.substr(mnemonicPlace(name)))[0], .alt = true}) {
            wanted = i;
        }
    }
    if (wanted) {
        endTyping();
        ImGui::OpenPopup(std::string(menus[*wanted].front().menu).c_str());
        ui.focus.show();
        ui.chord.reset();
    }
}

void MenuBar::draw(Context& ui, const std::vector<MenuCommand>& commands, ImVec2 size) {
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, (size.y - ImGui::GetFontSize()) / 2});
    beginRegion("menus", {0, 0}, size, {ui.px(8), 0},
                ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar);
    if (ImGui::BeginMenuBar()) {
        const Scope scope(ui, "menu");
        const float gap = size.x < ui.px(860) ? 8.F : 18.F;
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(gap), ui.px(9)});
        ImGui::PushStyleColor(ImGuiCol_TextDisabled, packed(mixed(ui.palette.muted, ui.palette.faint, 0.5)));
        const std::vector<Menu> menus = menusOf(commands);
        takeKeys(ui, menus);
        const bool closing = ui.chord == Chord{key::escape} || ui.chord == Chord{key::function(10)};
        open_.reset();
        for (std::size_t i = 0; i < menus.size(); ++i) {
            open_ = menu(ui, menus[i], closing) ? i : open_;
        }
        ImGui::PopStyleColor();
        ImGui::PopStyleVar();
        barButtons(ui, size);
        ImGui::GetWindowDrawList()->AddRectFilled({0, size.y - 1}, size, packed(ui.palette.rule));
        ImGui::EndMenuBar();
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace frusta::ui

#include "ui/panels/help_sheet.h"

#include "ui/widgets/widgets.h"

#include <algorithm>

namespace frusta::ui {
namespace {

/// One without a meaning is a heading.
struct HelpRow {
    std::string keys;
    std::string_view meaning;
};

using HelpRows = std::vector<HelpRow>;

HelpRows mouseRows(const Context& ui) {
    const bool browser = ui.editor.host().keyboard().browser;
    HelpRows rows{{"In a view"},
                  {"Drag", "Orbit; pan if it is locked"},
                  {"Shift-drag", "Pan; so does the middle button"},
                  {"Wheel", "Zoom the projection"},
                  {"Right-drag", "Move the eye; so does Ctrl+wheel"},
                  {"Click", "Trace that point"},
                  {"Double-click", "Maximise"},
                  {"Drag a ring", "Move the observed camera"},
                  {"Drag a label", "Move it; double-click edits it"},
                  {"On a number"},
                  {"Drag, ← →", "Change it; Shift faster, Ctrl finer"},
                  {"Double-click", "Type it, or a term such as 16/9"},
                  {"Hover", "Light the cells that it changes"},
                  {"On a matrix"},
                  {"Hover", "Show a cell's formula"},
                  {"Without the mouse"},
                  {ui.keysFor({key::function(10)}) + (browser ? "" : ", Alt+F…"), "Open a menu"},
                  {"Enter, " + (browser ? ui.keysFor({key::tab, true}) : ui.keysFor({'1', true}) + "…9"),
                   "Go to the inspector, or a tab"},
                  {ui.keysFor({key::function(6)}), "Go to the next panel"},
                  {"Tab, arrows", "Move there; Enter presses or types"},
                  {"Escape", "Back to the views"}};
    if (browser) {
        rows.insert(rows.begin() + 4, {"Two fingers", "Pinch to zoom, or move them to pan"});
    }
    return rows;
}

HelpRows shortcutRows(const Context& ui, const std::vector<MenuCommand>& commands,
                      std::initializer_list<std::string_view> menus) {
    HelpRows rows;
    for (const std::string_view menu : menus) {
        rows.push_back({std::string(menu)});
        for (const MenuCommand& command : commands) {
            if (command.menu == menu && !ui.keysFor(command.chord).empty()) {
                rows.push_back({ui.keysFor(command.chord), command.label});
            }
        }
    }
    return rows;
}

float keysWidth(const Context& ui, const HelpRows& rows) {
    float width = 0;
    for (const HelpRow& row : rows) {
        width = std::max(width, row.meaning.empty() ? 0 : sizeOf(row.keys, ui.skin.regular).x + ui.px(14));
    }
    return width;
}

float columnWidth(const Context& ui, const HelpRows& rows) {
    float width = 0;
    for (const HelpRow& row : rows) {
        width = std::max(width, sizeOf(row.meaning, ui.skin.regular).x);
    }
    return keysWidth(ui, rows) + width;
}

void helpColumn(Context& ui, const HelpRows& rows) {
    const float indent = keysWidth(ui, rows);
    ImGui::BeginGroup();
    for (const HelpRow& row : rows) {
        if (row.meaning.empty()) {
            ImGui::Dummy({1, ui.px(&row == rows.data() ? 0 : 5)});
            text(row.keys, ui.skin.bold, ui.palette.ink);
        } else {
            text(row.keys, ui.skin.regular, ui.palette.accent);
            ImGui::SameLine(indent);
            text(row.meaning, ui.skin.regular, ui.palette.ink);
        }
    }
    ImGui::EndGroup();
}

} // namespace

void helpColumns(Context& ui, const std::vector<MenuCommand>& commands) {
    const std::array columns{mouseRows(ui),
                             shortcutRows(ui, commands, {"File", "Edit", "Layout", "Practice"}),
                             shortcutRows(ui, commands, {"View", "Lessons"})};
    for (const HelpRows& rows : columns) {
        if (&rows != columns.data()) {
            ImGui::SameLine(0, ui.px(44));
            if (ImGui::GetContentRegionAvail().x < columnWidth(ui, rows)) {
                ImGui::NewLine();
            }
        }
        helpColumn(ui, rows);
    }
}

} // namespace frusta::ui

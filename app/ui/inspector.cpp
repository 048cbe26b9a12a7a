#include "ui/inspector.h"

#include "ui/imgui_compat.h"
#include "ui/panels/panels.h"
#include "ui/widgets/splitter.h"
#include "ui/widgets/widgets.h"
#include <numeric>
#include <utility>

namespace frusta::ui {
namespace {

constexpr float tabsHeight = 30;
constexpr float inspectorPadding = 16;

} // namespace

float Inspector::width(float unit, float windowWidth) const {
    return std::round(std::min(width_ * unit, windowWidth * 0.75F));
}

void Inspector::tabs(Context& ui) {
    const Scope scope(ui, "tab");
    const Palette& palette = ui.palette;
    Tab& tab = ui.editor.selection().tab;
    const float height = ui.px(tabsHeight);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 corner = ImGui::GetWindowPos() + ImVec2(ImGui::GetWindowWidth(), height);
    list.AddRectFilled(ImGui::GetWindowPos() + ImVec2(0, height - 1), corner, packed(palette.rule));
    float spare = ImGui::GetWindowWidth() - 2 * ui.px(inspectorPadding - 8);
    const auto widthIn = [](ImFont* font) {
        return std::accumulate(
            tabNames.begin(), tabNames.end(), 0.0F,
            [font](float sum, std::string_view name) { return sum + sizeOf(name, font).x; });
    };
    const bool tight = spare - widthIn(ui.skin.bold) < ui.px(6) * tabNames.size();
    ImFont* widest = tight ? ui.skin.small : ui.skin.bold;
    spare -= widthIn(widest);
    const float pad = std::clamp(std::floor(spare / (2 * tabNames.size())), 0.0F, ui.px(10));
    ImGui::SetCursorPosX(ui.px(inspectorPadding - 8));
    for (std::size_t i = 0; i < tabNames.size(); ++i) {
        const std::string name(tabNames[i]);
        if (pressable(ui, name, {sizeOf(name, widest).x + 2 * pad, height})) {
            tab = static_cast<Tab>(i);
        }
        const bool open = tab == static_cast<Tab>(i);
        const std::string keys = ui.keysFor({'1' + static_cast<int>(i), true});
        describe(ui, name, keys.empty() ? "" : keys + " takes the keyboard here.", open ? "on" : "off");
        const ImVec2 low = ImGui::GetItemRectMin() + ImVec2(pad, 0);
        const ImVec2 high = ImGui::GetItemRectMax() - ImVec2(pad, 0);
        const Color color = open ? palette.accent : (ImGui::IsItemHovered() ? palette.ink : palette.muted);
        drawText(name, open || tight ? widest : ui.skin.regular, color,
                 {(low.x + high.x) / 2, low.y + height / 2}, {0.5, 0.5});
        if (open) {
            list.AddRectFilled({low.x, high.y - ui.px(2)}, high, packed(palette.accent));
        }
        ImGui::SameLine(0, 0);
    }
    ImGui::NewLine();
}

void Inspector::content(Context& ui) {
    ui.probe = [this, &ui](const Probe& probe) { matrices_.probe(ui, probe); };
    const Selection& selection = ui.editor.selection();
    if (selection.tab == Tab::Options || selection.tab == Tab::Compare || selection.tab == Tab::Draw) {
        ui.subject = selection.view;
    }
    // Half-typed text belongs to one view, and must not land in the next.
    ImGui::PushID(static_cast<int>(selection.view));
    switch (selection.tab) {
    case Tab::Arguments:
        argumentsPanel(ui, movesCamera_);
        rule(ui);
        matrices_.draw(ui);
        break;
    case Tab::Options: viewOptionsPanel(ui); break;
    case Tab::Trace: tracePanel(ui); break;
    case Tab::Compare: comparePanel(ui); break;
    case Tab::Depth: depthPanel(ui, depthDistance_); break;
    case Tab::Objects:
        objectsPanel(ui);
        rule(ui);
        matrices_.draw(ui);
        break;
    case Tab::Draw: drawPanel(ui); break;
    case Tab::Tasks: tasksPanel(ui); break;
    default: stylePanel(ui); break;
    }
    ImGui::PopID();
}

void Inspector::draw(Context& ui, ImVec2 position, ImVec2 size) {
    constexpr ImGuiWindowFlags fixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
    beginRegion("inspector frame", position, size, {0, 0}, ImGuiWindowFlags_NoBackground | fixed);
    const bool tasked = ui.editor.task().has_value();
    if (!tasked) {
        tabs(ui);
    }
    if (position.x == 0) {
        ImGui::GetWindowDrawList()->AddRectFilled(position, position + ImVec2(size.x, 1),
                                                  packed(ui.palette.rule));
    } else if (const auto x = splitter(ui, position, size.y, false)) {
        width_ = std::clamp((ImGui::GetIO().DisplaySize.x - *x) / ui.skin.unit, 400.0F, 900.0F);
    }
    const ImVec2 inset(ui.px(splitterWidth), ui.px(tasked ? 2 : tabsHeight));
    ImGui::SetCursorScreenPos(position + inset);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                        {ui.px(inspectorPadding - splitterWidth), ui.px(ui.skin.compact ? 5 : 9)});
    // Each has a place of its own to scroll to.
    const std::string page =
        tasked ? fmt::format("task {} {}", ui.editor.document().number, ui.editor.task()->index)
               : std::string(tabNames[static_cast<std::size_t>(ui.editor.selection().tab)]);
    ImGui::BeginChild(page.c_str(), {std::max(size.x - inset.x, 1.0F), std::max(size.y - inset.y, 1.0F)},
                      compat::paddedChild,
                      compat::paddedChildWindow | ImGuiWindowFlags_AlwaysVerticalScrollbar);
    ImGui::PopStyleVar();
    if (std::exchange(ui.editor.display().inspectorCalled, false)) {
        ui.focus.callToNext();
    }
    tasked ? task_.draw(ui) : content(ui);
    ImGui::EndChild();
    ImGui::End();
}

} // namespace frusta::ui

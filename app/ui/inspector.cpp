#include "ui/inspector.h"

#include "ui/imgui_compat.h"
#include "ui/panels/panels.h"
#include "ui/widgets/splitter.h"
#include "ui/widgets/widgets.h"
#include <utility>

namespace frusta::ui {
namespace {

enum Tab : std::size_t { CameraTab, ViewTab, ObjectsTab, TraceTab, CompareTab, DepthTab, StyleTab };
constexpr std::array<std::string_view, 7> tabNames{"Camera",  "View",  "Objects", "Trace",
                                                   "Compare", "Depth", "Style"};
constexpr float tabsHeight = 36;
constexpr float inspectorPadding = 16;

} // namespace

float Inspector::width(float unit, float windowWidth) const {
    return std::round(std::min(width_ * unit, windowWidth * 0.7F));
}

void Inspector::tabs(Context& ui) {
    const Scope scope(ui, "tab");
    const Palette& palette = ui.palette;
    const float height = ui.px(tabsHeight);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 corner = ImGui::GetWindowPos() + ImVec2(ImGui::GetWindowWidth(), height);
    list.AddRectFilled(ImGui::GetWindowPos() + ImVec2(0, height - 1), corner, packed(palette.rule));
    float spare = ImGui::GetWindowWidth() - 2 * ui.px(inspectorPadding - 8);
    for (const std::string_view name : tabNames) {
        spare -= sizeOf(name, ui.skin.bold).x;
    }
    const float pad = std::clamp(std::floor(spare / (2 * tabNames.size())), 0.0F, ui.px(10));
    ImGui::SetCursorPosX(ui.px(inspectorPadding - 8));
    for (std::size_t i = 0; i < tabNames.size(); ++i) {
        const std::string name(tabNames[i]);
        if (ImGui::InvisibleButton(name.c_str(), {sizeOf(name, ui.skin.bold).x + 2 * pad, height})) {
            tab_ = i;
        }
        describe(ui, name);
        const ImVec2 low = ImGui::GetItemRectMin() + ImVec2(pad, 0);
        const ImVec2 high = ImGui::GetItemRectMax() - ImVec2(pad, 0);
        const Color color =
            i == tab_ ? palette.accent : (ImGui::IsItemHovered() ? palette.ink : palette.muted);
        drawText(name, i == tab_ ? ui.skin.bold : ui.skin.regular, color,
                 {(low.x + high.x) / 2, low.y + height / 2}, {0.5, 0.5});
        if (i == tab_) {
            list.AddRectFilled({low.x, high.y - ui.px(2)}, high, packed(palette.accent));
        }
        ImGui::SameLine(0, 0);
    }
    ImGui::NewLine();
}

void Inspector::content(Context& ui) {
    ui.probe = [this, &ui](double& number) { matrices_.probe(ui, number); };
    // Half-typed text belongs to one view, and must not land in the next.
    ImGui::PushID(static_cast<int>(ui.editor.view));
    switch (tab_) {
    case CameraTab:
        argumentsPanel(ui, movesCamera_);
        rule(ui);
        matrices_.draw(ui);
        break;
    case ViewTab: viewOptionsPanel(ui); break;
    case TraceTab: tracePanel(ui); break;
    case CompareTab: comparePanel(ui); break;
    case DepthTab: depthPanel(ui, depthDistance_); break;
    case ObjectsTab:
        objectsPanel(ui);
        rule(ui);
        matrices_.draw(ui);
        break;
    default: stylePanel(ui); break;
    }
    ImGui::PopID();
}

void Inspector::draw(Context& ui, ImVec2 position, ImVec2 size) {
    constexpr ImGuiWindowFlags fixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
    beginRegion("inspector frame", position, size, {0, 0}, ImGuiWindowFlags_NoBackground | fixed);
    if (std::exchange(documentNumber_, ui.editor.documentNumber()) != ui.editor.documentNumber()) {
        tab_ = 0; // A lesson's notes count on the arguments and the matrices being in sight.
    }
    tabs(ui);
    if (const auto x = splitter(ui, position, size.y, false)) {
        width_ = std::clamp((ImGui::GetIO().DisplaySize.x - *x) / ui.skin.unit, 400.0F, 900.0F);
    }
    const ImVec2 inset(ui.px(splitterWidth), ui.px(tabsHeight));
    ImGui::SetCursorScreenPos(position + inset);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(inspectorPadding - splitterWidth), ui.px(9)});
    ImGui::BeginChild(std::string(tabNames[tab_]).c_str(),
                      {std::max(size.x - inset.x, 1.0F), std::max(size.y - inset.y, 1.0F)},
                      compat::paddedChild,
                      compat::paddedChildWindow | ImGuiWindowFlags_AlwaysVerticalScrollbar);
    ImGui::PopStyleVar();
    content(ui);
    ImGui::EndChild();
    ImGui::End();
}

} // namespace frusta::ui

#include "ui/widgets/splitter.h"

#include "ui/widgets/widgets.h"

#include <algorithm>

namespace frusta::ui {

std::optional<float> splitter(Context& ui, ImVec2 position, float height, bool lineAtRight) {
    const float width = ui.px(splitterWidth);
    ImGui::SetCursorScreenPos(position);
    ImGui::PushClipRect(position, position + ImVec2(width, height), false);
    ImGui::InvisibleButton("splitter", {width, std::max(height, 1.0F)});
    describe(ui, "splitter", "Drag to change the panel's width.");
    const bool lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
    if (lit) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    }
    const float thickness = lit ? ui.px(2) : 1;
    const ImVec2 start = position + ImVec2(lineAtRight ? width - thickness : 0, 0);
    ImGui::GetWindowDrawList()->AddRectFilled(start, start + ImVec2(thickness, height),
                                              packed(lit ? ui.palette.accent : ui.palette.rule));
    ImGui::PopClipRect();
    const bool dragged = ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, 1);
    return dragged ? std::optional(ImGui::GetMousePos().x) : std::nullopt;
}

} // namespace frusta::ui

#include "ui/finger_scroll.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <cmath>

namespace frusta::ui {

void FingerScroll::follow(const FrameInput& input) {
    if (!input.touch || !input.buttons[0]) {
        *this = {};
        return;
    }
    const ImVec2 travel = ImGui::GetMouseDragDelta(ImGuiMouseButton_Left, 1);
    if (!decided_ && (travel.x != 0 || travel.y != 0)) {
        decided_ = true;
        const ImGuiContext& context = *ImGui::GetCurrentContext();
        const ImGuiWindow* under =
            context.ActiveIdWindow != nullptr ? context.ActiveIdWindow : context.HoveredWindow;
        while (under != nullptr && under->ScrollMax.y <= 0 && (under->Flags & ImGuiWindowFlags_Popup) == 0) {
            under = under->ParentWindow;
        }
        if (under != nullptr && under->ScrollMax.y > 0 &&
            (under->Flags & ImGuiWindowFlags_NoScrollWithMouse) == 0 &&
            std::abs(travel.y) > std::abs(travel.x) &&
            ImGui::GetIO().MouseClickedPos[0].x < under->InnerRect.Max.x) {
            window_ = under->ID;
            startedAt_ = under->Scroll.y;
        }
    }
    if (ImGuiWindow* window = window_ != 0 ? ImGui::FindWindowByID(window_) : nullptr) {
        // While something that is no widget is held, no widget is pressed by the finger's leaving it.
        ImGui::SetActiveID(window_, window);
        ImGui::KeepAliveID(window_);
        ImGui::SetScrollY(window, startedAt_ - travel.y);
    }
}

} // namespace frusta::ui

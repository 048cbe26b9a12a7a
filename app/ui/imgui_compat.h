#pragma once

#include <imgui.h>

// All that differs between Dear ImGui 1.86 and its successors.
namespace frusta::compat {

/// The last two arguments of BeginChild for a child that has padding but no border.
#if IMGUI_VERSION_NUM >= 19000
inline constexpr ImGuiChildFlags paddedChild = ImGuiChildFlags_AlwaysUseWindowPadding;
inline constexpr ImGuiWindowFlags paddedChildWindow = 0;
#else
inline constexpr bool paddedChild = false;
inline constexpr ImGuiWindowFlags paddedChildWindow = ImGuiWindowFlags_AlwaysUseWindowPadding;
#endif

struct PointerState {
    ImVec2 position{-FLT_MAX, -FLT_MAX};
    bool buttons[3]{};
    float wheel = 0;
    bool ctrl = false;
    bool shift = false;
    bool alt = false;
    bool super = false;
};

#if IMGUI_VERSION_NUM >= 18700
inline void setPointer(const PointerState& state) {
    ImGuiIO& io = ImGui::GetIO();
    io.ConfigInputTrickleEventQueue = false; // InputQueue spreads the events over frames already.
    io.AddMousePosEvent(state.position.x, state.position.y);
    for (int button = 0; button < 3; ++button) {
        io.AddMouseButtonEvent(button, state.buttons[button]);
    }
    io.AddMouseWheelEvent(0, state.wheel);
    io.AddKeyEvent(ImGuiMod_Ctrl, state.ctrl);
    io.AddKeyEvent(ImGuiMod_Shift, state.shift);
    io.AddKeyEvent(ImGuiMod_Alt, state.alt);
    io.AddKeyEvent(ImGuiMod_Super, state.super);
}

inline void setKey(ImGuiKey key, bool down) {
    ImGui::GetIO().AddKeyEvent(key, down);
}
#else
inline void setPointer(const PointerState& state) {
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = state.position;
    for (int button = 0; button < 3; ++button) {
        io.MouseDown[button] = state.buttons[button];
    }
    io.MouseWheel = state.wheel;
    io.KeyCtrl = state.ctrl;
    io.KeyShift = state.shift;
    io.KeyAlt = state.alt;
    io.KeySuper = state.super;
}

inline void setKey(ImGuiKey key, bool down) {
    ImGui::GetIO().KeyMap[key] = key;
    ImGui::GetIO().KeysDown[key] = down;
}
#endif

} // namespace frusta::compat

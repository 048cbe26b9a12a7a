#include "ui/gui.h"

#include "ui/imgui_compat.h"

#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <algorithm>
#include <utility>

namespace frusta::ui {
namespace {

/// The keys that text fields use.
constexpr std::array<std::pair<int, ImGuiKey>, 16> editingKeys{{{key::left, ImGuiKey_LeftArrow},
                                                                {key::right, ImGuiKey_RightArrow},
                                                                {key::up, ImGuiKey_UpArrow},
                                                                {key::down, ImGuiKey_DownArrow},
                                                                {key::home, ImGuiKey_Home},
                                                                {key::end, ImGuiKey_End},
                                                                {key::del, ImGuiKey_Delete},
                                                                {key::backspace, ImGuiKey_Backspace},
                                                                {key::enter, ImGuiKey_Enter},
                                                                {key::escape, ImGuiKey_Escape},
                                                                {'A', ImGuiKey_A},
                                                                {'C', ImGuiKey_C},
                                                                {'V', ImGuiKey_V},
                                                                {'X', ImGuiKey_X},
                                                                {'Y', ImGuiKey_Y},
                                                                {'Z', ImGuiKey_Z}}};

void handOn(const FrameInput& input) {
    const glm::vec2 pointer = input.pointer.value_or(dvec2(-FLT_MAX));
    compat::setPointer({.position = {pointer.x, pointer.y},
                        .buttons = {input.buttons[0], input.buttons[1], input.buttons[2]},
                        .wheel = static_cast<float>(input.wheel),
                        .ctrl = (input.modifiers & modifier::ctrl) != 0,
                        .shift = (input.modifiers & modifier::shift) != 0,
                        .alt = (input.modifiers & modifier::alt) != 0,
                        .super = (input.modifiers & modifier::super) != 0});
    for (const auto& [ours, theirs] : editingKeys) {
        if (input.key && input.key->key == ours) {
            compat::setKey(theirs, input.key->action != event::Action::Release);
        }
    }
    for (const char32_t character : input.characters) {
        ImGui::GetIO().AddInputCharacter(Gui::current().standIns().narrowed(character));
    }
}

Cursor wantedCursor() {
    switch (ImGui::GetMouseCursor()) {
    case ImGuiMouseCursor_TextInput: return Cursor::Text;
    case ImGuiMouseCursor_ResizeEW: return Cursor::Sideways;
    case ImGuiMouseCursor_Hand: return Cursor::Hand;
    default: return Cursor::Arrow;
    }
}

} // namespace

Gui::Gui(Platform& platform) : platform_(platform) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigInputTextCursorBlink = false; // A blinking caret would keep an idle window drawing.
    io.ConfigMacOSXBehaviors = platform.keyboard().command;
    io.UserData = this;
    io.GetClipboardTextFn = [](void*) {
        Gui& self = current();
        return (self.clipboard_ = self.standIns_.narrowed(self.platform_.clipboard())).c_str();
    };
    io.SetClipboardTextFn = [](void*, const char* text) {
        current().platform_.setClipboard(current().standIns_.widened(text));
    };
    ImGui_ImplOpenGL3_Init(shaderVersion());
    if (platform.keepsFrames()) {
        damageFinder_.emplace();
    }
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
}

Gui& Gui::current() {
    return *static_cast<Gui*>(ImGui::GetIO().UserData);
}

void Gui::beginFrame(ivec2 size, const FrameInput& input, double now) {
    ImGui_ImplOpenGL3_NewFrame();
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(size.x), static_cast<float>(size.y)};
    io.DeltaTime = static_cast<float>(std::max(now - std::exchange(lastTime_, now), 1e-5));
    wholeFramesOwed_ = lettering_.makeRoom() ? 2 : wholeFramesOwed_;
    handOn(input);
    ImGui::NewFrame();
    fingerScroll_.follow(input);
}

Region Gui::endFrame(bool afresh) {
    platform_.setCursor(wantedCursor());
    platform_.setTyping(ImGui::GetIO().WantTextInput);
    ImGui::Render();
    const ImDrawData& frame = *ImGui::GetDrawData();
    const Region whole({{0, 0}, {frame.DisplaySize.x, frame.DisplaySize.y}});
    const Region changed = damageFinder_ ? damageFinder_->changesIn(frame, lettering_.texture()) : whole;
    // The driver may learn of a new size a frame after the program does.
    wholeFramesOwed_ = afresh ? 2 : std::max(wholeFramesOwed_ - 1, 0);
    return wholeFramesOwed_ > 0 ? whole : changed;
}

void Gui::show(const Region& damage) {
    if (damageFinder_) {
        confine(*ImGui::GetDrawData(), damage);
    }
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    platform_.showFrame();
}

void beginTyping(unsigned id) {
    if (ImGuiContext& context = *ImGui::GetCurrentContext(); context.ActiveId != id) {
        context.NavNextActivateId = id;
        context.NavNextActivateFlags = ImGuiActivateFlags_PreferInput;
    }
}

void endTyping() {
    ImGui::ClearActiveID();
}

} // namespace frusta::ui

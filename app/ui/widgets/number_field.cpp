#include "ui/widgets/number_field.h"

#include "base/numbers.h"
#include "base/text.h"
#include "ui/widgets/widgets.h"

#include <GLFW/glfw3.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

namespace frusta::ui {
namespace {

bool isAngle(Unit unit) {
    return unit == Unit::Degrees || unit == Unit::DegreesPerSecond;
}

/// How much one pixel of dragging changes a number that began at `start`.
double stepFor(const Context& ui, const Parameter& parameter, double start) {
    if (isAngle(parameter.unit) || parameter.unit == Unit::Count) {
        return parameter.unit == Unit::Count ? 1 : 0.5;
    }
    const double radius = ui.survey.world->bounds.radius();
    const double scale = parameter.unit == Unit::Length && radius > 0 ? radius : 2;
    // A size or a distance, such as far, may be on a scale of its own; a coordinate that is large is just far
    // off.
    const bool ownScale = parameter.range.low == 0 && start > 0;
    return roundStep((ownScale ? std::clamp(scale, start, 20 * start) : scale) / 400);
}

void drag(Context& ui, double& value, const Parameter& parameter) {
    const ImGuiIO& io = ImGui::GetIO();
    Entry& entry = ui.entry;
    if (ImGui::IsItemActivated()) {
        entry.start = value;
        entry.steps = 0;
        return;
    }
    entry.steps += io.MouseDelta.x / ui.skin.unit * (io.KeyShift ? 10 : (io.KeyCtrl || io.KeyAlt ? 0.1 : 1));
    if (ImGui::IsMouseDragging(ImGuiMouseButton_Left, ui.px(3)) && std::isfinite(entry.start)) {
        const double step = stepFor(ui, parameter, entry.start);
        const double moved = std::clamp(rounded(entry.start + entry.steps * step, step, 1),
                                        std::min(parameter.range.low, entry.start),
                                        std::max(parameter.range.high, entry.start));
        value = objectionTo(moved, parameter) ? value : moved;
    }
}

void commit(Context& ui, double& value, const Parameter& parameter) {
    const auto typed = parseNumber(ui.entry.text);
    const auto objection =
        typed ? objectionTo(*typed, parameter)
              : fmt::format("\"{}\" is not a number, so {} stays as it was.", ui.entry.text, parameter.key);
    if (objection) {
        ui.editor.notice = {*objection, true};
    } else {
        value = *typed;
    }
}

void type(Context& ui, double& value, const Parameter& parameter, float width) {
    Entry& entry = ui.entry;
    if (entry.wantsFocus) {
        ImGui::SetKeyboardFocusHere();
    }
    const float height = ImGui::GetFrameHeight();
    ImGui::PushFont(ui.skin.mono);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(5), (height - ui.skin.mono->FontSize) / 2});
    ImGui::PushStyleColor(ImGuiCol_Border, packed(ui.palette.accent));
    ImGui::SetNextItemWidth(width);
    ImGui::InputText("##typed", &entry.text, ImGuiInputTextFlags_AutoSelectAll);
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
    ImGui::PopFont();
    entry.wantsFocus = entry.wantsFocus && !ImGui::IsItemActive();
    // The field that Tab has just reached must not take the same press.
    entry.passOn = !entry.wantsFocus && ui.chord == Chord{GLFW_KEY_TAB};
    if (entry.passOn || (!entry.wantsFocus && !ImGui::IsItemActive())) {
        entry.typing = 0;
        if (entry.text != exactText(entry.start) && ui.chord != Chord{GLFW_KEY_ESCAPE}) {
            commit(ui, value, parameter);
        }
    }
}

void drawField(Context& ui, const std::string& shown, bool lit) {
    const Palette& palette = ui.palette;
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const float rounding = ImGui::GetStyle().FrameRounding;
    list.AddRectFilled(low, high, packed(mixed(palette.paper, palette.glow, lit ? 0.18 : 0)), rounding);
    list.AddRect(low, high, packed(lit ? palette.highlight : palette.rule), rounding);
    drawText(shown, ui.skin.mono, lit ? palette.highlight : palette.ink,
             {(low.x + high.x) / 2, (low.y + high.y) / 2}, {0.5, 0.5});
}

} // namespace

std::string fieldText(const Context& ui, double value, Unit unit, float width) {
    if (unit == Unit::Count) {
        return fmt::format("{:.0f}", value);
    }
    const char* suffix = unit == Unit::DegreesPerSecond ? "°/s" : (isAngle(unit) ? "°" : "");
    const auto fits = [&](const std::string& text) {
        return sizeOf(text, ui.skin.mono).x <= width - ui.px(6);
    };
    value = std::abs(value) < 1e-14 * ui.survey.world->bounds.radius() && std::abs(value) < 1e-14 ? 0 : value;
    int decimals = isAngle(unit) ? 1 : 2;
    const int most = std::abs(value) >= 10 ? 2 : (std::abs(value) >= 0.1 ? 3 : 5);
    while (decimals < most && rounded(value, 1, decimals) != value) {
        ++decimals;
    }
    for (; decimals >= 0 && std::isfinite(value); --decimals) {
        if (std::string text = typeset(fixedText(value, decimals)) + suffix; fits(text)) {
            return text;
        }
    }
    return typeset(shortText(value, 1)) + suffix;
}

void numberField(Context& ui, std::string_view name, double& value, const Parameter& parameter, float width) {
    const std::string hint = fmt::format("{}: {}. Drag, or double-click to type.", name, parameter.help);
    ImGui::PushID(name.data(), name.data() + name.size());
    const ImGuiID id = ImGui::GetID("##dragged");
    const auto startTyping = [&] {
        ui.entry = {.typing = id, .text = exactText(value), .wantsFocus = true, .start = value};
    };
    if (std::exchange(ui.entry.passOn, false)) {
        startTyping();
    }
    if (ui.entry.typing == id) {
        ui.typingShown = true;
        type(ui, value, parameter, width);
        describe(ui, name, hint, ui.entry.wantsFocus ? "" : "typing");
    } else {
        ImGui::InvisibleButton("##dragged", {std::max(width, 1.0F), ImGui::GetFrameHeight()});
        const bool lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
        const std::string shown = fieldText(ui, value, parameter.unit, width);
        drawField(ui, shown, lit);
        describe(ui, name, hint, shown);
        if (lit) {
            ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
            ui.hoveredName = ui.scope + std::string(name);
            ui.probe(value);
        }
        if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
            startTyping();
            ui.typingShown = true;
        } else if (ImGui::IsItemActive()) {
            drag(ui, value, parameter);
        }
    }
    ImGui::PopID();
}

} // namespace frusta::ui

#include "ui/panels.h"

#include "ui/number_field.h"
#include "ui/parameter_widgets.h"
#include "ui/widgets.h"

namespace frusta::ui {
namespace {

Parameter typeParameter(View& view, std::string_view group) {
    return parameterNamed(std::get<Group>(parameterNamed(parametersOf(view), group).slot)(), "type");
}

void closeCall(Context& ui) {
    ImGui::SameLine(0, ui.px(4));
    ImGui::Dummy({ui.px(8), ImGui::GetFrameHeight()});
    drawText(")", ui.skin.mono, ui.palette.ink,
             ImGui::GetItemRectMin() + ImVec2(0, ImGui::GetFrameHeight() / 2), {0, 0.5});
}

void cameraSection(Context& ui) {
    const Scope scope(ui, "camera");
    View& view = ui.view();
    headingWithChoice(ui, "View", typeParameter(view, "camera"));
    const Parameters arguments = argumentsOf(view.camera);
    switch (typeOf(view.camera)) {
    case CameraType::LookAt:
        text("glm::lookAt(", ui.skin.mono, ui.palette.ink);
        ImGui::Indent(ui.px(16));
        for (const Parameter& argument : arguments) {
            parameterRow(ui, argument);
        }
        closeCall(ui);
        ImGui::Unindent(ui.px(16));
        break;
    case CameraType::Euler:
        paragraph("T(0, 0, −distance)·Rz(−roll)·Rx(pitch)·Ry(−yaw)·T(−center)", ui.skin.small,
                  ui.palette.ink);
        parameterRow(ui, arguments[0]);
        numberStrip(ui, "", captionWidth(ui), {arguments.begin() + 1, arguments.end()});
        break;
    default: parameterRow(ui, arguments[0]); break;
    }
}

/// Under each argument that the aspect mode has changed, the value that GLM was really given.
void usedValues(Context& ui, float indent, float width) {
    Shot shot = ui.shot();
    const Parameters typed = argumentsOf(shot.view.projection);
    const Parameters used = argumentsOf(shot.used);
    const Scope scope(ui, "used");
    const float height = ui.skin.mono->FontSize;
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ui.px(2));
    ImGui::Dummy({indent, height});
    if (shot.used != shot.view.projection) {
        drawText("used", ui.skin.small, ui.palette.accent, ImGui::GetItemRectMin());
    }
    for (std::size_t i = 0; i < used.size(); ++i) {
        i == 0 ? ImGui::SameLine(0, 0) : nextField(ui);
        ImGui::Dummy({width, height});
        const double value = *std::get<double*>(used[i].slot);
        if (value != *std::get<double*>(typed[i].slot)) {
            const std::string shown = fieldText(ui, value, used[i].unit, width);
            drawText(shown, ui.skin.mono, ui.palette.accent, ImGui::GetItemRectMin() + ImVec2(width / 2, 0),
                     {0.5, 0});
            describe(
                ui, used[i].key,
                fmt::format(
                    "P is built with this {}: the aspect mode expands the volume to the viewport's shape.",
                    used[i].key),
                shown);
        }
    }
}

void projectionSection(Context& ui) {
    const Scope scope(ui, "projection");
    View& view = ui.view();
    headingWithChoice(ui, "Projection", typeParameter(view, "projection"));
    const bool endless = std::isinf(volumeOf(view.projection).zFar);
    text(fmt::format("glm::{}(", endless ? "infinitePerspective" : nameOf(view.projection)), ui.skin.mono,
         ui.palette.ink);
    const Parameters arguments = argumentsOf(view.projection);
    const float indent = arguments.size() > 4 ? ui.px(34) : captionWidth(ui);
    const float width = numberStrip(ui, "", indent, arguments, ui.px(12));
    closeCall(ui);
    if (view.projection.index() == ui.shot().used.index()) {
        usedValues(ui, indent, width);
    }
}

} // namespace

void argumentsPanel(Context& ui) {
    cameraSection(ui);
    ImGui::Dummy({1, ui.px(1)});
    projectionSection(ui);
}

void viewportPanel(Context& ui) {
    const Parameters parameters = parametersOf(ui.view());
    for (const std::string_view key : {"aspect_mode", "viewport", "turntable", "locked", "name"}) {
        parameterRow(ui, parameterNamed(parameters, key));
    }
}

} // namespace frusta::ui

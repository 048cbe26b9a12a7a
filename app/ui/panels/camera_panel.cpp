#include "ui/panels/panels.h"

#include "scene/presets.h"
#include "ui/widgets/list_widgets.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

Parameter typeParameter(View& view, std::string_view group) {
    return parameterNamed(std::get<Group>(parameterNamed(parametersOf(view, {}), group).slot)(), "type");
}

void closeCall(Context& ui) {
    ImGui::SameLine(0, ui.px(4));
    ImGui::Dummy({ui.px(8), ImGui::GetFrameHeight()});
    drawText(")", ui.skin.mono, ui.palette.ink,
             ImGui::GetItemRectMin() + ImVec2(0, ImGui::GetFrameHeight() / 2), {0, 0.5});
}

void toolbar(Context& ui) {
    const Scope scope(ui, "tools");
    Editor& editor = ui.editor;
    if (const auto preset =
            menuButton(ui, "Preset", presetNames, "Give this view one of the classic projections.")) {
        ui.action = [&editor, preset] { editor.choosePreset(*preset); };
    }
    ImGui::SameLine();
    if (button(ui, "Fit", "Frame the whole scene, keeping the direction of view (F).")) {
        ui.action = [&editor] { editor.fit(); };
    }
    ImGui::SameLine();
    if (!ui.view().observes.empty() && !ui.view().locked) {
        if (button(ui, "Side-on",
                   "The textbooks' diagram: the observed camera, seen squarely from its side.")) {
            ui.action = [&editor] { editor.observeSideOn(); };
        }
    } else if (button(ui, "Observe", "See this camera and its volume from outside (O).")) {
        ui.action = [&editor] { editor.observe(); };
    }
    const std::string_view kind = ui.shot().kind().name;
    const std::string subject = kind.empty() || kind == ui.view().name
                                    ? ui.view().name
                                    : fmt::format("{} · {}", ui.view().name, kind);
    ImGui::SameLine();
    ImGui::Dummy({std::max(ImGui::GetContentRegionAvail().x, 1.0F), ImGui::GetFrameHeight()});
    ImGui::PushClipRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), true);
    drawText(subject, ui.skin.small, ui.palette.muted,
             ImGui::GetItemRectMax() - ImVec2(0, ImGui::GetFrameHeight() / 2), {1, 0.5});
    ImGui::PopClipRect();
    describe(ui, "kind", "The selected view, and the kind of projection that its matrices make.", kind);
}

void stepsSection(Context& ui, std::vector<Step>& steps, bool& movesCamera) {
    constexpr std::array<std::string_view, 2> readings{"moves the world", "moves the camera"};
    const char* hint =
        "V moves the world. Inverted and read backwards, the same steps put the camera in its place.";
    movesCamera = segments(ui, readings, movesCamera ? 1 : 0, hint).value_or(movesCamera ? 1 : 0) == 1;
    ImGui::SameLine();
    rowLabel(ui, movesCamera ? "their product is V⁻¹" : "their product is V", 0);
    ImGui::NewLine();
    std::vector<Step> shown = movesCamera ? undoing(steps) : steps;
    const std::vector<Step> before = shown;
    stepList(ui, shown);
    if (shown != before) {
        steps = movesCamera ? undoing(shown) : shown;
    }
}

void cameraSection(Context& ui, bool& movesCamera) {
    const Scope scope(ui, "camera");
    View& view = ui.view();
    headingWithChoice(ui, "View", typeParameter(view, "camera"));
    const Parameters arguments = argumentsOf(view.camera);
    switch (typeOf(view.camera)) {
    case CameraType::LookAt:
        text(view.convention.leftHanded() ? "glm::lookAtLH(" : "glm::lookAt(", ui.skin.mono, ui.palette.ink);
        ImGui::Indent(ui.px(16));
        for (const Parameter& argument : arguments) {
            parameterRow(ui, argument);
        }
        closeCall(ui);
        ImGui::Unindent(ui.px(16));
        break;
    case CameraType::Euler:
        paragraph(fmt::format("{}T(0, 0, −distance)·Rz(−roll)·Rx(pitch)·Ry(−yaw)·T(−center)",
                              view.convention.leftHanded() ? "Ry(180°)·" : ""),
                  ui.skin.small, ui.palette.ink);
        parameterRow(ui, arguments[0]);
        numberStrip(ui, "", captionWidth(ui), {arguments.begin() + 1, arguments.end()});
        break;
    case CameraType::Steps: stepsSection(ui, std::get<CameraSteps>(view.camera).steps, movesCamera); break;
    case CameraType::Matrix: parameterRow(ui, arguments[0]); break;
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
        describe(ui, "label",
                 "The volume is expanded to fill the viewport. The View tab's aspect mode stretch uses it as "
                 "typed.");
    }
    for (std::size_t i = 0; i < std::min<std::size_t>(used.size(), 6); ++i) {
        i == 0 ? ImGui::SameLine(0, 0) : nextField(ui);
        ImGui::Dummy({width, height});
        const double value = *std::get<double*>(used[i].slot);
        if (value != *std::get<double*>(typed[i].slot)) {
            const std::string shown = fieldText(ui, value, used[i].unit, width);
            drawText(shown, ui.skin.mono, ui.palette.accent, ImGui::GetItemRectMin() + ImVec2(width / 2, 0),
                     {0.5, 0});
            describe(ui, used[i].key,
                     fmt::format("P is built with this {}, to fill the viewport. The View tab's aspect mode "
                                 "stretch uses it as typed.",
                                 used[i].key),
                     shown);
        }
    }
}

void projectionSection(Context& ui) {
    const Scope scope(ui, "projection");
    View& view = ui.view();
    headingWithChoice(ui, "Projection", typeParameter(view, "projection"));
    const Parameters arguments = argumentsOf(view.projection);
    if (typeOf(view.projection) == ProjectionType::Matrix) {
        parameterRow(ui, arguments[0]);
        if (ui.shot().used != ui.shot().view.projection) {
            paragraph("The aspect mode scales a row; P below is the matrix used.", ui.skin.small,
                      ui.palette.accent);
        }
        return;
    }
    const bool oblique = typeOf(view.projection) == ProjectionType::Oblique;
    const bool endless = std::isinf(volumeOf(view.projection).zFar);
    const Convention& convention = view.convention;
    text(fmt::format("{}{}glm::{}{}(", convention.flipY ? "flip y · " : "",
                     convention.reversedZ ? "reverse z · " : "",
                     endless ? "infinitePerspective" : (oblique ? "ortho" : nameOf(view.projection)),
                     glmSuffix(convention)),
         ui.skin.mono, ui.palette.ink);
    const float indent = arguments.size() > 4 ? ui.px(34) : captionWidth(ui);
    const auto ownEnd = arguments.end() - (oblique ? 3 : 0);
    const float width = numberStrip(ui, "", indent, {arguments.begin(), ownEnd}, ui.px(12));
    closeCall(ui);
    if (view.projection.index() == ui.shot().used.index()) {
        usedValues(ui, indent, width);
    }
    if (oblique) {
        numberStrip(ui, "times a shear", captionWidth(ui), {ownEnd, arguments.end()});
    }
}

} // namespace

void argumentsPanel(Context& ui, bool& movesCamera) {
    toolbar(ui);
    rule(ui);
    cameraSection(ui, movesCamera);
    ImGui::Dummy({1, ui.px(1)});
    projectionSection(ui);
}

} // namespace frusta::ui

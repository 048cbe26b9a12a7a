#include "ui/panels/panels.h"

#include "figure/card.h"
#include "scene/view_edits.h"
#include "ui/widgets/matrix_widget.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

void pair(Context& ui, const char* name, const Shot& a, const Shot& b, std::optional<dmat4> Shot::* matrix) {
    const CellSet differing = differingCells(a.*matrix, b.*matrix);
    CellGlow glow{};
    for (std::size_t i = 0; i < glow.size(); ++i) {
        glow[i] = differing[i] ? 1 : 0;
    }
    rule(ui);
    for (const Shot* shot : {&a, &b}) {
        const Scope scope(ui, shot == &a ? "A" : "B");
        matrixWidget(ui, {name, shot->view.name, shot->*matrix, {}, glow});
    }
}

void dollyZoomControl(Context& ui) {
    constexpr double widest = 120;
    View& view = ui.view();
    heading(ui, "Dolly zoom");
    const double fovy = angleOfView(view);
    const std::string state =
        fovy == 0 ? "orthographic"
                  : fmt::format("fovy {:.0f}°, from {:.3g} away", fovy, poseOf(view).distance());
    alignRight(sizeOf(state, ui.skin.small).x);
    rowLabel(ui, state, 0);
    ImGui::NewLine();
    rowLabel(ui, "wide angle", captionWidth(ui) - ui.px(14));
    const auto share =
        slider(ui, "dolly zoom", 1 - fovy / widest, ImGui::GetContentRegionAvail().x - ui.px(44),
               "Narrow the angle and back away, so that the subject keeps its size.");
    if (share && std::round(widest * (1 - *share)) != fovy) {
        dollyZoom(view, std::round(widest * (1 - *share)));
    }
    ImGui::SameLine();
    rowLabel(ui, "ortho", 0);
    ImGui::NewLine();
}

} // namespace

void comparePanel(Context& ui) {
    const Scope scope(ui, "compare");
    dollyZoomControl(ui);
    rule(ui);
    heading(ui, "A against B");
    viewRows(ui, {"compare", "ghost"});
    const Shot& shot = ui.shot();
    if (const auto other = findView(ui.editor.scene(), shot.view.compare)) {
        pair(ui, "P", shot, ui.survey.shots[*other], &Shot::clipFromEye);
        pair(ui, "V", shot, ui.survey.shots[*other], &Shot::eyeFromWorld);
    } else {
        paragraph("Choose a view to compare the selected one with. The cells that differ are marked.",
                  ui.skin.regular, ui.palette.muted);
    }
}

} // namespace frusta::ui

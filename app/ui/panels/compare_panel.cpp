#include "ui/panels/panels.h"

#include "figure/card.h"
#include "scene/model_matrix.h"
#include "scene/view_edits.h"
#include "ui/widgets/matrix_widget.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

/// One matrix of two views.
struct MatrixPair {
    std::string name;
    std::optional<dmat4> a;
    std::optional<dmat4> b;
};

void pairs(Context& ui, const Shot& a, const Shot& b) {
    std::vector<MatrixPair> all{{"P", a.clipFromEye, b.clipFromEye}, {"V", a.eyeFromWorld, b.eyeFromWorld}};
    if (a.turntable != b.turntable) {
        const Object* object = selectedObject(ui);
        all.push_back({"M", modelMatrixOf(a, object).matrix, modelMatrixOf(b, object).matrix});
    }
    const float rowHeight = fittingRowHeight(ui, 2 * static_cast<int>(all.size()), ui.px(30));
    for (const MatrixPair& pair : all) {
        const CellSet differing = differingCells(pair.a, pair.b);
        CellGlow glow{};
        for (std::size_t i = 0; i < glow.size(); ++i) {
            glow[i] = differing[i] ? 1 : 0;
        }
        rule(ui);
        for (const bool first : {true, false}) {
            const Scope scope(ui, first ? "A" : "B");
            matrixWidget(ui, {pair.name, (first ? a : b).view.name, first ? pair.a : pair.b, {}, glow},
                         rowHeight);
        }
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
        pairs(ui, shot, ui.survey.shots[*other]);
    } else {
        paragraph("Choose a view to compare the selected one with. The cells that differ are marked.",
                  ui.skin.regular, ui.palette.muted);
    }
}

} // namespace frusta::ui

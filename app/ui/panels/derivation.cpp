#include "ui/panels/derivation.h"

#include "base/numbers.h"
#include "scene/view_edits.h"
#include "ui/widgets/matrix_widget.h"
#include "ui/widgets/widgets.h"

#include <glm/matrix.hpp>

namespace frusta::ui {

void lookAtDerivation(Context& ui) {
    const View& view = ui.shot().view;
    const LookAt pose = poseOf(view);
    const auto matrix = viewMatrix(pose, view.convention.leftHanded());
    if (!matrix) {
        paragraph(faultOf(pose) == LookAtFault::EyeAtCenter ? "eye − center is zero, so n has no direction."
                                                            : "up × n is zero, so u has no direction.",
                  ui.skin.regular, ui.palette.error);
        return;
    }
    if (typeOf(view.camera) != CameraType::LookAt) {
        paragraph("For the lookAt that stands where this camera does:", ui.skin.small, ui.palette.muted);
    }
    const Formulas formulas = formulasOf(Camera(pose), view.convention.leftHanded());
    for (const std::size_t row : {2U, 0U, 1U}) {
        const std::string numbers = shortText(rowOf(*matrix, static_cast<int>(row)));
        paragraph(fmt::format("{} $= {}$", formulas.notes[row], texOfNumbers(numbers)), ui.skin.small,
                  ui.palette.axes[row], Markup::Math);
        describe(ui, std::string(1, "uvn"[row]), {}, typeset(numbers));
        ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ui.px(4));
        paragraph(fmt::format("   from ${}$", formulas.workings[row]), ui.skin.small, ui.palette.muted,
                  Markup::Math);
    }
    const dmat4 turn{dmat3(*matrix)};
    const dmat4 shift = translation(-pose.eye);
    const float rowHeight = fittingRowHeight(ui, 3);
    matrixWidget(ui, {"R", "rows u, v, n", turn}, rowHeight);
    matrixWidget(ui, {"T", "moves by −eye", shift}, rowHeight);
    matrixWidget(ui, {"R·T", "= V", matrix, [&] { return productFormulas("R", turn, "T", shift); }},
                 rowHeight);
}

} // namespace frusta::ui

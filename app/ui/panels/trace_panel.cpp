#include "ui/panels/panels.h"

#include "base/numbers.h"
#include "scene/trace.h"
#include "ui/widgets/matrix_widget.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

void pointEditor(Context& ui, Trace& trace) {
    std::vector<std::string_view> spaces{"the world"};
    for (const Object& object : ui.draft.objects) {
        spaces.push_back(object.name);
    }
    const auto object = findObject(ui.draft, trace.object);
    rowLabel(ui, "a point of", captionWidth(ui));
    if (const auto picked = dropDown(ui, spaces, object ? *object + 1 : 0, ui.px(176),
                                     "Whose coordinates the point is in.")) {
        trace.object = *picked == 0 ? "" : spaces[*picked];
    }
    parameterRow(ui, {"point", &trace.point, "The point to follow", Unit::Length});
}

void coordinatesRow(Context& ui, const TraceRow& row) {
    const float height = ui.px(23);
    ImGui::Dummy({ImGui::GetContentRegionAvail().x, height});
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    ImGui::GetWindowDrawList()->AddRectFilled(low, high, packed(faded(ui.palette.trace, 0.1)), ui.px(5));
    drawText(row.space, ui.skin.bold, ui.palette.trace, low + ImVec2(ui.px(8), height / 2), {0, 0.5});
    const float start = low.x + ui.px(106);
    const float width = (high.x - ui.px(11) - start) / 4;
    std::string all;
    for (std::size_t i = 0; i < row.coordinates.size(); ++i) {
        std::string shown = typeset(fixedText(row.coordinates[i], 3));
        shown = sizeOf(shown, ui.skin.mono).x < width ? shown : typeset(shortText(row.coordinates[i], 3));
        drawText(shown, ui.skin.mono, ui.palette.ink,
                 {start + width * static_cast<float>(i + 1), low.y + height / 2}, {1, 0.5});
        all += (i == 0 ? "" : " ") + shown;
    }
    if (row.coordinates.empty()) {
        drawText("does not exist", ui.skin.regular, ui.palette.error, {start + 2 * width, low.y + height / 2},
                 {0.5, 0.5});
    }
    describe(ui, row.space,
             row.space == "window" ? "Pixels from the bottom left of all the views, and the stored depth."
                                   : "",
             all);
}

} // namespace

void tracePanel(Context& ui) {
    const Scope scope(ui, "trace");
    std::optional<Trace>& trace = ui.draft.trace;
    heading(ui, "Trace");
    const char* verb = trace && trace->shown ? "Clear" : "Type a point";
    alignRight(buttonWidth(ui, verb));
    if (button(ui, verb)) {
        trace = trace && trace->shown ? std::nullopt : std::optional(Trace());
    }
    if (!trace || !trace->shown) {
        paragraph("Click an object in any view to follow that point to its pixel. A click near a vertex "
                  "takes the vertex.",
                  ui.skin.regular, ui.palette.muted);
        return;
    }
    pointEditor(ui, *trace);
    const auto point = tracedPointOf(ui.editor.scene());
    if (!point) {
        return;
    }
    const Shot& shot =
        ui.survey.shots[findView(ui.editor.scene(), ui.shot().view.observes).value_or(ui.editor.view)];
    if (const auto journey = journeyOf(point->inScene(), shot)) {
        paragraph(fmt::format("{}: {}", shot.view.name, verdictOf(*journey)), ui.skin.regular,
                  journey->inside() ? ui.palette.good : ui.palette.error);
        describe(ui, "verdict", {}, verdictOf(*journey));
    }
    for (const TraceRow& row : traceTable(*point, shot)) {
        if (row.space == "NDC") {
            text("   ↓  divide x, y and z by w", ui.skin.small, ui.palette.muted);
        } else if (!row.step.empty()) {
            matrixWidget(ui, {row.step == "V·turntable" ? "V·T" : row.step,
                              row.step == "V·turntable" ? "T: turntable" : "", row.matrix});
        }
        coordinatesRow(ui, row);
    }
}

} // namespace frusta::ui

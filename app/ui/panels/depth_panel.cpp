#include "ui/panels/panels.h"

#include "base/numbers.h"
#include "base/overloaded.h"
#include "figure/depth_plot.h"
#include "scene/view_edits.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

void cardWidget(Context& ui, const Card& card) {
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const auto at = [origin](dvec2 point) {
        return origin + ImVec2(static_cast<float>(point.x), static_cast<float>(-point.y));
    };
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (const Mark& mark : card.marks) {
        match(
            mark,
            [&](const LineMark& line) {
                const auto width = static_cast<float>(line.width);
                line.from == line.to ? list.AddCircleFilled(at(line.from), width / 2, packed(line.color))
                                     : list.AddLine(at(line.from), at(line.to), packed(line.color), width);
            },
            [&](const BoxMark& box) {
                list.AddRectFilled(at({box.low.x, box.high.y}), at({box.high.x, box.low.y}),
                                   packed(box.color));
            },
            [&](const TextMark& words) {
                drawText(words.text, ui.skin.small, words.style.color, at(words.start), {0, 0.8F});
            },
            [](const HeadMark&) {});
    }
    ImGui::Dummy({static_cast<float>(card.size.x), static_cast<float>(card.size.y)});
}

void planes(Context& ui) {
    View& view = ui.view();
    for (const Parameter& argument : argumentsOf(view.projection)) {
        if (argument.key == "near" || argument.key == "far") {
            parameterRow(ui, argument);
        }
    }
    if (auto* perspective = std::get_if<Perspective>(&view.projection)) {
        ImGui::SameLine();
        if (bool endless = std::isinf(perspective->zFar);
            checkbox(ui, "infinite", "infinite", endless, "Take the limit as far grows.")) {
            perspective->zFar =
                endless ? infinity : std::max(10 * poseOf(view).distance(), 2 * perspective->zNear);
        }
    }
}

void valueRow(Context& ui, std::string_view name, double value, int digits, bool chosen) {
    rowLabel(ui, name, captionWidth(ui));
    ImGui::AlignTextToFramePadding();
    const std::string shown = typeset(shortText(value, digits));
    text(shown, ui.skin.mono, chosen ? ui.palette.accent : ui.palette.ink);
    describe(ui, name, {}, shown);
}

} // namespace

void depthPanel(Context& ui, std::optional<double>& chosenDistance) {
    const Scope scope(ui, "depth");
    viewRows(ui, {"convention", "reversed_z", "flip_y", "depth_buffer", "show_depth"});
    planes(ui);
    const Shot& shot = ui.shot();
    if (!shot.clipFromScene()) {
        return;
    }
    rule(ui);
    const Box& bounds = ui.survey.worlds[ui.subject]->bounds;
    const dvec2 range = distancesOf(bounds, shot);
    const double shown = chosenDistance.value_or(rounded((range.x + range.y) / 2, range.y, 2));
    const Pen pen{ui.palette, ui.typefaces, ui.skin.unit, {}};
    cardWidget(ui, depthPlot(shot, bounds, shown, {ImGui::GetContentRegionAvail().x, ui.px(220)}, pen));
    double distance = shown;
    parameterRow(ui, {"distance", &distance, "Where to measure", Unit::Length, {.low = 0}});
    if (distance != shown) {
        chosenDistance = distance;
    }
    const DepthScale scale(*shot.clipFromEye, shot.view.convention);
    valueRow(ui, "stored", scale.stored(distance), 8, false);
    heading(ui, "The smallest step that is told apart there");
    for (std::size_t i = 0; i < depthFormatNames.size(); ++i) {
        const auto format = static_cast<DepthFormat>(i);
        valueRow(ui, depthFormatNames[i], scale.step(distance, format), 3, format == shot.view.depthBuffer);
    }
}

} // namespace frusta::ui

#include "ui/widgets/list_widgets.h"

#include "base/limits.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

/// Draws `row(item, reserved)` for each item, followed by the buttons that move and remove it.
template <class Item, class Row>
void editableRows(Context& ui, std::vector<Item>& items, std::size_t fewest, Row row) {
    std::function<void()> change;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const Scope scope(ui, std::to_string(i));
        const float buttons = 3 * iconWidth(ui);
        row(items[i], buttons + ImGui::GetStyle().ItemSpacing.x);
        alignRight(buttons);
        if (iconButton(ui, Icon::Up, "Move it up.", i > 0)) {
            change = [&items, i] { std::swap(items[i], items[i - 1]); };
        }
        ImGui::SameLine(0, 0);
        if (iconButton(ui, Icon::Down, "Move it down.", i + 1 < items.size())) {
            change = [&items, i] { std::swap(items[i], items[i + 1]); };
        }
        ImGui::SameLine(0, 0);
        if (iconButton(ui, Icon::Remove, "Remove it.", items.size() > fewest)) {
            change = [&items, i] { items.erase(items.begin() + static_cast<std::ptrdiff_t>(i)); };
        }
    }
    if (change) {
        change();
    }
}

void stepRow(Context& ui, Step& step, float reserved) {
    checkbox(ui, "enabled", "", step.enabled, "Switch this step off to see what it does.");
    ImGui::SameLine();
    rowLabel(ui, nameOf(step), ui.px(56));
    const float width = fieldWidth(ui, step.kind == Step::Kind::Rotate ? 4 : 3, reserved);
    for (const Parameter& argument : argumentsOf(step)) {
        if (argument.key == "angle") {
            numberField(ui, argument.key, step.angle, argument, width);
            nextField(ui);
        } else {
            vectorFields(ui, argument.key, step.vector, argument, width);
        }
    }
}

} // namespace

void stepList(Context& ui, std::vector<Step>& steps) {
    const Scope scope(ui, "steps");
    editableRows(ui, steps, 0, [&ui](Step& step, float reserved) { stepRow(ui, step, reserved); });
    const std::array<Step, 3> fresh{translateStep(dvec3(0)), rotateStep(0, {0, 1, 0}), scaleStep(dvec3(1))};
    for (const Step& step : fresh) {
        if (&step != fresh.data()) {
            ImGui::SameLine();
        }
        if (button(ui, fmt::format("+ {}", nameOf(step)),
                   "Add a step at the top, where it acts after the others.")) {
            steps.insert(steps.begin(), step);
        }
    }
}

void pointList(Context& ui, std::vector<dvec3>& points, const Parameter& parameter) {
    const Scope scope(ui, parameter.key);
    ImGui::BeginGroup();
    editableRows(ui, points, 1, [&](dvec3& point, float reserved) {
        vectorFields(ui, "point", point, parameter, fieldWidth(ui, 3, reserved));
    });
    if (points.size() < limits::polygonPoints && button(ui, "+ point", "Add a corner on the last side.")) {
        points.push_back((points.back() + points.front()) / 2.0);
    }
    ImGui::EndGroup();
}

} // namespace frusta::ui

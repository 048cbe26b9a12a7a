#include "ui/panels/panels.h"

#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

#include <algorithm>

namespace frusta::ui {
namespace {

/// Its switches stand side by side, so that a laptop shows them all.
void observerRows(Context& ui) {
    const Parameter group = parameterNamed(parametersOf(ui.view(), ui.draft.objects), "observer");
    const Parameters parameters = std::get<Group>(group.slot)();
    const float column = ui.px(112);
    const int columns = std::max(1, static_cast<int>(ImGui::GetContentRegionAvail().x / column));
    const float start = ImGui::GetCursorPosX();
    int count = 0;
    for (const Parameter& parameter : parameters) {
        if (bool* const* flag = std::get_if<bool*>(&parameter.slot)) {
            if (const int place = count++ % columns; place > 0) {
                ImGui::SameLine(start + column * static_cast<float>(place));
            }
            const Scope scope(ui, "observer");
            checkbox(ui, parameter.key, parameter.key, **flag, fmt::format("{}.", parameter.help));
        }
    }
    for (const Parameter& parameter : parameters) {
        if (!std::holds_alternative<bool*>(parameter.slot)) {
            parameterRow(ui, parameter);
        }
    }
}

} // namespace

void viewOptionsPanel(Context& ui) {
    viewRows(ui, {"name", "title", "caption", "span", "card", "aspect_mode", "cell_aspect", "viewport",
                  "turntable", "locked", "guides", "framing", "selected"});
    rule(ui);
    heading(ui, "Shared with another view");
    viewRows(ui, {"camera_from", "projection_from", "size_from"});
    rule(ui);
    heading(ui, "As an observer");
    viewRows(ui, {"observes"});
    if (!ui.view().observes.empty()) {
        observerRows(ui);
        viewRows(ui, {"stage"});
    }
}

} // namespace frusta::ui

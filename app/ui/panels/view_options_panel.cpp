#include "ui/panels/panels.h"

#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {

void viewOptionsPanel(Context& ui) {
    viewRows(ui, {"name", "title", "caption", "span", "card", "aspect_mode", "cell_aspect", "viewport",
                  "turntable", "locked", "guides", "framing"});
    rule(ui);
    heading(ui, "Shared with another view");
    viewRows(ui, {"camera_from", "projection_from", "size_from"});
    rule(ui);
    heading(ui, "As an observer");
    viewRows(ui, {"observes"});
    if (!ui.view().observes.empty()) {
        const Parameter group = parameterNamed(parametersOf(ui.view(), ui.draft.objects), "observer");
        for (const Parameter& parameter : std::get<Group>(group.slot)()) {
            parameterRow(ui, parameter);
        }
        viewRows(ui, {"stage"});
    }
}

} // namespace frusta::ui

#include "ui/panels/panels.h"

#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

#include <algorithm>

namespace frusta::ui {

void stylePanel(Context& ui) {
    const Scope scope(ui, "style");
    heading(ui, "Scene");
    for (const Parameter& parameter : parametersOf(ui.draft)) {
        if (parameter.key == "theme") {
            rule(ui);
            heading(ui, "Views and figures");
        }
        if (parameter.key == "calls") {
            rule(ui);
            heading(ui, "Beside each view");
        }
        if (!std::holds_alternative<Group>(parameter.slot)) {
            parameterRow(ui, parameter);
        }
    }
    rule(ui);
    heading(ui, "Window");
    rowLabel(ui, "dark", captionWidth(ui));
    if (bool dark = ui.editor.theme() == Theme::Dark;
        checkbox(ui, "dark window", "", dark, "For the window alone (D). Figures have the scene's theme.")) {
        ui.editor.toggleDark();
    }
    rowLabel(ui, "text size", captionWidth(ui));
    constexpr std::array<std::string_view, 4> names{"100%", "125%", "150%", "200%"};
    constexpr std::array<double, 4> sizes{1, 1.25, 1.5, 2};
    const auto chosen =
        static_cast<std::size_t>(std::ranges::find(sizes, ui.editor.display().textSize) - sizes.begin());
    const std::string keys = ui.keysFor({'+', true});
    if (const auto picked =
            segments(ui, names, chosen,
                     keys.empty() ? "Larger text for a projector."
                                  : fmt::format("Larger text for a projector; also {} and {}.", keys,
                                                ui.keysFor({'-', true})))) {
        ui.editor.setTextSize(sizes[*picked]);
    }
}

} // namespace frusta::ui

#include "ui/widgets/findings_list.h"

#include "editor/view_actions.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {

Color colorOf(Severity severity, const Palette& palette) {
    return std::array{palette.error, palette.highlight, palette.muted}[static_cast<std::size_t>(severity)];
}

void fixButton(Context& ui, std::size_t view, const Finding& finding) {
    if (hasFix(finding) && button(ui, finding.define.empty() ? "Fix" : "Keep", finding.fix)) {
        ui.action = [&editor = ui.editor, shot = ui.survey.shots[view], finding] {
            applyFix(editor, shot, finding);
        };
    }
}

void findingsList(Context& ui) {
    const Scope scope(ui, "findings");
    const std::vector<PlacedFinding> all = allFindings(ui.survey);
    int place = 0;
    for (const auto& [view, finding] : all) {
        const Scope own(ui, finding->id);
        ImGui::PushID(place++);
        const std::string where =
            finding->line > 0 ? fmt::format("line {}", finding->line) : ui.survey.shots[view].view.name;
        ImGui::AlignTextToFramePadding();
        text(fmt::format("{} · {} · {}", nameOf(finding->severity), finding->id, where), ui.skin.bold,
             colorOf(finding->severity, ui.palette));
        if (hasFix(*finding)) {
            alignRight(buttonWidth(ui, finding->define.empty() ? "Fix" : "Keep"));
            fixButton(ui, view, *finding);
        }
        paragraph(finding->define.empty() ? finding->message + " " + finding->fix : finding->message,
                  ui.skin.small, ui.palette.ink);
        describe(ui, "message", {}, finding->message);
        ImGui::PopID();
    }
    if (all.empty()) {
        paragraph("Nothing is wrong with the cameras.", ui.skin.regular, ui.palette.good);
        describe(ui, "none");
    }
}

} // namespace frusta::ui

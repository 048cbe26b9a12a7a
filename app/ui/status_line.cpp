#include "ui/bars.h"

#include "base/text.h"
#include "figure/proofreading.h"
#include "text/letters.h"
#include "ui/widgets/findings_list.h"
#include "ui/widgets/widgets.h"

#include <utility>

namespace frusta::ui {
namespace {

struct Status {
    std::string text;
    Color color;
    std::optional<PlacedFinding> about;
};

/// The gravest finding of the views on show; the selected view wins a tie.
Status findingStatus(const Context& ui) {
    const Survey& survey = ui.survey;
    const Finding* gravest = nullptr;
    std::size_t where = 0;
    for (std::size_t i = 0; i < survey.shots.size(); ++i) {
        const std::size_t view = (ui.editor.selection().view + i) % survey.shots.size();
        const std::vector<Finding>& findings = survey.diagnoses[view].findings;
        if (survey.arrangement.shows(view) && !findings.empty() &&
            (gravest == nullptr || findings[0].severity < gravest->severity)) {
            gravest = findings.data();
            where = view;
        }
    }
    if (gravest != nullptr) {

        return {fmt::format("{}: {}", isolated(survey.shots[where].view.name), gravest->message),
                colorOf(gravest->severity, ui.palette), PlacedFinding{where, gravest}};
    }
    if (survey.world->bounds.empty()) {
        return {"The scene is empty.", ui.palette.muted};
    }
    if (verdictOf(survey) != Verdict::Sound) {
        return {"Frusta cannot tell whether the picture is right: some of it is assumed.", ui.palette.muted};
    }
    const bool several = !survey.arrangement.only && survey.shots.size() > 1;
    return {several ? "The whole scene is visible in every view." : "The whole scene is visible.",
            ui.palette.good};
}

/// What is wrong with the scene's words outranks all but an error of a camera.
Status standingStatus(const Context& ui) {
    if (const std::optional<OpenTask>& open = ui.editor.task()) {
        return {open->viewsConcealed() ? "What gives an answer away is hidden, until you Explore (X)."
                                       : "Explore (X) shows all the arguments and matrices.",
                ui.palette.muted};
    }
    Status status = findingStatus(ui);
    if (status.about && status.about->finding->severity == Severity::Error) {
        return status;
    }
    if (const auto mistakes = formulaMistakesOf(ui.editor.scene(), ui.survey.arrangement);
        !mistakes.empty()) {
        return {capitalised(mistakes[0].message), ui.palette.error};
    }
    if (const auto missing = missingLettersOf(ui.editor.scene(), ui.typefaces)) {
        return {capitalised(*missing), ui.palette.highlight};
    }
    return status;
}

} // namespace

void StatusLine::draw(Context& ui, ImVec2 position, ImVec2 size) {
    constexpr double noticeSeconds = 6;
    const Notice& latest = ui.editor.notice();
    if (std::exchange(noticeNumber_, latest.number) != latest.number) {
        noticeEnds_ = ui.now + noticeSeconds;
    }
    const bool notice = ui.now < noticeEnds_;
    if (notice) {
        ui.wakeBy(noticeEnds_);
    }
    beginRegion("status", position, size, {0, 0},
                ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar);
    ImGui::GetWindowDrawList()->AddRectFilled(position, position + ImVec2(size.x, 1),
                                              packed(ui.palette.rule));
    const Status status =
        notice ? Status{decodedText(latest.text), latest.bad ? ui.palette.error : ui.palette.accent}
               : standingStatus(ui);
    const float margin = ui.px(15);
    float left = position.x + margin;
    if (status.about) {
        const Scope scope(ui, "status");
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ui.px(2)});
        ImGui::SetCursorScreenPos({position.x + ui.px(8), position.y + ui.px(3)});
        if (button(ui, counted(allFindings(ui.survey).size(), "finding"),
                   "List them all, with their fixes (K).")) {
            ui.action = [&editor = ui.editor] { editor.show(FindingsSheet()); };
        }
        ImGui::SameLine();
        fixButton(ui, status.about->view, *status.about->finding);
        ImGui::PopStyleVar();
        left = ImGui::GetItemRectMax().x + ui.px(10);
        ImGui::SetCursorScreenPos(position);
    }
    if (ui.input.touch && !ui.input.buttons[0]) {
        ui.hint.clear(); // A finger does not hover.
    }
    const float middle = position.y + size.y / 2;
    // Where both do not fit, a notice outranks the hint, and the hint outranks the standing status.
    const bool crowded =
        sizeOf(status.text, ui.skin.small).x + sizeOf(ui.hint, ui.skin.small).x + left + 2 * margin > size.x;
    const bool statusGivesWay = crowded && !notice && !ui.hint.empty();
    if (!statusGivesWay) {
        drawText(status.text, ui.skin.small, status.color, {left, middle}, {0, 0.5});
    }
    if (!crowded || statusGivesWay) {
        const float start = position.x + size.x - margin - sizeOf(ui.hint, ui.skin.small).x;
        drawText(ui.hint, ui.skin.small, ui.palette.muted, {std::max(start, left), middle}, {0, 0.5});
    }
    ImGui::Dummy(size);
    describe(ui, "status", {}, status.text);
    describe(ui, "hint", {}, ui.hint);
    ImGui::End();
}

} // namespace frusta::ui

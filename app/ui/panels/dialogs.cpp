#include "ui/panels/dialogs.h"

#include "base/overloaded.h"
#include "editor/file_actions.h"
#include "editor/practice_actions.h"
#include "editor/recovery_actions.h"
#include "ui/panels/help_sheet.h"
#include "ui/widgets/findings_list.h"
#include "ui/widgets/widgets.h"

#include <utility>

namespace frusta::ui {
namespace {

void title(Context& ui, std::string_view words) {
    paragraph(words, ui.skin.large, ui.palette.ink);
    describe(ui, "title", {}, words);
    ImGui::Dummy({1, ui.px(2)});
}

/// Closes the dialog at the end of the frame, and then runs `then`, which may open another.
void finish(Context& ui, std::function<void()> then = {}) {
    ui.action = [&editor = ui.editor, then = std::move(then)] {
        editor.show({});
        if (then) {
            then();
        }
    };
}

/// The last button is the one that Enter presses.
std::optional<std::size_t> buttons(Context& ui, const std::vector<std::string_view>& labels) {
    float width = -ImGui::GetStyle().ItemSpacing.x;
    for (const std::string_view label : labels) {
        width += buttonWidth(ui, label) + ImGui::GetStyle().ItemSpacing.x;
    }
    ImGui::Dummy({1, ui.px(4)});
    ImGui::Dummy({1, 1});
    alignRight(width);
    std::optional<std::size_t> pressed;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const bool last = i + 1 == labels.size();
        if (button(ui, labels[i], {}, last ? Emphasis::Primary : Emphasis::Plain) ||
            (last && ui.chord == Chord{key::enter})) {
            pressed = i;
        }
        if (!last) {
            ImGui::SameLine();
        }
    }
    return pressed;
}

void saveQuestion(Context& ui, const SaveQuestion& question) {
    title(ui, "Save your changes?");
    paragraph(fmt::format("The changes to {} will be lost otherwise.", nameOf(ui.editor.document().origin)),
              ui.skin.regular, ui.palette.ink);
    const std::array<std::function<void()>, 3> answers{
        question.proceed, {}, [&editor = ui.editor, then = question.proceed] { saveDocument(editor, then); }};
    if (const auto pressed = buttons(ui, {"Discard", "Cancel", "Save"})) {
        finish(ui, answers[*pressed]);
    }
}

void recoveryQuestion(Context& ui, const RecoveryQuestion& question) {
    title(ui, "Recover your unsaved scene?");
    const std::string words =
        fmt::format("Frusta ended last time before {} was saved.", nameOf(question.orphan.origin));
    paragraph(words, ui.skin.regular, ui.palette.ink);
    describe(ui, "message", {}, words);
    const std::array<std::function<void()>, 3> answers{
        [copy = question.orphan.copy] { removeCopy(copy); },
        {},
        [&editor = ui.editor, orphan = question.orphan] { recoverDocument(editor, orphan); }};
    if (const auto pressed = buttons(ui, {"Discard", "Later", "Recover"})) {
        finish(ui, answers[*pressed]);
    }
}

void failure(Context& ui, const Failure& what) {
    title(ui, "That did not work");
    paragraph(what.message, ui.skin.regular, ui.palette.error);
    describe(ui, "message", {}, what.message);
    paragraph("The open scene is as it was.", ui.skin.regular, ui.palette.muted);
    if (buttons(ui, {"Close"})) {
        finish(ui);
    }
}

void remark(Context& ui, const Remark& what) {
    title(ui, "Done, with a remark");
    paragraph(what.message, ui.skin.regular, ui.palette.highlight);
    describe(ui, "message", {}, what.message);
    if (buttons(ui, {"Close"})) {
        finish(ui);
    }
}

void findingsSheet(Context& ui) {
    title(ui, "Findings");
    findingsList(ui);
    if (buttons(ui, {"Close"})) {
        finish(ui);
    }
}

void choiceSheet(Context& ui, const ChoiceSheet& sheet) {
    title(ui, sheet.title);
    paragraph(sheet.question, ui.skin.regular, ui.palette.ink);
    std::vector<std::size_t> ticked;
    for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
        auto [label, on] = sheet.rows[row];
        ImGui::PushID(static_cast<int>(row));
        if (checkbox(ui, label, label, on, {})) {
            ChoiceSheet changed = sheet;
            changed.rows[row].second = on;
            ui.action = [&editor = ui.editor, changed] { editor.show(changed); };
        }
        ImGui::PopID();
        if (on) {
            ticked.push_back(row);
        }
    }
    if (const auto pressed = buttons(ui, {"Cancel", sheet.verb})) {
        finish(
            ui,
            *pressed == 0 ? std::function<void()>() : [answer = sheet.answer, ticked] { answer(ticked); });
    }
}

void progress(Context& ui) {
    Loader& loader = ui.editor.loader();
    title(ui, loader.name());
    ImGui::ProgressBar(static_cast<float>(loader.progress().fraction()), {-FLT_MIN, ui.px(8)}, "");
    describe(ui, "progress", {}, fmt::format("{}", loader.progress().fraction()));
    text(fmt::format("{}…", loader.progress().stage()), ui.skin.small, ui.palette.muted);
    if (buttons(ui, {"Cancel"}) || ui.chord == Chord{key::escape}) {
        loader.cancel();
    }
}

void helpSheet(Context& ui, const std::vector<MenuCommand>& commands) {
    title(ui, "Keys and mouse");
    helpColumns(ui, commands);
    text("Frusta " FRUSTA_VERSION, ui.skin.small, ui.palette.muted);
    if (buttons(ui, {"Close"})) {
        finish(ui);
    }
}

float widthOf(const Dialog& dialog) {
    if (std::holds_alternative<ExportSheet>(dialog)) {
        return 1180;
    }
    if (std::holds_alternative<WorksheetSheet>(dialog)) {
        return 600;
    }
    return std::holds_alternative<HelpSheet>(dialog) ? 1040 : 540;
}

/// For what has no stops of its own to move among.
void scrollByPage(const Context& ui) {
    if (ui.chord == Chord{key::pageDown} || ui.chord == Chord{key::pageUp}) {
        ImGui::SetScrollY(ImGui::GetScrollY() +
                          ImGui::GetWindowHeight() * (ui.chord->key == key::pageDown ? 0.8F : -0.8F));
    }
}

} // namespace

void Dialogs::fileQuestion(Context& ui, const FileQuestion& question) {
    title(ui, question.title);
    if (question.system) {
        paragraph("Choose the file in the dialog that has opened.", ui.skin.regular, ui.palette.ink);
        ui.wakeBy(ui.now + 0.1);
        if (buttons(ui, {"Cancel"})) {
            finish(ui);
        }
        return;
    }
    if (!chooser_) {
        chooser_.emplace(question);
    }
    if (const auto path = chooser_->draw(ui, question)) {
        ui.action = [&editor = ui.editor, path, zUp = chooser_->zUp()] {
            answerFileQuestion(editor, *path, zUp);
        };
        chooser_.reset();
    }
}

void Dialogs::exportSheet(Context& ui, const ExportSheet& sheet) {
    if (!export_) {
        export_.emplace(ui.typefaces);
    }
    if (!std::exchange(exportOpen_, true)) {
        export_->open(ui.editor);
    }
    title(ui, "Export a figure");
    if (const auto request = export_->draw(ui, sheet)) {
        finish(ui, [&editor = ui.editor, request] { askToExport(editor, *request); });
    }
}

void Dialogs::worksheetSheet(Context& ui) {
    title(ui, "Write a worksheet");
    worksheet_.draw(ui);
    const auto pressed = buttons(ui, {"Cancel", "Write"});
    if (const auto request = worksheet_.request(); pressed == 1U && request) {
        finish(ui, [&editor = ui.editor, request] { askToWriteWorksheet(editor, *request); });
    } else if (pressed) {
        *pressed == 0 ? finish(ui) : ui.editor.complain("Tick at least one topic.");
    }
}

void Dialogs::draw(Context& ui, const std::vector<MenuCommand>& commands) {
    const Dialog& dialog = ui.editor.dialog();
    const bool wanted = ui.editor.loader().busy() || ui.editor.asking();
    exportOpen_ = exportOpen_ && std::holds_alternative<ExportSheet>(dialog);
    if (!std::holds_alternative<FileQuestion>(dialog)) {
        chooser_.reset();
    }
    if (wanted && !ImGui::IsPopupOpen("dialog")) {
        ImGui::OpenPopup("dialog");
    }
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float width = std::min(ui.px(widthOf(dialog)), screen.x);
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5, 0.5});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(22), ui.px(18)});
    const bool open = ImGui::BeginPopupModal("dialog", nullptr,
                                             ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                                                 ImGuiWindowFlags_AlwaysAutoResize);
    ImGui::PopStyleVar();
    if (!open) {
        return;
    }
    {
        const Scope scope(ui, "dialog");
        const Focus::Layer layer(ui.focus, false);
        scrollByPage(ui);
        mapWidget(ui, "sheet", ImGui::GetWindowPos(), ImGui::GetWindowSize(),
                  ImGui::GetScrollMaxY() > 0 ? "scrolls" : "fits");
        match(
            dialog, [&](std::monostate) { wanted ? progress(ui) : ImGui::CloseCurrentPopup(); },
            [&](const FileQuestion& question) { fileQuestion(ui, question); },
            [&](const SaveQuestion& question) { saveQuestion(ui, question); },
            [&](const RecoveryQuestion& question) { recoveryQuestion(ui, question); },
            [&](const Failure& what) { failure(ui, what); }, [&](const Remark& what) { remark(ui, what); },
            [&](WorksheetSheet) { worksheetSheet(ui); }, [&](FindingsSheet) { findingsSheet(ui); },
            [&](const ExportSheet& sheet) { exportSheet(ui, sheet); },
            [&](const ChoiceSheet& sheet) { choiceSheet(ui, sheet); },
            [&](HelpSheet) { helpSheet(ui, commands); });
    }
    // In a field, Escape takes back what was typed; a file's name is all that its dialog is for.
    const bool inField = ImGui::GetIO().WantTextInput && !chooser_;
    if (ui.chord == Chord{key::escape} && !inField && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId)) {
        finish(ui);
    }
    ImGui::EndPopup();
}

} // namespace frusta::ui

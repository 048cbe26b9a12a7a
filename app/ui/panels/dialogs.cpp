#include "ui/panels/dialogs.h"

#include "base/overloaded.h"
#include "ui/widgets/findings_list.h"
#include "ui/widgets/widgets.h"

#include <GLFW/glfw3.h>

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
        editor.dialog = {};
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
            (last && ui.chord == Chord{GLFW_KEY_ENTER})) {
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
    paragraph(fmt::format("The changes to {} will be lost otherwise.", ui.editor.documentName()),
              ui.skin.regular, ui.palette.ink);
    const std::array<std::function<void()>, 3> answers{
        question.proceed, {}, [&editor = ui.editor, then = question.proceed] { editor.save(then); }};
    if (const auto pressed = buttons(ui, {"Discard", "Cancel", "Save"})) {
        finish(ui, answers[*pressed]);
    }
}

void recoveryQuestion(Context& ui, const RecoveryQuestion& question) {
    title(ui, "Recover your unsaved scene?");
    paragraph("Frusta ended last time before the scene was saved.", ui.skin.regular, ui.palette.ink);
    const std::array<std::function<void()>, 3> answers{
        [copy = question.copy] { Recovery::remove(copy); },
        {},
        [&editor = ui.editor, copy = question.copy] { editor.recover(copy); }};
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

void progress(Context& ui) {
    Loader& loader = ui.editor.loader;
    title(ui, loader.name());
    ImGui::ProgressBar(static_cast<float>(loader.progress().fraction()), {-FLT_MIN, ui.px(8)}, "");
    text(fmt::format("{}…", loader.progress().stage()), ui.skin.small, ui.palette.muted);
    if (buttons(ui, {"Cancel"}) || ui.chord == Chord{GLFW_KEY_ESCAPE}) {
        loader.cancel();
    }
}

void helpRow(Context& ui, std::string_view keys, std::string_view meaning, float indent) {
    const float start = ImGui::GetCursorPosX();
    text(keys, ui.skin.regular, ui.palette.accent);
    ImGui::SameLine();
    ImGui::SetCursorPosX(start + ui.px(indent));
    text(meaning, ui.skin.regular, ui.palette.ink);
}

void helpSheet(Context& ui, const std::vector<Command>& commands) {
    constexpr float mouseIndent = 170;
    title(ui, "Keys and mouse");
    ImGui::BeginGroup();
    heading(ui, "In a view");
    helpRow(ui, "Drag", "Orbit; pan if it is locked", mouseIndent);
    helpRow(ui, "Shift- or middle-drag", "Pan", mouseIndent);
    helpRow(ui, "Wheel", "Zoom the projection", mouseIndent);
    helpRow(ui, "Right-drag, Ctrl+wheel", "Move the eye in and out", mouseIndent);
    helpRow(ui, "Click", "Trace that point", mouseIndent);
    helpRow(ui, "Double-click", "Maximise", mouseIndent);
    helpRow(ui, "Drag a ring", "Move the observed camera", mouseIndent);
    heading(ui, "On a number");
    helpRow(ui, "Drag", "Change it", mouseIndent);
    helpRow(ui, "Shift-, Ctrl-drag", "Faster, finer", mouseIndent);
    helpRow(ui, "Double-click", "Type; Tab goes on", mouseIndent);
    helpRow(ui, "Hover", "Light the cells it changes", mouseIndent);
    heading(ui, "On a matrix");
    helpRow(ui, "Hover", "Show a cell's formula", mouseIndent);
    ImGui::EndGroup();
    ImGui::SameLine(0, ui.px(36));
    ImGui::BeginGroup();
    heading(ui, "Keys");
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui.px(1)});
    for (const Command& command : commands) {
        if (command.chord.key != 0) {
            helpRow(ui, nameOf(command.chord), command.label, 100);
        }
    }
    ImGui::PopStyleVar();
    ImGui::EndGroup();
    text("Frusta " FRUSTA_VERSION, ui.skin.small, ui.palette.muted);
    if (buttons(ui, {"Close"})) {
        finish(ui);
    }
}

} // namespace

void Dialogs::fileQuestion(Context& ui, const FileQuestion& question) {
    if (!chooser_) {
        chooser_.emplace(ui.editor.folder, question);
    }
    title(ui, question.title);
    if (const auto path = chooser_->draw(ui, question)) {
        ui.editor.folder = path->parent_path();
        finish(ui, [answer = question.answer, path, zUp = chooser_->zUp()] { answer(*path, zUp); });
        chooser_.reset();
    }
}

void Dialogs::exportSheet(Context& ui) {
    if (!export_) {
        export_.emplace(ui.typefaces);
    }
    title(ui, "Export a figure");
    if (const auto request = export_->draw(ui)) {
        finish(ui, [&editor = ui.editor, request] { editor.askToExport(*request); });
    }
}

void Dialogs::draw(Context& ui, const std::vector<Command>& commands) {
    const Dialog& dialog = ui.editor.dialog;
    const bool wanted = ui.editor.loader.busy() || !std::holds_alternative<std::monostate>(dialog);
    if (!std::holds_alternative<FileQuestion>(dialog)) {
        chooser_.reset();
    }
    if (wanted && !ImGui::IsPopupOpen("dialog")) {
        ImGui::OpenPopup("dialog");
    }
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float usual = std::holds_alternative<HelpSheet>(dialog) ? 750 : 540;
    const float width = std::min(ui.px(std::holds_alternative<ExportSheet>(dialog) ? 1180 : usual), screen.x);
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
        match(
            dialog, [&](std::monostate) { wanted ? progress(ui) : ImGui::CloseCurrentPopup(); },
            [&](const FileQuestion& question) { fileQuestion(ui, question); },
            [&](const SaveQuestion& question) { saveQuestion(ui, question); },
            [&](const RecoveryQuestion& question) { recoveryQuestion(ui, question); },
            [&](const Failure& what) { failure(ui, what); }, [&](const Remark& what) { remark(ui, what); },
            [&](FindingsSheet) { findingsSheet(ui); }, [&](ExportSheet) { exportSheet(ui); },
            [&](HelpSheet) { helpSheet(ui, commands); });
    }
    if (ui.chord == Chord{GLFW_KEY_ESCAPE} && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId)) {
        finish(ui);
    }
    ImGui::EndPopup();
}

} // namespace frusta::ui

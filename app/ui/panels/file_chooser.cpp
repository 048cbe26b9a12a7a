#include "ui/panels/file_chooser.h"

#include "base/text.h"
#include "ui/gui.h"
#include "ui/widgets/widgets.h"

#include <imgui_stdlib.h>

#include <algorithm>

namespace frusta::ui {
namespace {

namespace fs = std::filesystem;

Path withHomeExpanded(const std::string& name) {
    const Path home = userHomeFolder();
    return !home.empty() && (name == "~" || name.starts_with("~/"))
               ? home / pathFromUtf8(name.substr(name == "~" ? 1 : 2))
               : pathFromUtf8(name);
}

} // namespace

FileChooser::FileChooser(const FileQuestion& question) : name_(question.suggestedName) {
    enter(question.folder, question);
}

void FileChooser::enter(const Path& folder, const FileQuestion& question) {
    std::error_code failure;
    folder_ = realPath(folder, failure);
    rows_.clear();
    if (folder_.has_relative_path()) {
        rows_.push_back({false, "", ".."});
    }
    for (fs::directory_iterator entry(folder_, failure); !failure && entry != fs::directory_iterator();
         entry.increment(failure)) {
        const std::string name = utf8Of(entry->path().filename());
        std::error_code unreadable;
        const bool isFile = !entry->is_directory(unreadable);
        if (!name.starts_with('.') && (!isFile || question.lists(entry->path()))) {
            rows_.push_back({isFile, lowercase(name), name});
        }
    }
    std::ranges::sort(rows_);
    warning_ = failure ? fmt::format("This folder cannot be read: {}.", lowercase(failure.message())) : "";
    wantsFocus_ = true;
}

std::optional<std::string> FileChooser::listing(Context& ui) {
    std::optional<std::string> opened;
    const float height = std::clamp(ImGui::GetIO().DisplaySize.y - ui.px(260), ui.px(50), ui.px(300));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(4), ui.px(4)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    // Each folder has a scroll position of its own.
    ImGui::BeginChild(static_cast<ImGuiID>(fs::hash_value(folder_) | 1U), {0, height}, true);
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(rows_.size()), ImGui::GetFrameHeight());
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const Row& row = rows_[static_cast<std::size_t>(i)];
            const std::string shown = decodedText(row.name) + (row.isFile ? "" : "/");
            const bool pressed =
                listRow(ui, shown, row.name == name_, row.isFile ? ui.palette.ink : ui.palette.accent);
            if (pressed && row.isFile) {
                name_ = row.name;
            }
            if ((pressed && ui.input.chord) || (ImGui::IsItemHovered() && ui.input.doubleClick)) {
                opened = row.name;
            }
        }
    }
    ImGui::PopStyleVar(2);
    ImGui::EndChild();
    return opened;
}

std::optional<Path> FileChooser::submit(const std::string& name, const FileQuestion& question) {
    wantsFocus_ = true;
    Path path = pathFrom(folder_, withHomeExpanded(name));
    std::error_code absent;
    if (name.empty() || fs::is_directory(path, absent)) {
        name_ = name == name_ ? question.suggestedName : name_;
        enter(path, question);
        return std::nullopt;
    }
    if (question.ending.empty()) {
        warning_ = fs::exists(path, absent) ? "" : fmt::format("There is no file called \"{}\".", name);
        return warning_.empty() ? std::optional(path) : std::nullopt;
    }
    if (!question.lists(path)) {
        path += question.ending;
    }
    if (fs::exists(path, absent) && toReplace_ != path) {
        toReplace_ = path;
        warning_ = fmt::format("\"{}\" exists. Press {} again to replace it.", utf8Of(path.filename()),
                               question.verb);
        return std::nullopt;
    }
    return path;
}

std::optional<Path> FileChooser::draw(Context& ui, const FileQuestion& question) {
    paragraph(decodedText(utf8Of(folder_)), ui.skin.small, ui.palette.muted);
    std::optional<std::string> submitted = listing(ui);
    const ImGuiID id = ImGui::GetID("##name");
    beginTextStop(ui, id);
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (ImGui::InputTextWithHint("##name", "A name, or a whole path", &name_,
                                 ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll)) {
        submitted = name_;
    }
    wantsFocus_ = wantsFocus_ && !ImGui::IsItemActive();
    if (wantsFocus_ && !ImGui::IsAnyMouseDown()) {
        beginTyping(id);
        ui.awaitsTyping = true;
    }
    endTextStop(ui, id, Focus::Kind::Line);
    describe(ui, "name", {}, ImGui::IsItemActive() ? "typing" : "");
    if (!warning_.empty()) {
        paragraph(decodedText(warning_), ui.skin.regular, ui.palette.highlight);
        describe(ui, "warning", {}, warning_);
    }
    if (question.ending.empty()) {
        checkbox(ui, "z-up", "The model has z up", zUp_,
                 "For files from CAD and 3D printing: stand the model upright.");
    } else {
        ImGui::Dummy({1, 1});
    }
    alignRight(buttonWidth(ui, "Cancel") + buttonWidth(ui, question.verb) + ImGui::GetStyle().ItemSpacing.x);
    if (button(ui, "Cancel")) {
        ui.action = [&editor = ui.editor] { editor.show({}); };
    }
    ImGui::SameLine();
    if (button(ui, question.verb, {}, Emphasis::Primary)) {
        submitted = name_;
    }
    return submitted ? submit(*submitted, question) : std::nullopt;
}

} // namespace frusta::ui

#include "ui/panels/panels.h"

#include "base/text.h"
#include "editor/task_actions.h"
#include "exercises/rules.h"
#include "scene/task_keys.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace frusta::ui {
namespace {

std::string hintOfKey(const Parameter& parameter) {
    return fmt::format("{}: {}.", parameter.key, parameter.help);
}

/// One of `names`, or none of them.
void pickRow(Context& ui, const Parameter& parameter, std::vector<std::string_view> names,
             std::string& picked) {
    const Scope scope(ui, parameter.key);
    rowLabel(ui, parameter.key, captionWidth(ui));
    names.insert(names.begin(), "(none)");
    const auto chosen =
        static_cast<std::size_t>(std::find(names.begin() + 1, names.end(), picked) - names.begin()) %
        names.size();
    if (const auto next = dropDown(ui, names, chosen, std::min(ImGui::GetContentRegionAvail().x, ui.px(200)),
                                   hintOfKey(parameter))) {
        picked = std::string(*next == 0 ? "" : names[*next]);
    }
}

/// Any of `names`, in the order in which they are switched on.
void togglesRow(Context& ui, const Parameter& parameter, std::span<const std::string_view> names) {
    const Scope scope(ui, parameter.key);
    const auto& list = std::get<WordList>(parameter.slot);
    rowLabel(ui, parameter.key, captionWidth(ui));
    const float end = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
    ImGui::BeginGroup();
    for (const std::string_view& name : names) {
        if (&name != names.data() &&
            ImGui::GetItemRectMax().x + ui.px(4) + segmentsWidth(ui, {&name, 1}) <= end) {
            nextField(ui);
        }
        if (segments(ui, {&name, 1}, std::ranges::count(list.words, name) > 0 ? 0 : 1,
                     hintOfKey(parameter))) {
            std::vector<std::string> words = list.words;
            if (std::erase(words, name) == 0) {
                words.emplace_back(name);
            }
            list.set(words);
        }
    }
    ImGui::EndGroup();
}

/// Choices may have spaces and commas in them.
void choicesRow(Context& ui, const Parameter& parameter) {
    const auto& list = std::get<WordList>(parameter.slot);
    std::string typed = fmt::format("{}", fmt::join(list.words, " | "));
    rowLabel(ui, parameter.key, captionWidth(ui));
    if (!textField(ui, parameter.key, typed, ImGui::GetContentRegionAvail().x,
                   "Answers to choose from, with | between them.")) {
        return;
    }
    std::vector<std::string> choices;
    for (std::size_t start = 0, end = 0; start < typed.size(); start = end + 1) {
        end = std::min(typed.find('|', start), typed.size());
        choices.emplace_back(trimmed(std::string_view(typed).substr(start, end - start)));
    }
    std::erase(choices, "");
    try {
        list.set(choices);
    } catch (const Error& error) {
        ui.editor.complain(error.what());
    }
}

/// With any that the view no longer has, so that those can be switched off.
std::vector<std::string_view> argumentsToFree(Scene& scene, const Task& task, const WordList& free) {
    std::vector<std::string_view> keys;
    if (const auto index = findView(scene, task.view)) {
        View& view = scene.views[*index];
        std::ranges::transform(joined(argumentsOf(view.camera), argumentsOf(view.projection)),
                               std::back_inserter(keys), &Parameter::key);
    }
    std::ranges::copy_if(free.words, std::back_inserter(keys), [known = keys](const std::string& word) {
        return std::ranges::count(known, word) == 0;
    });
    return keys;
}

void taskKeys(Context& ui, Task& task) {
    std::vector<std::string_view> views;
    std::ranges::transform(ui.draft.views, std::back_inserter(views), &View::name);
    for (const Parameter& parameter : parametersOf(task)) {
        if (const auto* link = std::get_if<ViewName>(&parameter.slot)) {
            pickRow(ui, parameter, views, *link->name);
        } else if (parameter.key == "ask") {
            togglesRow(ui, parameter, quantityNames);
        } else if (parameter.key == "given") {
            togglesRow(ui, parameter, givenNames);
        } else if (parameter.key == "free") {
            Parameter all = parameter;
            auto& list = std::get<WordList>(all.slot);
            const std::vector<std::string_view> keys =
                argumentsToFree(ui.draft, task, std::get<WordList>(parameter.slot));
            list.words = list.words.empty() ? std::vector<std::string>(keys.begin(), keys.end()) : list.words;
            togglesRow(ui, all, keys);
        } else if (parameter.key == "choices") {
            choicesRow(ui, parameter);
        } else if (parameter.key == "right") {
            if (!task.choices.empty() || !task.right.empty()) {
                pickRow(ui, parameter, {task.choices.begin(), task.choices.end()}, task.right);
            }
        } else if (parameter.key != "type") {
            parameterRow(ui, parameter);
        }
    }
}

void taskList(Context& ui) {
    const std::vector<Task>& tasks = ui.editor.scene().tasks;
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        const std::string row =
            fmt::format("{}. {}{}", i + 1, taskTitles[static_cast<std::size_t>(tasks[i].type)],
                        isSolved(ui.editor, i) ? " · solved" : "");
        if (listRow(ui, row, i == ui.editor.selection().task, ui.palette.ink)) {
            ui.editor.selection().task = i;
        }
    }
}

} // namespace

void tasksPanel(Context& ui) {
    const Scope scope(ui, "tasks");
    Editor& editor = ui.editor;
    std::vector<Task>& tasks = ui.draft.tasks;
    std::size_t& chosen = editor.selection().task;
    chosen = std::min(chosen, std::max<std::size_t>(tasks.size(), 1) - 1);
    if (const auto type =
            menuButton(ui, "Add a task", taskTitles,
                       "About the selected view. For a match, its picture is the one that is wanted.")) {
        ui.action = [&editor, type] { addTask(editor, static_cast<TaskType>(*type)); };
    }
    if (tasks.empty()) {
        paragraph("A task lets students try before they are shown: work out a number, a vector or a matrix, "
                  "match a picture, or mend a camera. "
                  "A scene opens on its first task.",
                  ui.skin.regular, ui.palette.muted);
        return;
    }
    ImGui::SameLine();
    if (button(ui, "Remove")) {
        ui.action = [&editor, place = static_cast<std::ptrdiff_t>(chosen)] {
            editor.change([place](Scene& edited) { edited.tasks.erase(edited.tasks.begin() + place); });
        };
    }
    alignRight(buttonWidth(ui, "Try it"));
    if (button(ui, "Try it", "As a student would (X). The scene stays as it is.", Emphasis::Primary)) {
        ui.action = [&editor, index = chosen] { beginTask(editor, index); };
    }
    taskList(ui);
    rule(ui);
    passage(tasks[chosen].question, ui.skin.regular, ui.palette.ink);
    if (const auto flaw = flawOf(editor.scene(), editor.scene().tasks[chosen], ui.survey.world)) {
        paragraph("It cannot be set yet: " + *flaw, ui.skin.regular, ui.palette.highlight);
        describe(ui, "flaw", {}, *flaw);
    } else if (const auto doubt = doubtAbout(editor.scene(), editor.scene().tasks[chosen])) {
        paragraph("It may have no solution: " + *doubt, ui.skin.regular, ui.palette.highlight);
    }
    ImGui::PushID(static_cast<int>(chosen));
    taskKeys(ui, tasks[chosen]);
    ImGui::PopID();
}

} // namespace frusta::ui

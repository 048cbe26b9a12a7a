#include "ui/panels/task_panel.h"

#include "base/numbers.h"
#include "editor/task_actions.h"
#include "exercises/exercise.h"
#include "exercises/rules.h"
#include "figure/compose.h"
#include "scene/call_text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/text_input.h"
#include "ui/widgets/widgets.h"

#include <algorithm>
#include <utility>

namespace frusta::ui {
namespace {

void taskHeader(Context& ui, const OpenTask& open) {
    Editor& editor = ui.editor;
    const std::size_t count = editor.scene().tasks.size();
    const auto exercise = exerciseNamed(editor.document().origin.lesson.value_or(""));
    const std::string_view title = taskTitles[static_cast<std::size_t>(open.task().type)];
    heading(ui,
            exercise ? editor.scene().title
                     : (count == 1 ? std::string(title)
                                   : fmt::format("{} of {}: {}", open.index + 1, count, title)),
            exercise ? Markup::Math : Markup::None);
    describe(ui, "title", {}, editor.scene().title);
    if (isSolved(editor, open.index)) {
        ImGui::SameLine();
        ImGui::AlignTextToFramePadding();
        text("solved", ui.skin.small, ui.palette.good);
        describe(ui, "solved", "This computer remembers it. Nothing is sent anywhere.");
    }
    const float arrows = count > 1 ? 2 * (iconWidth(ui) + ImGui::GetStyle().ItemSpacing.x) : 0;
    alignRight(arrows + buttonWidth(ui, "Explore"));
    for (const auto& [icon, index] :
         {std::pair(Icon::Up, open.index - 1), std::pair(Icon::Down, open.index + 1)}) {
        if (count > 1 &&
            iconButton(ui, icon, icon == Icon::Up ? "The task before." : "The task after.", index < count)) {
            ui.action = [&editor, wanted = index] { beginTask(editor, wanted); };
        }
        if (count > 1) {
            ImGui::SameLine();
        }
    }
    if (button(ui, "Explore",
               "See all the arguments and matrices (X). Your try waits, but no longer counts.")) {
        ui.action = [&editor] { leaveTask(editor); };
    }
}

/// Returns whether Enter was pressed in it.
bool replyField(Context& ui, const std::string& name, std::string& typed, float width,
                std::optional<Color> color) {
    ImGui::PushID(name.c_str());
    const ImGuiID id = ImGui::GetID("##");
    beginTextStop(ui, id);
    ImGui::SetNextItemWidth(width);
    ImGui::PushStyleColor(ImGuiCol_Border, packed(color.value_or(ui.palette.rule)));
    ImGui::PushStyleColor(ImGuiCol_FrameBg,
                          packed(mixed(ui.palette.paper, color.value_or(ui.palette.paper), 0.1)));
    const bool entered =
        lineInput(ui, "##", typed, ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_EnterReturnsTrue);
    ImGui::PopStyleColor(2);
    endTextStop(ui, id, Focus::Kind::Line);
    ImGui::PopID();
    describe(ui, name, "A number, or a term such as 2/3 or sqrt(2)/2. Tab goes on, and Enter checks.", typed);
    return entered;
}

std::optional<Color> colorOfCell(const Marking::Part& part, std::size_t cell, const Palette& palette) {
    if (part.right) {
        return palette.good;
    }
    return cell < part.wrongCells.size() && part.wrongCells[cell] ? std::optional(palette.error)
                                                                  : std::nullopt;
}

void choiceButtons(Context& ui, const Answer& answer, Reply& reply, const Marking::Part& part) {
    const float end = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
    const float room = std::max(ImGui::GetContentRegionAvail().x - ui.px(20), 1.0F);
    for (std::size_t i = 0; i < answer.choices.size(); ++i) {
        const ImVec2 words = sizeOf(answer.choices[i], ui.skin.regular, Markup::Math, room);
        const ImVec2 size(std::max(words.x + ui.px(20), ui.px(44)),
                          std::max(words.y + ui.px(6), ImGui::GetFrameHeight()));
        if (i > 0 && ImGui::GetItemRectMax().x + ui.px(4) + size.x <= end) {
            nextField(ui);
        }
        reply.choice = pressable(ui, std::to_string(i), size) ? i : reply.choice;
        const bool chosen = reply.choice == i;
        const Color color =
            chosen ? colorOfCell(part, 0, ui.palette).value_or(ui.palette.accent) : ui.palette.muted;
        ImDrawList& list = *ImGui::GetWindowDrawList();
        const ImVec2 low = ImGui::GetItemRectMin();
        list.AddRectFilled(low, low + size,
                           packed(faded(color, chosen || ImGui::IsItemHovered() ? 0.18 : 0.08)),
                           ImGui::GetStyle().FrameRounding);
        if (chosen) {
            list.AddRect(low, low + size, packed(color), ImGui::GetStyle().FrameRounding);
        }
        drawText(answer.choices[i], ui.skin.regular, chosen ? color : ui.palette.ink,
                 low + ImVec2(size.x / 2, size.y / 2), {0.5, 0.5}, Markup::Math, room);
        describe(ui, answer.choices[i], {}, chosen ? "on" : "off");
    }
}

/// Returns whether Enter was pressed in one of its fields.
bool replyRow(Context& ui, const Answer& answer, Reply& reply, Marking::Part& part, float indent) {
    const Scope scope(ui, answer.name);
    const Reply before = reply;
    const ImVec2 start = ImGui::GetCursorScreenPos();
    ImGui::Dummy({indent, 1});
    ImGui::SameLine(0, 0);
    ImGui::BeginGroup();
    bool entered = false;
    const float width = fieldWidth(ui, 4);
    for (std::size_t cell = 0; cell < reply.cells.size(); ++cell) {
        if (cell % static_cast<std::size_t>(answer.columns) != 0) {
            nextField(ui);
        }
        entered = replyField(ui, std::to_string(cell), reply.cells[cell], width,
                             colorOfCell(part, cell, ui.palette)) ||
                  entered;
    }
    if (answer.isChosen()) {
        choiceButtons(ui, answer, reply, part);
    }
    ImGui::EndGroup();
    const float height = answer.isMatrix() ? ImGui::GetItemRectSize().y : ImGui::GetFrameHeight();
    drawText(answer.label, ui.skin.regular, ui.palette.ink, start + ImVec2(indent - ui.px(10), height / 2),
             {1, 0.5}, Markup::Math);
    part = reply == before ? part : Marking::Part();
    return entered;
}

bool replyRows(Context& ui, OpenTask& open) {
    float indent = ui.px(34);
    for (const Answer& answer : open.answers) {
        indent = std::max(indent, sizeOf(answer.label, ui.skin.regular, Markup::Math).x + ui.px(12));
    }
    open.marking.parts.resize(open.answers.size());
    bool entered = false;
    for (std::size_t i = 0; i < open.answers.size(); ++i) {
        entered = replyRow(ui, open.answers[i], open.replies[i], open.marking.parts[i],
                           std::min(indent, ui.px(150))) ||
                  entered;
    }
    return entered;
}

/// The free ones as fields, and the others as words.
void taskArguments(Context& ui, const Task& task) {
    View& view = ui.draft.views[viewNamed(ui.draft, task.view)];
    const auto rows = [&](std::string_view part, std::string_view call, const Parameters& arguments) {
        const Scope scope(ui, part);
        text(call, ui.skin.mono, ui.palette.ink);
        Parameters numbers;
        std::string fixed;
        for (const Parameter& argument : arguments) {
            if (!isFree(task, argument.key)) {
                fixed += fmt::format("{}{}", fixed.empty() ? "" : ",   ", argumentText(argument, 4));
            } else if (std::holds_alternative<double*>(argument.slot)) {
                numbers.push_back(argument);
            } else {
                parameterRow(ui, argument);
            }
        }
        for (std::size_t first = 0; first < numbers.size(); first += 4) {
            const auto some =
                std::span(numbers).subspan(first, std::min<std::size_t>(numbers.size() - first, 4));
            numberStrip(ui, "", captionWidth(ui), {some.begin(), some.end()});
        }
        if (!fixed.empty()) {
            paragraph("Fixed: " + typeset(fixed), ui.skin.small, ui.palette.muted);
        }
    };
    rows("camera", cameraTypeNames[view.camera.index()], argumentsOf(view.camera));
    rows("projection", nameOf(view.projection), argumentsOf(view.projection));
}

void solutionSection(Context& ui, const OpenTask& open) {
    rule(ui);
    heading(ui, "Solution");
    std::string all = *open.solution;
    ImGui::BeginGroup();
    for (const Answer& answer : open.answers) {
        all += "\n" + answer.line();
        paragraph(answer.line(), ui.skin.regular, ui.palette.good, Markup::Math);
    }
    passage(*open.solution, ui.skin.regular, ui.palette.ink);
    ImGui::EndGroup();
    describe(ui, "solution", {}, all);
}

} // namespace

void TaskPanel::check(Context& ui) {
    const PictureTaker take = [&](const Scene& scene, std::size_t view, ivec2 size) {
        const Survey survey = surveyOf(scene, {.size = size, .only = view, .margins = false});
        std::vector<Color> pixels;
        (painter_ ? *painter_ : painter_.emplace(ui.typefaces))
            .render(figureOf(scene, survey, {.bare = true, .transparent = true}, ui.typefaces),
                    [&pixels](std::span<const Color> row) {
                        pixels.insert(pixels.end(), row.begin(), row.end());
                    });
        return pixels;
    };
    ui.editor.attempt([&] { checkAnswer(ui.editor, take); });
    scrollsToResult_ = true;
}

void TaskPanel::buttons(Context& ui, const OpenTask& open) {
    Editor& editor = ui.editor;
    if (button(ui, "Check", {}, open.marking.solved ? Emphasis::Plain : Emphasis::Primary)) {
        check(ui);
    }
    ImGui::SameLine();
    if (!open.solution &&
        button(ui, "Show solution", open.solved ? "" : "After that, this task does not count as solved.")) {
        editor.attempt([&editor] { showSolution(editor); });
        scrollsToResult_ = true;
    }
    if (open.task().type != TaskType::Work) {
        ImGui::SameLine();
        if (button(ui, "Reset", "Put the camera back as it was at the start.")) {
            ui.action = [&editor] { restartTask(editor); };
        }
    }
    const OpenRequest& origin = editor.document().origin;
    const bool last = open.index + 1 == editor.scene().tasks.size();
    if (!last || origin.file || origin.lesson) {
        const char* label = last ? "Next" : "Next task";
        alignRight(buttonWidth(ui, label));
        if (button(ui, label, {}, open.marking.solved ? Emphasis::Primary : Emphasis::Plain)) {
            ui.action = [&editor] { goToNextTask(editor); };
        }
    }
}

void TaskPanel::draw(Context& ui) {
    const Scope scope(ui, "task");
    OpenTask& open = *ui.editor.document().task;
    const Task& task = open.task();
    taskHeader(ui, open);
    rule(ui);
    ImGui::BeginGroup();
    passage(task.question, ui.skin.regular, ui.palette.ink);
    passage(open.given, ui.skin.regular, ui.palette.ink);
    ImGui::EndGroup();
    describe(ui, "question", {}, task.question + open.given);
    ImGui::Dummy({1, ui.px(2)});
    if (task.type != TaskType::Work) {
        taskArguments(ui, task);
    } else if (replyRows(ui, open)) {
        check(ui);
    }
    ImGui::Dummy({1, ui.px(2)});
    buttons(ui, open);
    if (std::exchange(scrollsToResult_, false) && open.solution) {
        ImGui::SetScrollHereY(0.1F);
    }
    if (const Marking& marking = open.marking; !marking.message.empty()) {
        paragraph(marking.message, ui.skin.regular, marking.solved ? ui.palette.good : ui.palette.highlight,
                  Markup::Math);
        describe(ui, "verdict", {}, marking.message);
    }
    if (open.solution) {
        solutionSection(ui, open);
    }
}

} // namespace frusta::ui

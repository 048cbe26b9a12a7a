#include "editor/commands.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "scene/lessons.h"
#include "scene/view_list.h"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <algorithm>

namespace frusta::ui {
namespace {

using Commands = std::vector<Command>;

constexpr Chord ctrl(int key, bool shift = false) {
    return {key, true, shift};
}

Command grouped(Command command) {
    command.startsGroup = true;
    return command;
}

Command toggle(std::string_view label, Chord chord, bool& flag) {
    return {"View", label, chord, [&flag] { flag = !flag; }, true, flag};
}

Commands fileCommands(Editor& editor, const std::function<void()>& screenshot) {
    return {
        {"File", "New", ctrl('N'), [&] { editor.unlessUnsaved([&] { editor.open({}); }); }},
        {"File", "Open…", ctrl('O'), [&] { editor.askToOpen(); }},
        {"File", "Add model…", {}, [&] { editor.askToAddModel(); }},
        grouped({"File", "Save", ctrl('S'), [&] { editor.save(); }}),
        {"File", "Save as…", ctrl('S', true), [&] { editor.askToSave(); }},
        grouped({"File", "Export figure…", ctrl('E'), [&] { editor.dialog = ExportSheet(); }}),
        {"File", "Screenshot", {GLFW_KEY_F12}, screenshot},
        grouped({"File", "Quit", ctrl('Q'), [&] { editor.unlessUnsaved([&] { editor.quitting = true; }); }})};
}

Commands editCommands(Editor& editor) {
    History& history = editor.history;
    Commands commands{{"Edit", "Undo", ctrl('Z'), [&] { history.undo(); }, history.canUndo()},
                      {.menu = "Edit",
                       .label = "Redo",
                       .chord = ctrl('Z', true),
                       .run = [&] { history.redo(); },
                       .enabled = history.canRedo(),
                       .otherChord = ctrl('Y')},
                      grouped({"Edit",
                               "Clear traced point",
                               {editor.presenting ? 0 : GLFW_KEY_ESCAPE},
                               [&] { editor.change([](Scene& edited) { edited.trace.reset(); }); },
                               editor.scene().trace.has_value()}),
                      grouped({"Edit", "Paste code or a matrix", ctrl('V'), [&] {
                                   const char* text = ImGui::GetClipboardText();
                                   editor.paste(text != nullptr ? text : "");
                               }})};
    for (std::size_t form = 0; form < copyLabels.size(); ++form) {
        commands.push_back({"Edit", copyLabels[form], form == 0 ? ctrl('C') : Chord(),
                            [&editor, form] { copyCameras(editor, form); }});
    }
    return commands;
}

Commands viewCommands(Editor& editor) {
    const Scene& scene = editor.scene();
    const auto lock = [&editor](Scene& edited) { edited.views[editor.view].locked ^= true; };
    const auto darken = [](Scene& edited) {
        edited.look.theme = edited.look.theme == Theme::Dark ? Theme::Light : Theme::Dark;
    };
    const auto resize = [&editor](double step) {
        return [&editor, step] { editor.textSize = std::clamp(editor.textSize + step, 0.75, 2.0); };
    };
    return {toggle("Pause turning", {GLFW_KEY_SPACE}, editor.paused),
            grouped({"View",
                     "Next view",
                     {GLFW_KEY_TAB},
                     [&] { editor.view = (editor.view + 1) % scene.views.size(); }}),
            toggle("Maximise view", {'M'}, editor.maximised),
            {"View",
             "Lock view's direction",
             {'L'},
             [&editor, lock] { editor.change(lock); },
             true,
             scene.views[editor.view].locked},
            {"View", "Fit the scene", {'F'}, [&] { editor.fit(); }},
            {"View", "Reset view", {'R'}, [&] { editor.resetView(); }},
            {"View", "Findings…", {'K'}, [&] { editor.dialog = FindingsSheet(); }},
            grouped({"View", "Observe from outside", {'O'}, [&] { editor.observe(); }}),
            {"View",
             "Show camera in locked views",
             {'C'},
             [&] {
                 editor.change([&](Scene& edited) {
                     showInAxisViews(edited, editor.view, !axisViewsShow(edited, editor.view));
                 });
             },
             true,
             axisViewsShow(scene, editor.view)},
            grouped({"View",
                     "Dark theme",
                     {'D'},
                     [&editor, darken] { editor.change(darken); },
                     true,
                     scene.look.theme == Theme::Dark}),
            {"View", "Larger text", ctrl('+'), resize(0.125)},
            {"View", "Smaller text", ctrl('-'), resize(-0.125)}};
}

Commands layoutCommands(Editor& editor) {
    const Scene& scene = editor.scene();
    const auto command = [&editor](std::string_view label, Chord chord, bool enabled,
                                   std::function<std::size_t(Scene&)> edit) {
        return Command{"Layout", label, chord,
                       [&editor, edit = std::move(edit)] { editor.changeViews(edit); }, enabled};
    };
    const std::size_t view = editor.view;
    const auto swapWith = [view](std::size_t other) {
        return [=](Scene& edited) {
            std::swap(edited.views[view], edited.views[other]);
            return other;
        };
    };
    const bool hasRoom = scene.views.size() < limits::views;
    Commands commands{command("Add view", ctrl('T'), hasRoom, addView),
                      command("Duplicate view", ctrl('D'), hasRoom,
                              [view](Scene& edited) { return duplicateView(edited, view); }),
                      command("Remove view", ctrl('W'), scene.views.size() > 1,
                              [view](Scene& edited) {
                                  removeView(edited, view);
                                  return view;
                              }),
                      command("Move view earlier", {}, view > 0, swapWith(view - 1)),
                      command("Move view later", {}, view + 1 < scene.views.size(), swapWith(view + 1))};
    constexpr std::array<std::string_view, 9> grids{"1 × 1", "2 × 1", "1 × 2", "3 × 1", "2 × 2",
                                                    "3 × 2", "3 × 3", "4 × 3", "4 × 4"};
    for (const std::string_view name : grids) {
        const ivec2 grid = *parseDimensions(name);
        commands.push_back(command(name, {}, true, [=](Scene& edited) {
            fillLayout(edited, grid);
            return view;
        }));
        commands.back().checked = layoutOf(scene) == grid;
        commands.back().startsGroup = name == grids[0];
    }
    return commands;
}

Commands lessonCommands(Editor& editor) {
    static const std::vector<std::pair<std::string, std::string>> titled = [] {
        std::vector<std::pair<std::string, std::string>> all;
        for (const Lesson& lesson : lessons()) {
            all.emplace_back(lesson.name,
                             fmt::format("{}.  {}", all.size() + 1, lessonScene(lesson.name).title));
        }
        return all;
    }();
    Commands commands{
        {"Lessons",
         "Present",
         {GLFW_KEY_F5},
         [&] { editor.present(!editor.presenting); },
         true,
         editor.presenting,
         false,
         {editor.presenting ? GLFW_KEY_ESCAPE : 0}},
        {"Lessons", "Next", {GLFW_KEY_PAGE_DOWN}, [&] { editor.turnPage(1); }},
        {"Lessons", "Previous", {GLFW_KEY_PAGE_UP}, [&] { editor.turnPage(-1); }},
        {"Lessons", "Show notes", {'N'}, [&] { editor.notesShown ^= true; }, true, editor.notesShown},
        {"Lessons",
         "Show answer",
         {'A'},
         [&] {
             editor.answerShown ^= true;
             editor.notesShown = true;
         },
         !editor.scene().answer.empty(),
         editor.answerShown}};
    for (const auto& lesson : titled) {
        commands.push_back(
            {.menu = "Lessons",
             .label = lesson.second,
             .run = [&] { editor.unlessUnsaved([&] { editor.open({.lesson = lesson.first}); }); },
             .startsGroup = &lesson == titled.data()});
    }
    return commands;
}

} // namespace

void copyCameras(Editor& editor, std::size_t form) {
    ImGui::SetClipboardText(editor.asCode(static_cast<code::Form>(form)).c_str());
    editor.notice = {editor.maximised ? "Copied this view's camera."
                                      : "Copied the cameras of all the views."};
}

std::vector<Command> commandsFor(Editor& editor, const std::function<void()>& screenshot) {
    Commands commands;
    for (const Commands& menu : {fileCommands(editor, screenshot), editCommands(editor), viewCommands(editor),
                                 layoutCommands(editor), lessonCommands(editor)}) {
        commands.insert(commands.end(), menu.begin(), menu.end());
    }
    commands.push_back({"Help", "Keys and mouse", {GLFW_KEY_F1}, [&] { editor.dialog = HelpSheet(); }});
    return commands;
}

} // namespace frusta::ui

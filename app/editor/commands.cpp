#include "editor/commands.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"
#include "editor/command_rows.h"
#include "editor/file_actions.h"
#include "editor/page_actions.h"
#include "editor/practice_actions.h"
#include "editor/sharing.h"
#include "editor/task_actions.h"
#include "editor/view_actions.h"
#include "scene/annotation_edits.h"
#include "scene/lessons.h"
#include "scene/ray.h"
#include "scene/view_list.h"

#include <algorithm>
#include <utility>

namespace frusta {
namespace {

MenuCommand toggle(std::string_view menu, std::string label, Chord chord, bool& flag) {
    return checked(flag, {menu, std::move(label), chord, [&flag] { flag = !flag; }});
}

Commands recentCommands(Editor& editor) {
    Commands commands;
    const std::vector<Path>& recent = editor.preferences().recentFiles;
    for (const Path& file : recent) {
        const bool ambiguous = std::ranges::count(recent, file.filename(), &Path::filename) > 1;
        const Path shown = ambiguous ? file.parent_path().filename() / file.filename() : file.filename();
        commands.push_back(
            {"File", "Open " + decodedText(utf8Of(shown)), {}, [&editor, file] { openFile(editor, file); }});
    }
    return commands;
}

/// A page has no file dialog for the scenes that it holds.
Commands neighbourCommands(Editor& editor) {
    Commands commands;
    for (const Path& file : scenesOnPage(editor)) {
        commands.push_back(checked(editor.document().origin.file == file,
                                   {"File", nameOf(OpenRequest{file}), {}, [&editor, file] {
                                        openDocument(editor, {.request = {file}, .leaving = Leaving::Shelve});
                                    }}));
        commands.back().enabled = !*commands.back().checked;
    }
    return commands;
}

Commands fileCommands(Editor& editor, const std::function<void()>& screenshot) {
    const bool onPage = editor.host().page() != nullptr;
    Commands commands{
        {"File", "New", ctrl('N'), [&] { editor.unlessUnsaved([&] { openDocument(editor, {}); }); }},
        {"File", "Open…", ctrl('O'), [&] { askToOpen(editor); }},
        outsideTasks(editor, {"File", "Add model…", {}, [&] { askToAddModel(editor); }}),
        grouped({"File", "Save", ctrl('S'), [&] { saveDocument(editor); }}),
        {"File", onPage ? "Save a copy" : "Save as…", ctrlShift('S'), [&] { askToSave(editor); }},
        grouped({"File", "Export figure…", ctrl('E'), [&] { showExportSheet(editor); }}),
        outsideTasks(editor, {"File", "Screenshot", {key::function(12)}, screenshot})};
    if (onPage) {
        commands.insert(commands.end(), {grouped({"File", "Copy link", {}, [&] { copyLink(editor); }}),
                                         {"File", "Embed in notes…", {}, [&] { showEmbedSheet(editor); }},
                                         {"File", "Save as page…", {}, [&] { showPageSheet(editor); }}});
    }
    const std::size_t fixed = commands.size();
    for (const Document* kept : editor.shelf().own()) {
        commands.push_back(
            {"File",
             fmt::format("Back to {}{}", nameOf(kept->origin), kept->history.unsaved() ? " (unsaved)" : ""),
             {},
             [&editor, number = kept->number] { editor.bringBack(number, Leaving::Shelve); }});
    }
    std::ranges::move(onPage ? neighbourCommands(editor) : recentCommands(editor),
                      std::back_inserter(commands));
    if (!onPage) {
        commands.push_back(grouped({"File", "Quit", ctrl('Q'), [&] { editor.quit(); }}));
    }
    if (fixed < commands.size()) {
        commands[fixed].startsGroup = true;
    }
    return commands;
}

Commands editCommands(Editor& editor) {
    History& history = editor.history();
    const auto untrace = [&editor] {
        editor.change([](Scene& edited) {
            edited.trace.reset();
            clearRays(edited);
        });
    };
    Selection& selection = editor.selection();
    const auto removeChosen = [&editor, &selection] {
        const Author chosen = std::exchange(selection.drawn, std::nullopt).value();
        editor.change([&](Scene& edited) { removeDrawn(edited, selection.view, chosen); });
    };
    Commands commands{onlyIf(history.canUndo(), {"Edit", "Undo", ctrl('Z'), [&] { history.undo(); }}),
                      onlyIf(history.canRedo(),
                             alsoBy(ctrl('Y'), {"Edit", "Redo", ctrlShift('Z'), [&] { history.redo(); }})),
                      grouped(onlyIf(editor.scene().trace || picksRays(editor.scene()),
                                     {"Edit",
                                      "Clear traced point",
                                      {editor.display().presenting() || selection.tool ? 0 : key::escape},
                                      untrace})),
                      onlyIf(selection.tab == Tab::Draw && editor.display().showsInspector() &&
                                 selection.drawn && exists(editor.scene(), *selection.drawn),
                             {"Edit", "Remove annotation", {key::del}, removeChosen}),
                      grouped({"Edit", "Paste code or a matrix", ctrl('V'), [&] { pasteCode(editor); }})};
    for (std::size_t form = 0; form < copyLabels.size(); ++form) {
        commands.push_back({"Edit", std::string(copyLabels[form]), form == 0 ? ctrl('C') : Chord(),
                            [&editor, form] { copyCameras(editor, form); }});
    }
    for (MenuCommand& command : std::span(commands).subspan(2)) {
        command = outsideTasks(editor, std::move(command));
    }
    return commands;
}

Commands viewCommands(Editor& editor) {
    const Scene& scene = editor.scene();
    Display& display = editor.display();
    const std::size_t view = editor.selection().view;

    const auto next = [&editor] {
        editor.selection().view = (editor.selection().view + 1) % editor.scene().views.size();
    };
    const auto lock = [&editor, view] {
        editor.change([view](Scene& edited) { edited.views[view].locked ^= true; });
    };
    const auto fold = [&display] { display.inspectorWanted = !display.showsInspector(); };
    const auto resize = [&editor](double step) {
        return [&editor, step] { editor.setTextSize(editor.display().textSize + step); };
    };
    return {
        toggle("View", "Pause turning", {' '}, display.paused),
        grouped({"View", "Next view", {key::tab}, next}),
        toggle("View", "Maximise view", {'M'}, editor.selection().maximised),
        outsideTasks(editor,
                     checked(scene.views[view].locked, {"View", "Lock view's direction", {'L'}, lock})),
        outsideTasks(editor, {"View", "Fit the scene", {'F'}, [&] { fitSelectedView(editor); }}),
        {"View", "Reset view", {'R'}, [&] { editor.task() ? restartTask(editor) : resetView(editor); }},
        outsideTasks(editor, {"View", "Findings…", {'K'}, [&] { editor.show(FindingsSheet()); }}),
        outsideTasks(editor,
                     grouped({"View", "Observe from outside", {'O'}, [&] { observeSelectedView(editor); }})),
        checked(
            axisViewsShow(scene, editor.subject()),
            outsideTasks(
                editor,
                {"View", "Show camera in locked views", {'C'}, [&] { toggleCameraInAxisViews(editor); }})),
        grouped(checked(display.showsInspector(),
                        onlyIf(!display.presenting(), {"View", "Inspector", {'I'}, fold}))),
        checked(editor.theme() == Theme::Dark, {"View", "Dark window", {'D'}, [&] { editor.toggleDark(); }}),
        {"View", "Larger text", ctrl('+'), resize(0.125)},
        {"View", "Smaller text", ctrl('-'), resize(-0.125)}};
}

Commands tabCommands(Editor& editor) {
    const auto goTo = [&editor](std::size_t tab) {
        return [&editor, tab] {
            editor.selection().tab = static_cast<Tab>(tab % tabNames.size());
            Display& display = editor.display();
            display.inspectorWanted = display.showsInspector() ? display.inspectorWanted : true;
            display.inspectorCalled = !display.presenting();
        };
    };
    const auto open = static_cast<std::size_t>(editor.selection().tab);
    Commands commands{{.chord = {key::enter}, .run = goTo(open)},
                      {.chord = ctrl(key::tab), .run = goTo(open + 1)},
                      {.chord = ctrlShift(key::tab), .run = goTo(open + tabNames.size() - 1)}};
    for (std::size_t tab = 0; tab < tabNames.size(); ++tab) {
        commands.push_back({.chord = ctrl('1' + static_cast<int>(tab)), .run = goTo(tab)});
    }
    if (editor.selection().tool) {
        commands.push_back({.chord = {key::escape}, .run = [&editor] { editor.selection().tool.reset(); }});
    }
    return commands;
}

Commands layoutCommands(Editor& editor) {
    const Scene& scene = editor.scene();
    const auto command = [&editor](std::string_view label, Chord chord,
                                   std::function<std::size_t(Scene&)> edit) {
        return outsideTasks(editor, {"Layout", std::string(label), chord,
                                     [&editor, edit = std::move(edit)] { changeViews(editor, edit); }});
    };
    const std::size_t view = editor.selection().view;
    const auto swapWith = [view](std::size_t other) {
        return [=](Scene& edited) {
            std::swap(edited.views[view], edited.views[other]);
            return other;
        };
    };
    const auto remove = [view](Scene& edited) {
        removeView(edited, view);
        return view;
    };
    const bool hasRoom = scene.views.size() < limits::views;
    Commands commands{
        onlyIf(hasRoom, command("Add view", ctrl('T'), addView)),
        onlyIf(hasRoom, command("Duplicate view", ctrl('D'),
                                [view](Scene& edited) { return duplicateView(edited, view); })),
        onlyIf(scene.views.size() > 1, command("Remove view", ctrl('W'), remove)),
        onlyIf(view > 0, command("Move view earlier", {}, swapWith(view - 1))),
        onlyIf(view + 1 < scene.views.size(), command("Move view later", {}, swapWith(view + 1)))};
    constexpr std::array<std::string_view, 9> grids{"1 × 1", "2 × 1", "1 × 2", "3 × 1", "2 × 2",
                                                    "3 × 2", "3 × 3", "4 × 3", "4 × 4"};
    for (const std::string_view name : grids) {
        const ivec2 grid = *parseDimensions(name);
        commands.push_back(checked(layoutOf(scene) == grid, command(name, {}, [=](Scene& edited) {
                                       fillLayout(edited, grid);
                                       return view;
                                   })));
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
    const bool presenting = editor.display().presenting();
    const auto present = [&editor, presenting] { setPresenting(editor, !presenting); };
    const auto answer = [&editor] {
        editor.selection().answerShown ^= true;
        editor.display().notesShown = true;
    };
    Commands commands{
        checked(presenting, alsoBy({presenting && !editor.selection().tool ? key::escape : 0},
                                   {"Lessons", "Present", {key::function(5)}, present})),
        {"Lessons", "Next page", {key::pageDown}, [&] { turnPage(editor, 1); }},
        {"Lessons", "Previous page", {key::pageUp}, [&] { turnPage(editor, -1); }},
        toggle("Lessons", "Show notes", {'N'}, editor.display().notesShown),
        checked(editor.selection().answerShown,
                onlyIf(!editor.scene().answer.empty(), {"Lessons", "Show answer", {'A'}, answer}))};
    for (const auto& lesson : titled) {
        commands.push_back({.menu = "Lessons",
                            .label = lesson.second,
                            .run = [&] { openLesson(editor, lesson.first); },
                            .checked = editor.document().origin.lesson == lesson.first,
                            .startsGroup = &lesson == titled.data()});
    }
    return commands;
}

Commands helpCommands(Editor& editor) {
    Commands commands{{"Help", "Keys and mouse", {key::function(1)}, [&] { editor.show(HelpSheet()); }}};
    if (Page* page = editor.host().page()) {
        commands.push_back({"Help", "Licences", {}, [page] { page->showLicences(); }});
    }
    return commands;
}

bool worksEmbedded(const MenuCommand& command) {
    constexpr std::array<Chord, 7> chords{
        {ctrl('Z'), ctrlShift('Z'), {' '}, {'M'}, {'F'}, {'R'}, {key::escape}}};
    return std::ranges::count(chords, command.chord) > 0;
}

} // namespace

std::vector<MenuCommand> commandsFor(Editor& editor, const std::function<void()>& screenshot) {
    std::array menus{fileCommands(editor, screenshot),
                     editCommands(editor),
                     viewCommands(editor),
                     layoutCommands(editor),
                     lessonCommands(editor),
                     practiceCommands(editor),
                     helpCommands(editor),
                     tabCommands(editor)};
    Commands commands;
    for (Commands& menu : menus) {
        std::ranges::move(menu, std::back_inserter(commands));
    }
    if (editor.display().embedded) {
        std::erase_if(commands, std::not_fn(worksEmbedded));
    }
    return commands;
}

bool worksWhileTyping(const Chord& chord) {
    const bool editsText =
        chord.key < key::escape &&
        std::string_view("ACVXYZ").find(static_cast<char>(chord.key)) != std::string_view::npos;
    return (chord.ctrl && !chord.alt && !editsText) ||
           (chord.key >= key::function(1) && chord.key <= key::function(12));
}

} // namespace frusta

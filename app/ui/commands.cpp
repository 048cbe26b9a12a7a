#include "ui/commands.h"

#include <GLFW/glfw3.h>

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

Commands fileCommands(Editor& editor, const Exports& exports) {
    return {
        {"File", "New", ctrl('N'), [&] { editor.unlessUnsaved([&] { editor.open({}); }); }},
        {"File", "Open…", ctrl('O'), [&] { editor.askToOpen(); }},
        {"File", "Add model…", {}, [&] { editor.askToAddModel(); }},
        grouped({"File", "Save", ctrl('S'), [&] { editor.save(); }}),
        {"File", "Save as…", ctrl('S', true), [&] { editor.askToSave(); }},
        grouped({"File", "Export figure…", ctrl('E'), exports.exportFigure}),
        {"File", "Screenshot", {GLFW_KEY_F12}, exports.screenshot},
        grouped({"File", "Quit", ctrl('Q'), [&] { editor.unlessUnsaved([&] { editor.quitting = true; }); }})};
}

Commands editCommands(Editor& editor) {
    History& history = editor.history;
    return {{"Edit", "Undo", ctrl('Z'), [&] { history.undo(); }, history.canUndo()},
            {.menu = "Edit",
             .label = "Redo",
             .chord = ctrl('Z', true),
             .run = [&] { history.redo(); },
             .enabled = history.canRedo(),
             .otherChord = ctrl('Y')}};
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
            {"View", "Reset view", {'R'}, [&] { editor.resetView(); }},
            grouped({"View",
                     "Dark theme",
                     {'D'},
                     [&editor, darken] { editor.change(darken); },
                     true,
                     scene.look.theme == Theme::Dark}),
            {"View", "Larger text", ctrl('+'), resize(0.125)},
            {"View", "Smaller text", ctrl('-'), resize(-0.125)}};
}

} // namespace

std::vector<Command> commandsFor(Editor& editor, const Exports& exports) {
    Commands commands;
    for (const Commands& menu : {fileCommands(editor, exports), editCommands(editor), viewCommands(editor)}) {
        commands.insert(commands.end(), menu.begin(), menu.end());
    }
    commands.push_back({"Help", "Keys and mouse", {GLFW_KEY_F1}, [&] { editor.dialog = HelpSheet(); }});
    return commands;
}

} // namespace frusta::ui

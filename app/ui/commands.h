#pragma once

#include "ui/chord.h"
#include "ui/editor.h"

namespace frusta::ui {

/// One row of the table from which come the menus, the shortcuts and the help sheet.
struct Command {
    std::string_view menu;
    std::string_view label;
    Chord chord;
    std::function<void()> run;
    bool enabled = true;
    std::optional<bool> checked;
    bool startsGroup = false;
    Chord otherChord; ///< Works too, but is not shown.
};

/// What the commands need from the part of the window that paints.
struct Exports {
    std::function<void()> screenshot;
    std::function<void()> exportFigure;
};

/// The table as it stands for the editor's present state.
[[nodiscard]] std::vector<Command> commandsFor(Editor& editor, const Exports& exports);

} // namespace frusta::ui

#pragma once

#include "editor/editor.h"
#include "platform/chord.h"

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

/// In the order of code::Form.
inline constexpr std::array<std::string_view, code::formNames.size()> copyLabels{
    "Copy as GLM",      "Copy as legacy GL", "Copy as Android",
    "Copy as three.js", "Copy as NumPy",     "Copy as LaTeX"};
void copyCameras(Editor& editor, std::size_t form);

/// The table as it stands for the editor's present state.
[[nodiscard]] std::vector<Command> commandsFor(Editor& editor, const std::function<void()>& screenshot);

} // namespace frusta::ui

#pragma once

#include "editor/editor.h"
#include "platform/chord.h"

namespace frusta {

/// One row of the table from which come the menus, the shortcuts and the help sheet.
struct MenuCommand {
    std::string_view menu; ///< Empty for one that has only its chord.
    std::string label;
    Chord chord;
    std::function<void()> run;
    bool enabled = true;
    std::optional<bool> checked;
    bool startsGroup = false;
    Chord otherChord;   ///< Works too, but is not shown.
    std::string remark; ///< Shown in the place of a chord.
};

/// The table as it stands for the editor's present state.
[[nodiscard]] std::vector<MenuCommand> commandsFor(Editor& editor, const std::function<void()>& screenshot);

/// Whether a chord is still a command while text is being typed, or else belongs to the text.
[[nodiscard]] bool worksWhileTyping(const Chord& chord);

} // namespace frusta

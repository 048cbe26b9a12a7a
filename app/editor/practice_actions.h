#pragma once

#include "editor/commands.h"
#include "worksheet/worksheet.h"

// The Practice menu: exercises without end, worksheets, and the wording of both.

namespace frusta {

[[nodiscard]] std::vector<MenuCommand> practiceCommands(Editor& editor);

/// Asks for the sheet's name, suggesting that of `request`. Where that has a key, it is written beside it.
void askToWriteWorksheet(Editor& editor, const WorksheetRequest& request);

} // namespace frusta

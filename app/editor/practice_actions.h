#pragma once

#include "editor/editor.h"
#include "worksheet/worksheet.h"

// The Practice menu: exercises without end, worksheets, and the wording of both.

namespace frusta {

/// Opens an exercise with a new seed. The next page is then the next seed.
void practise(Editor& editor, std::string_view topic);

/// Asks for the sheet's name, suggesting that of `request`. Where that has a key, it is written beside it.
void askToWriteWorksheet(Editor& editor, const WorksheetRequest& request);

/// A copy of the chosen file is kept beside the preferences.
void askForWording(Editor& editor);
void useBuiltInWording(Editor& editor);

} // namespace frusta

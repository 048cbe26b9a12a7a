#pragma once

#include "editor/file_actions.h"

// Taking back the unsaved work of a run that has ended.
namespace frusta {

void offerRecovery(Editor& editor);
void recoverDocument(Editor& editor, const Orphan& orphan);
/// For a page that is loaded again: takes back all unsaved work without a question, and opens `opening` from
/// it if it is there.
void resumeDocuments(Editor& editor, Opening opening);

} // namespace frusta

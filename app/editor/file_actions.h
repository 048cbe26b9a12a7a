#pragma once

#include "editor/editor.h"
#include "export/export.h"

// Opening, saving and exporting.
namespace frusta {

struct Opening {
    OpenRequest request;
    Leaving leaving = Leaving::Close;
    std::optional<std::string> maximisedView;
    bool fitted = false;
};

/// Starts loading. The open scene stays as it is until, and unless, that succeeds. What waits on the shelf
/// with changes is taken from there.
void openDocument(Editor& editor, Opening opening);
/// The same for a file that the user has named, after asking about unsaved work.
void openFile(Editor& editor, const Path& file, bool zUp = false);

void askToOpen(Editor& editor);
void askToAddModel(Editor& editor);
/// Puts a model, in its own coordinates, in the place of every stand-in.
void askToReplaceStandIns(Editor& editor);
/// `then` runs once the scene is on disk.
void saveDocument(Editor& editor, const std::function<void()>& then = {});
void askToSave(Editor& editor, const std::function<void()>& then = {});

void showExportSheet(Editor& editor);
/// Asks for the file's name, suggesting that of `request`, and then writes it.
void askToExport(Editor& editor, const ExportRequest& request);
void startExport(Editor& editor, const ExportRequest& request);

/// With the system's dialog, where there is one.
void askForFile(Editor& editor, FileQuestion question);
/// The same for a file with the ending of `suggested`.
void askWhereToWrite(Editor& editor, std::string title, std::string verb, const Path& suggested,
                     const std::function<void(const Path&)>& write);
/// Runs `write` beside the window, and then says that `file` is saved, with any `remark`.
void startWriting(Editor& editor, const Path& file, const std::function<void(Easel&, Progress&)>& write,
                  const std::string& remark = {});

/// Acts on the answer of the system's file dialog, if one is open and has been answered.
void pollFileDialog(Editor& editor);
/// Closes the open FileQuestion with that file.
void answerFileQuestion(Editor& editor, const Path& file, bool zUp);

} // namespace frusta

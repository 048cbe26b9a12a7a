#pragma once

#include "editor/recovery.h"

// What the editor can ask or tell the user. The window gives each its form.
namespace frusta {

/// A file for the user to choose.
struct FileQuestion {
    std::string title;
    std::string verb; ///< On the button.
    std::function<bool(const Path&)> lists;
    std::string ending; ///< For a file to write; empty for one to read.
    std::string suggestedName;
    std::function<void(const Path&, bool zUp)> answer;
    Path folder;                        ///< Where to start.
    std::shared_ptr<FileDialog> system; ///< Null where the window must ask by itself.
};

/// Unsaved work is about to be lost by `proceed`.
struct SaveQuestion {
    std::function<void()> proceed;
};

struct Failure {
    std::string message;
};

/// The job was done, but not quite as asked.
struct Remark {
    std::string message;
};

struct RecoveryQuestion {
    Orphan orphan;
};

struct ExportSheet {
    std::vector<Rect> cells; ///< Of the views, as they were on screen.
};

/// Rows to tick.
struct ChoiceSheet {
    std::string title;
    std::string question;
    std::string verb; ///< On the button.
    std::vector<std::pair<std::string, bool>> rows;
    std::function<void(const std::vector<std::size_t>& ticked)> answer;
};

struct WorksheetSheet {};
struct HelpSheet {};
struct FindingsSheet {};

using Dialog = std::variant<std::monostate, FileQuestion, SaveQuestion, RecoveryQuestion, Failure, Remark,
                            HelpSheet, ExportSheet, FindingsSheet, ChoiceSheet, WorksheetSheet>;

/// A line for the status bar, which goes away by itself.
struct Notice {
    std::string text;
    bool bad = false;
    std::size_t number = 0; ///< Tells one from the same words given again.
};

} // namespace frusta

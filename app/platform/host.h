#pragma once

#include "base/files.h"
#include "gl/context.h"
#include "platform/keyboard.h"
#include "platform/page.h"

#include <optional>

namespace frusta {

/// Work that goes on beside the window. Its destructor waits for it.
class BackgroundTask {
public:
    virtual ~BackgroundTask() = default;
    /// Whether it is done within that many seconds.
    [[nodiscard]] virtual bool wait(double seconds) = 0;
};

struct FileRequest {
    std::string title;
    Path start;         ///< A folder, with a suggested name for a file to write.
    std::string ending; ///< For a file to write; empty for one to read.
};

struct FileAnswer {
    std::optional<Path> file;
    bool failed = false; ///< There is no file because the dialog broke, and not because it was cancelled.
};

/// The system's dialog, which is open for as long as this lives.
class FileDialog {
public:
    virtual ~FileDialog() = default;
    /// Nothing until the user has decided. The dialog has asked before it names a file to replace.
    [[nodiscard]] virtual std::optional<FileAnswer> answer() = 0;
};

/// What an editor needs of the system. None of it blocks.
class Host {
public:
    virtual ~Host() = default;

    /// `work` throws nothing but Postponed.
    [[nodiscard]] virtual std::unique_ptr<BackgroundTask> start(std::function<void()> work) = 0;
    /// For such work to draw with.
    [[nodiscard]] virtual ContextMaker spareContext() = 0;
    /// Null where the system has none.
    [[nodiscard]] virtual std::unique_ptr<FileDialog> askForFile(const FileRequest& request) = 0;

    /// Null on a desktop.
    [[nodiscard]] virtual Page* page() { return nullptr; }
    [[nodiscard]] virtual Keyboard keyboard() const { return {}; }

    [[nodiscard]] virtual std::string clipboard() = 0;
    virtual void setClipboard(const std::string& text) = 0;

    /// These may not exist yet, and are empty where there is no place for them.
    [[nodiscard]] virtual Path settingsFolder() const = 0;
    [[nodiscard]] virtual Path stateFolder() const = 0;
    /// Held while the result lives, and dropped by the system however the run ends. Null if another holds it.
    [[nodiscard]] virtual std::shared_ptr<void> lock(const Path& file) = 0;
};

} // namespace frusta

#pragma once

#include "base/files.h"

#include <optional>
#include <vector>

namespace frusta {

/// A file that a copy of the page holds, and starts with.
struct PageFile {
    std::string name;
    Path source;
};

/// What a page in a browser has, and a desktop has not. A file that is written into its folder is a download.
class Page {
public:
    virtual ~Page() = default;

    [[nodiscard]] virtual Path folder() const = 0;
    /// Those in it that hold given files, the latest first, and itself.
    [[nodiscard]] virtual std::vector<Path> givenFolders() const = 0;
    /// Whether a file came with the page or its address, which must go on giving just that.
    [[nodiscard]] virtual bool isOriginal(const Path& file) const = 0;
    /// For files that the user is not to see. It is empty.
    [[nodiscard]] virtual Path scratchFolder() = 0;

    /// Up to the "#".
    [[nodiscard]] virtual std::string address() const = 0;
    /// What follows the "#".
    virtual void setFragment(const std::string& fragment) = 0;
    virtual void openTab(const std::string& address) = 0;

    /// A browser shows the clipboard only as the user pastes. At any other time this asks it to paste, which
    /// comes back as a key, and returns false.
    [[nodiscard]] virtual bool clipboardAtHand() = 0;
    /// Downloads the page itself, with those files in it.
    virtual void saveCopy(const std::string& name, const std::vector<PageFile>& files) = 0;
    virtual void showLicences() = 0;

    /// What is open, for a reload to come back to, and whether closing the tab would lose the user's work.
    virtual void noteDocument(const std::optional<Path>& file, const std::optional<std::string>& lesson,
                              bool unsavedWork) = 0;
};

} // namespace frusta

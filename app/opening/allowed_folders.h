#pragma once

#include "base/files.h"

#include <map>
#include <optional>
#include <vector>

namespace frusta {

/// The folders from which a program's files may be read. All paths that come out are real ones, without
/// links.
class AllowedFolders {
public:
    /// Throws an Error for one that is no folder.
    explicit AllowedFolders(const std::vector<Path>& folders);

    [[nodiscard]] const std::vector<Path>& roots() const { return roots_; }

    /// The ordinary file that `path` leads to, if that is in one of the folders.
    [[nodiscard]] std::optional<Path> admitted(const Path& path) const;
    /// Relative to the first folder that holds it; empty if none does.
    [[nodiscard]] std::string nameOf(const Path& file) const;
    /// The file below the folders whose path ends in `tail`, if one alone shares the most of its path
    /// with the first folder. A course's exercises each have their own file of one name.
    [[nodiscard]] std::optional<Path> onlyFileAt(std::string_view tail);

private:
    void list();

    std::vector<Path> roots_;
    std::optional<std::multimap<std::string, Path>> listed_; ///< By their last names.
};

} // namespace frusta

#pragma once

#include "base/files.h"
#include "base/geometry.h"

#include <vector>

namespace frusta {

/// What is remembered from one run to the next. None of it belongs to a scene, so changing it is no edit.
struct Preferences {
    static constexpr double smallestText = 0.75;
    static constexpr double largestText = 2;
    static constexpr std::size_t mostRecentFiles = 6;

    bool dark = false;
    double textSize = 1;
    std::optional<ivec2> windowSize; ///< At a content scale of 1.
    std::vector<Path> recentFiles;   ///< The newest first.

    void noteRecent(const Path& file);
    bool operator==(const Preferences&) const = default;
};

/// The defaults stand in for a missing file, and for values that make no sense. Throws an Error for a file
/// that is not TOML.
[[nodiscard]] Preferences readPreferences(const Path& folder);

/// Writes what differs between `before` and `now`, and leaves the rest as another window may have made it.
void writePreferences(const Path& folder, const Preferences& before, const Preferences& now);

} // namespace frusta

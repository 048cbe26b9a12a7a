#pragma once

#include "base/files.h"
#include "scene/scene.h"

#include <map>

namespace frusta {

/// What the user has solved. It is kept beside the preferences, and goes nowhere else.
struct Score {
    static constexpr std::size_t mostTasks = 2'000;

    std::vector<std::uint32_t> solved; ///< Marks of tasks, the latest last.
    std::map<std::string, int, std::less<>> rightByTopic;

    [[nodiscard]] bool has(std::uint32_t mark) const;
    /// `topic` is empty for a task that is of none. One that it has already does not count again.
    void add(std::uint32_t mark, std::string_view topic);
};

/// Tells a task from others without holding its words, wherever its file is moved to.
[[nodiscard]] std::uint32_t markOf(const Scene& scene, const Task& task);

/// Empty where there is no file. Throws an Error for one that cannot be read.
[[nodiscard]] Score readScore(const Path& folder);
void writeScore(const Path& folder, const Score& score);

} // namespace frusta

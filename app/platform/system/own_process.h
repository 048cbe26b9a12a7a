#pragma once

#include "base/progress.h"
#include "platform/system/system_files.h"

namespace frusta {

/// Gives what is in a file as bytes that mean the same in another process.
using FileReader = std::string (*)(const Path& file, Progress& progress);

/// Runs `read` in a child process, so that a crash there is an Error here, and cancelling is immediate.
[[nodiscard]] std::string readInOwnProcess(FileReader read, const Path& file, Progress& progress);

/// Windows has no fork, so its child starts from `main`, which must call this with the same reader. It
/// returns only in a process that is not such a child.
void serveIfChild(FileReader read, const std::vector<std::string>& arguments);

} // namespace frusta

#pragma once

#include "base/progress.h"

namespace frusta {

/// Whether a task has a thread of its own. A page's has not: threads there need headers that a course's web
/// space does not send.
[[nodiscard]] bool hasThreads();

/// Unwinds a task that waits for a worker. The task is run again from its start once the answer is there.
struct Postponed {};

/// For the slow part of a task. With threads it is a plain call. On a page `errand` runs in a worker, on a
/// copy of the memory and the files, so only its result, its warnings and the files that it writes come back.
[[nodiscard]] std::string inWorker(const std::function<std::string(Progress&)>& errand, Progress& progress);

} // namespace frusta

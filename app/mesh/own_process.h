#pragma once

#include "base/progress.h"
#include "mesh/mesh.h"

#include <functional>

namespace frusta {

/// Runs `read` in a child process, so that a crash there is an Error here, and cancelling is immediate.
/// Windows has no fork, and runs it in this one.
[[nodiscard]] Geometry readInOwnProcess(const std::function<Geometry(Progress&)>& read, Progress& progress);

} // namespace frusta

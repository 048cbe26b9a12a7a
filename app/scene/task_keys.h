#pragma once

#include "scene/parameters.h"

// The part of the parameter table that concerns tasks, and their ties to the rest of a scene.

namespace frusta {

[[nodiscard]] Parameters parametersOf(Task& task);

/// Throws a SceneFlaw for a task that names what is not there, or passes a limit. One that only lacks an
/// answer is no such flaw, since every task does while it is being written.
void checkTasks(const Scene& scene);

} // namespace frusta

#pragma once

#include "cli/options.h"

namespace frusta {

/// Does the job, and returns what belongs on standard output. Throws an Error if it cannot.
[[nodiscard]] std::string runCommand(const Options& options);

} // namespace frusta

#pragma once

#include "cli/options.h"

namespace frusta {

struct Outcome {
    std::string output; ///< For standard output.
    int status = 0;
    std::string remark; ///< A last line, for standard error.
};

/// Does the job. Throws an Error if it cannot.
[[nodiscard]] Outcome runCommand(const Options& options);

} // namespace frusta

#pragma once

#include "scene/source.h"

namespace frusta::code {

/// Without their indentation.
struct ChangedLines {
    std::vector<std::string> before;
    std::vector<std::string> after;
};

/// The lines in which the two differ, in the main text or in a carried file. Both have the same files.
[[nodiscard]] ChangedLines changedLines(const Source& before, const Source& after);

} // namespace frusta::code

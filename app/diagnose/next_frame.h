#pragma once

#include "diagnose/knowledge.h"
#include "diagnose/survey.h"

namespace frusta {

/// Holds the findings on a program's first frame against its second. A fault that is passing becomes a note,
/// and one that comes of a matrix that is never reset is added.
void weighNextFrame(std::vector<Finding>& findings, const World& world, const Shot& shot,
                    const Knowledge& known, const Reading& reading);

} // namespace frusta

#pragma once

#include "code/assembly/passes.h"

namespace frusta::code {

/// Gives `scene` what the passes draw, with a stand-in for all that is not known, and notes in `reading`
/// where each came from. The passes have their views' names. Those that draw the same objects, turned, get
/// turntables.
void addObjects(Scene& scene, Reading& reading, std::vector<Pass>& passes, Notebook& notebook);

} // namespace frusta::code

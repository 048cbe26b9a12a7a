#pragma once

#include "code/assembly/passes.h"

// For code that gives only half of a camera.

namespace frusta::code {

/// With a projection alone, the origin is where the eye is. This moves the cube to where it can be seen.
void placeStandIn(Object& cube, const View& view);

/// For a pass without a projection. A fragment is given one that shows what it looks at; where the text
/// settles that there is none, that is noted as a fault, for the diagnosis to keep if the picture is lost.
void settleMissingProjection(Pass& pass, Notebook& notebook);

} // namespace frusta::code

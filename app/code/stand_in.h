#pragma once

#include "code/evaluate/notebook.h"
#include "scene/scene.h"

// For code that gives only half of a camera.

namespace frusta::code {

/// With a projection alone, the origin is where the eye is. This moves the cube to where it can be seen.
void placeStandIn(Object& cube, const View& view, int line, Notebook& notebook);

/// Adds a remark to `taint` if the camera stands too far off for the identity to reach the origin.
void noteMissingProjection(const View& view, const Factor& camera, Taint& taint, Notebook& notebook);

} // namespace frusta::code

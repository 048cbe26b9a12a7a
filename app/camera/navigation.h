#pragma once

#include "camera/camera.h"
#include "camera/projection.h"

// What the mouse does to the arguments. A drag passes the camera as it was when the drag began and the
// whole movement since, so nothing accumulates. Results are rounded to the digits that the panel shows.
namespace frusta {

/// Moves the eye around the center: `degrees.x` to its right about up, `degrees.y` towards up.
/// It stops short of the poles.
[[nodiscard]] Camera orbited(const Camera& camera, dvec2 degrees);

/// Slides the camera so that what lies at the center's depth moves by `ndcShift` in the picture.
[[nodiscard]] Camera panned(const Camera& camera, const dmat4& clipFromEye, dvec2 ndcShift);

/// Multiplies the distance from the center to the eye.
[[nodiscard]] Camera dollied(const Camera& camera, double factor);

/// Multiplies the window's size: below 1 magnifies.
[[nodiscard]] Projection zoomed(const Projection& projection, double factor);

} // namespace frusta

#pragma once

#include "figure/figure.h"

namespace frusta::gl {

/// The winding on the screen of the faces that the solid's other faces are sure to hide. It is Unknown unless
/// the mesh is closed, nothing cuts it open, and the depth buffer can tell its front from its back.
[[nodiscard]] Winding hiddenFacesOf(const Solid& solid);

} // namespace frusta::gl

#pragma once

#include "figure/figure.h"

namespace frusta::gl {

/// The faces of a closed mesh that its other faces hide.
struct HiddenFaces {
    Winding winding = Winding::Unknown; ///< On the screen. Unknown if any face may show.
    Box opening;                        ///< In NDC: where a plane cuts the mesh open, so that they do show.
};

/// None are hidden if depths are too close to tell them apart, as they are when near is 0.
[[nodiscard]] HiddenFaces hiddenFacesOf(const Solid& solid);

} // namespace frusta::gl

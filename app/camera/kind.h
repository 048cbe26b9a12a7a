#pragma once

#include "base/geometry.h"

#include <string_view>

namespace frusta {

/// Where a camera stands in the family of projections, judged from its matrices alone.
struct Kind {
    std::string_view name; ///< A preset's name, "oblique", or nothing for a matrix that is neither.
    int vanishingPoints = 0;
    dvec3 foreshortening{0}; ///< For a parallel projection: how long each world axis is drawn.
};

/// The arguments take the world to sight space, and that to drawn space (convention.h).
[[nodiscard]] Kind kindOf(const dmat4& sightFromScene, const dmat4& drawnFromSight);

/// Whether lines along this world axis converge in the picture.
[[nodiscard]] bool converges(const dmat4& drawnFromScene, int axis);

} // namespace frusta

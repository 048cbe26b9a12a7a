#include "scene/thin_volume.h"

#include "base/numbers.h"

#include <fmt/format.h>

namespace frusta {

std::optional<Finding> thinVolume(double zNear, double zFar) {
    if (!(zNear > 0 && zFar > zNear && zFar < 2 * zNear)) {
        return std::nullopt;
    }
    return Finding{"beyond-far", Severity::Note,
                   fmt::format("Only what is {} to {} units away can show: far is close behind near.",
                               shortText(zNear, 4), shortText(zFar, 4)),
                   "If anything is farther away, make far larger."};
}

} // namespace frusta

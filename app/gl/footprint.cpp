#include "gl/footprint.h"

#include <cmath>

namespace frusta::gl {

std::optional<Box> footprintOf(const Solid& solid, const Rect& viewport) {
    Box pixels;
    for (const dvec3& corner : solid.mesh->bounds.corners()) {
        const dvec4 clip = solid.clipFromMesh * dvec4(corner, 1);
        const dvec2 pixel = viewport.center() + dvec2(clip) / clip.w * dvec2(viewport.size) / 2.0;
        if (!(clip.w > 0) || !std::isfinite(pixel.x + pixel.y)) {
            return std::nullopt;
        }
        pixels.include(dvec3(pixel, 0));
    }
    return pixels;
}

} // namespace frusta::gl

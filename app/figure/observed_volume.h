#pragma once

#include "figure/sketch.h"
#include "scene/shot.h"

// An observed camera's view volume. The sketches here are in that camera's sight space.

namespace frusta {

/// The part of the volume that is drawn.
struct DrawnVolume {
    std::array<dvec3, 4> nearCorners; ///< In the order of cornersAt.
    std::array<dvec3, 4> farCorners;
    bool cut = false;       ///< The far plane is out of the picture, and `farCorners` stop short of it.
    bool measurable = true; ///< It has the shape of ortho, frustum or oblique, and so their dimensions.

    /// The middle of a side of the window: 0 is the bottom, then the right, the top and the left.
    [[nodiscard]] dvec3 sideOfWindow(std::size_t side) const {
        return (nearCorners[side] + nearCorners[(side + 1) % 4]) / 2.0;
    }
};

/// As far as it fits in the picture, but at least past the scene, whose farthest point is `sceneDistance`
/// away. `opening`, from 0 to 1, carries it on from there to the far plane.
[[nodiscard]] DrawnVolume drawnVolumeOf(const Sketch& sketch, const Shot& observed, double sceneDistance,
                                        double opening);

/// `lit` is the key of an argument, such as "near", whose geometry is highlighted.
void drawVolume(const Sketch& sketch, const Shot& observed, const DrawnVolume& volume,
                const Observer& options, std::string_view lit, double stage);
void drawDimensions(const Sketch& sketch, const Shot& observed, const DrawnVolume& volume,
                    const Observer& options, std::string_view lit);

/// For the planes and the window's edges, where they are large enough on the screen to be told apart.
[[nodiscard]] std::vector<Handle> volumeHandles(const Sketch& sketch, const DrawnVolume& volume);

/// "near = 2", or "near" alone.
[[nodiscard]] LabelWords dimensionText(const Observer& options, std::string_view key, double value,
                                       std::string_view unit = "");

} // namespace frusta

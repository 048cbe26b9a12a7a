#pragma once

#include "figure/sketch.h"
#include "figure/solids.h"
#include "scene/trace.h"

namespace frusta {

struct Observation {
    std::vector<Solid> inset;  ///< The observed picture on its near plane: a layer behind `solids`.
    std::vector<Solid> solids; ///< The scene, dimmed outside the volume, and masks for the inset.
    std::vector<Handle> handles;
    std::optional<Sketch> scene; ///< Draws in the scene as the stage shows it; nothing before the world.
};

struct ObserverInput {
    const World& world;
    const Shot& observer; ///< It must have its matrices.
    const Shot& observed;
    const Finish& finish;
    std::optional<TracedPoint> point;
    std::string_view lit; ///< The key of the observed view's argument that is hovered.
};

/// All that an observer shows, at its stage of the pipeline.
[[nodiscard]] Observation observe(const ObserverInput& input, Annotations& annotations);

} // namespace frusta

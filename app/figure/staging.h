#pragma once

#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

/// Where an observer shows things on their way through the observed view's pipeline. Each space is moved
/// and scaled as a whole to stay in the picture; "shown" space is the observer's world after that.
struct Staging {
    dmat4 shownFromScene{1};
    /// A plane of the scene. What is on its negative side would pass through infinity, and is left out.
    dvec4 keep{0, 0, 0, 1};
    dmat4 shownFromAxes{1};           ///< For the axes of the space that the nearest whole stage is in.
    dmat4 sceneFromPartWay{1};        ///< Takes back the part of the turntable that is still to come.
    dmat4 shadedFromScene{1};         ///< Turns as `shownFromScene` does, without its distortion.
    std::vector<dmat4> sceneFromMesh; ///< For each instance; short of M before the world stage.
};

/// The stage that can be shown: one that needs a matrix that does not exist falls back to the world.
[[nodiscard]] double stageOf(const Shot& observer, const Shot& observed);

/// `observer` must have its matrices.
[[nodiscard]] Staging stagingOf(const World& world, const Shot& observer, const Shot& observed);

/// The matrix that is at work on the way to a stage.
struct StageMatrix {
    std::string title;
    std::string name;
    std::optional<dmat4> matrix;
};

[[nodiscard]] StageMatrix stageMatrixOf(double stage, const Scene& scene, const Shot& observed);

} // namespace frusta

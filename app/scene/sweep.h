#pragma once

#include "scene/scene.h"

namespace frusta {

/// A number or a vector that runs evenly from one value to another.
struct Sweep {
    std::string path;
    std::vector<double> from;
    std::vector<double> to;
    bool wholeTurns = false; ///< It is an angle that ends where it began.
};

/// Reads "PATH=FROM:TO". Throws an Error unless both ends can be set in `scene`.
[[nodiscard]] Sweep sweepFrom(std::string_view text, const Scene& scene);

/// The scene with every sweep `share` of the way along.
[[nodiscard]] Scene sweptTo(Scene scene, std::span<const Sweep> sweeps, double share);

} // namespace frusta

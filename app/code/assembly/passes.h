#pragma once

#include "code/evaluate/notebook.h"
#include "code/sighting.h"

namespace frusta::code {

using Factors = std::span<const Factor>;

/// The sightings that share a camera, which become one view.
struct Pass {
    std::vector<Sighting> sightings;
    std::size_t projectionEnd = 0;
    std::size_t cameraEnd = 0;
    std::size_t order = 0; ///< The place of its first sighting.
    View view;
    Taint taint; ///< What was assumed in making the view.
    bool projectionAssumed = false;

    /// What is reported whatever it reaches.
    [[nodiscard]] Taint always(const Notebook& notebook) const;
    /// Whether it is of a later picture, the way to which is assumed.
    [[nodiscard]] bool guessed() const { return sightings[0].later && sightings[0].later->guessed; }
    [[nodiscard]] Factors projection() const { return Factors(sightings[0].factors).first(projectionEnd); }
    [[nodiscard]] Factors camera() const {
        return Factors(sightings[0].factors).subspan(projectionEnd, cameraEnd - projectionEnd);
    }
    [[nodiscard]] Factors model(const Sighting& sighting) const {
        return Factors(sighting.factors).subspan(cameraEnd);
    }
};

/// No more than a scene has views.
[[nodiscard]] std::vector<Pass> passesOf(std::vector<Sighting> sightings, Notebook& notebook);

/// Viewports that tile a grid keep their places: sorts the passes so, and returns the grid.
[[nodiscard]] std::optional<ivec2> arrange(std::vector<Pass>& passes);

/// Nothing unless each factor is a step.
[[nodiscard]] std::optional<std::vector<Step>> asSteps(Factors factors);
/// Nothing if its numbers are too large, or are not numbers.
[[nodiscard]] std::optional<dmat4> soundProduct(Factors factors);
[[nodiscard]] bool isAffine(const dmat4& matrix);

[[nodiscard]] bool isAssumed(const Factor& factor, const Notebook& notebook);
/// Whether it rests on an assumption other than the window's size, which moves no object.
[[nodiscard]] bool restsOnMoreThanSize(const Taint& taint, const Notebook& notebook);

} // namespace frusta::code

#pragma once

#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

/// Takes a view's drawn space to the point of its near plane that shows it, in sight space.
[[nodiscard]] std::optional<dmat4> nearPlaneFromDrawn(const Shot& shot);

/// Where that mapping takes a point of the scene; nothing for one that has no image.
[[nodiscard]] std::optional<dvec3> mapped(const dvec3& point, Mapping::Kind kind, const Shot& shot);

/// Finds places in the scene as it stands. It refers to its arguments, which are those of one survey.
class Locator {
public:
    Locator(const Scene& scene, const World& world, std::span<const Shot> shots)
        : scene_(scene), world_(world), shots_(shots) {}

    /// Nothing for a place in the cell, or one that does not exist now, such as a far plane at infinity.
    [[nodiscard]] std::optional<dvec3> find(const Place& place) const;

private:
    [[nodiscard]] std::optional<dvec3> unmapped(const Place& place) const;
    [[nodiscard]] std::optional<dvec3> onObject(const Place& place, const Instance& instance) const;
    [[nodiscard]] const Shot* shotNamed(std::string_view name) const;

    const Scene& scene_;
    const World& world_;
    std::span<const Shot> shots_;
    mutable std::map<const Instance*, std::vector<dvec3>> corners_; ///< A large model is searched once.
};

} // namespace frusta

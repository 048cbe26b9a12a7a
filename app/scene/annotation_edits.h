#pragma once

#include "scene/shot.h"
#include "scene/world.h"

// What the mouse does to annotations and labels. Pixels are the figure's.

namespace frusta {

/// An anchor that a place can be dropped on.
struct Snap {
    Place place;
    dvec2 pixel;
};

/// Whether the view shows the scene as it stands, so that a pixel leads to a place in it.
[[nodiscard]] bool showsScene(const Shot& shot);

/// Those in sight in that view, the most telling first. The places of annotation `except` are not among them.
[[nodiscard]] std::vector<Snap> snapsIn(const Scene& scene, const World& world, std::span<const Shot> shots,
                                        std::size_t view, std::optional<std::size_t> except = {});
/// The nearest within `reach`; of several on one spot, the first.
[[nodiscard]] const Snap* snapAt(std::span<const Snap> snaps, dvec2 pixel, double reach);

[[nodiscard]] Place cellPlaceAt(const Shot& shot, dvec2 pixel);
/// The point under `pixel` that is as far away as `beside`, or as the view's center. Where the view shows no
/// such point, the place in the cell.
[[nodiscard]] Place scenePlaceAt(const Shot& shot, dvec2 pixel, std::optional<dvec3> beside = {});

/// `annotation` moved by `travel`, unless it has an anchor.
[[nodiscard]] Annotation carried(Annotation annotation, const Shot& shot, dvec2 travel);

/// Nothing lets the label find its own spot again.
void moveLabel(Scene& scene, std::size_t view, const Author& author, std::optional<dvec2> offset);
/// Removes an annotation or an object's label, or hides one of Frusta's own in that view.
void removeDrawn(Scene& scene, std::size_t view, const Author& author);
[[nodiscard]] bool exists(const Scene& scene, const Author& author);

} // namespace frusta

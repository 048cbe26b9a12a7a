#pragma once

#include "scene/shot.h"

namespace frusta {

/// What can be dragged: a part of an observed camera, and from Label on, what is drawn over a view.
enum class Grip { Eye, Center, Near, Far, Left, Right, Bottom, Top, Label, Place, Line };
inline constexpr std::array<std::string_view, 11> gripNames{
    "eye", "center", "near", "far", "left", "right", "bottom", "top", "label", "place", "line"};

struct Handle {
    Grip grip;
    dvec3 place{0}; ///< In the observed camera's sight space.
    dvec2 pixel;    ///< The middle of a label, and one end of a line.

    Author author;
    std::size_t which = 0; ///< Of the annotation's places.
    dvec2 other{0};        ///< The anchor of a label, and the other end of a line.
    dvec2 half{0};         ///< Of a label's size.

    [[nodiscard]] bool onCamera() const { return grip < Grip::Label; }
    bool operator==(const Handle&) const = default;
};

/// The observed view after `handle` has been dragged by `travel` pixels in the observer. Both shots are those
/// from when the drag began. The eye and the center move across the picture, and the rest along their axes.
[[nodiscard]] View dragged(const Shot& observed, const Shot& observer, const Handle& handle, dvec2 travel);

} // namespace frusta

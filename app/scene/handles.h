#pragma once

#include "scene/shot.h"

namespace frusta {

/// A part of an observed camera that can be dragged.
enum class Grip { Eye, Center, Near, Far, Left, Right, Bottom, Top };
inline constexpr std::array<std::string_view, 8> gripNames{"eye",  "center", "near",   "far",
                                                           "left", "right",  "bottom", "top"};

struct Handle {
    Grip grip;
    dvec3 place; ///< In the observed camera's sight space.
    dvec2 pixel;

    bool operator==(const Handle&) const = default;
};

/// The observed view after `handle` has been dragged by `travel` pixels in the observer. Both shots are those
/// from when the drag began. The eye and the center move across the picture, and the rest along their axes.
[[nodiscard]] View dragged(const Shot& observed, const Shot& observer, const Handle& handle, dvec2 travel);

} // namespace frusta

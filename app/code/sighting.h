#pragma once

#include "code/evaluate/values.h"
#include "scene/scene.h"

namespace frusta::code {

struct Viewport {
    dvec4 rect;
    bool stated; ///< Its shape rests on no assumed value.

    bool operator==(const Viewport&) const = default;
};

/// A moment at which something is drawn, or at which a camera stands ready.
struct Sighting {
    std::vector<Factor> factors; ///< From the projection to the last transform.
    Taint taint;
    std::string name; ///< What the code's own names suggest for the view.
    std::optional<Viewport> viewport;
    std::optional<Object> object;
    bool drawn = false;
};

} // namespace frusta::code

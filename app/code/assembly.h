#pragma once

#include "code/evaluate/notebook.h"
#include "code/sighting.h"

namespace frusta::code {

struct Assembly {
    Scene scene; ///< Its layout, objects and views.
    Reading reading;
};

/// One view for each camera and viewport among the sightings, and the objects that they draw.
[[nodiscard]] Assembly assembled(std::vector<Sighting> sightings, Notebook& notebook);

} // namespace frusta::code

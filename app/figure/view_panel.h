#pragma once

#include "diagnose/survey.h"
#include "figure/solids.h"

namespace frusta {

struct ViewInput {
    const Scene& scene;
    const Survey& survey;
    std::size_t view;
    const Finish& finish;
    std::string_view litView; ///< The view whose argument is hovered, and that argument's key.
    std::string_view litKey;
    Rect covered;
};

/// Fills in the picture of one view and all that is written on it. Returns what can be dragged in it.
std::vector<Handle> drawView(Panel& panel, const ViewInput& input, const Pen& pen);

} // namespace frusta

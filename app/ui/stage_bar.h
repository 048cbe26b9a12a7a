#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// The slider and the play button along the foot of an observer, which carry it through the pipeline.
class StageBar {
public:
    /// Call before the views take the mouse. `low` and `high` are the corners of the observer's cell.
    /// Returns how far it reaches from the bottom right corner.
    ImVec2 draw(Context& ui, std::size_t view, ImVec2 low, ImVec2 high);

private:
    void play(Context& ui, double& stage);

    std::optional<double> startedAt_; ///< When stage 0 was, or would have been.
};

} // namespace frusta::ui

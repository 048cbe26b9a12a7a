#pragma once

#include "gl/painter.h"
#include "ui/context.h"

namespace frusta::ui {

/// The open task. It takes the place of all the inspector's tabs, which would give the answer away.
class TaskPanel {
public:
    void draw(Context& ui);

private:
    void check(Context& ui);
    void buttons(Context& ui, const OpenTask& open);

    std::optional<Painter> painter_; ///< Of the two pictures that a match compares.
    bool scrollsToResult_ = false;
};

} // namespace frusta::ui

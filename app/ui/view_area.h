#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// The mouse in the views, and the marks on them that belong to the window and not to the figure.
class ViewArea {
public:
    /// `position` is the top left of the figure in the window.
    void draw(Context& ui, ImVec2 position);

private:
    enum class Motion { Orbit, Pan, Dolly };

    struct Drag {
        Motion motion;
        Shot start;
        dvec2 pointer; ///< Where it began, in the figure's pixels.
        bool moved = false;
    };

    void interact(Context& ui, std::size_t view, dvec2 pointer);
    void continueDrag(Context& ui, View& view, dvec2 pointer);

    std::optional<Drag> drag_;
};

} // namespace frusta::ui

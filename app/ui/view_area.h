#pragma once

#include "scene/handles.h"
#include "ui/drawing_tools.h"
#include "ui/stage_bar.h"

namespace frusta::ui {

/// The mouse in the views, and the marks on them that belong to the window and not to the figure.
class ViewArea {
public:
    /// `position` is the top left of the figure in the window; `handles` are the figure's.
    void draw(Context& ui, ImVec2 position, const std::vector<std::vector<Handle>>& handles);

    /// While it is, the turntables stand still.
    [[nodiscard]] bool holdsHandle() const {
        return (drag_ && drag_->motion == Motion::Handle) || tools_.busy();
    }

    /// What its controls hide of the figure.
    [[nodiscard]] const Rect& covered() const { return covered_; }

private:
    enum class Motion { Orbit, Pan, Dolly, Handle };

    struct Drag {
        Motion motion;
        Shot start;
        dvec2 pointer; ///< Where it began, in the figure's pixels.
        bool moved = false;
        Handle handle{};
        Shot observed;
    };

    /// A click is a pick once it is too late for it to become a double-click.
    struct Pick {
        Trace trace;
        double due;
    };

    void begin(Context& ui, std::size_t view, dvec2 pointer, const Handle* handle);
    void continueDrag(Context& ui, std::size_t view, dvec2 pointer);
    void interact(Context& ui, std::size_t view, dvec2 pointer, const Handle* handle);
    void finishPick(Context& ui);
    /// Returns the one that the pointer is on.
    const Handle* drawHandles(Context& ui, const std::vector<Handle>& handles, ImVec2 bottomLeft,
                              dvec2 pointer);

    std::optional<Drag> drag_;
    std::optional<Pick> pick_;
    DrawingTools tools_;
    StageBar stageBar_;
    Rect covered_;
};

} // namespace frusta::ui

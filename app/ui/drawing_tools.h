#pragma once

#include "scene/annotation_edits.h"
#include "scene/handles.h"
#include "ui/context.h"

namespace frusta::ui {

/// The mouse over one view.
struct ViewPointer {
    std::size_t view;
    dvec2 pixel;       ///< Of the figure.
    ImVec2 bottomLeft; ///< Of the figure, in the window.
    std::span<const Handle> handles;
    bool onCamera = false; ///< It is on a handle of the observed camera.

    [[nodiscard]] ImVec2 inWindow(dvec2 place) const {
        return {bottomLeft.x + static_cast<float>(place.x), bottomLeft.y - static_cast<float>(place.y)};
    }
};

/// Places annotations with the mouse, and drags them and the labels.
class DrawingTools {
public:
    /// The view must be the last item. Returns whether it has taken the mouse there.
    bool interact(Context& ui, const ViewPointer& pointer);

    /// While it is, the turntables stand still.
    [[nodiscard]] bool busy() const { return hold_ || !placed_.empty() || aiming_; }
    /// Once a frame, before the views.
    void beginFrame(const Context& ui);

private:
    struct Hold {
        Handle handle;
        dvec2 start;
        Annotation annotation;      ///< As it was, if the handle is an annotation's.
        std::optional<dvec3> point; ///< Where the place that is held was.
        bool moved = false;
    };

    /// Where the pointer would put a place. It marks the anchors on offer.
    [[nodiscard]] Snap aim(Context& ui, const ViewPointer& pointer, bool inCell,
                           std::optional<dvec3> beside) const;
    void useTool(Context& ui, const ViewPointer& pointer, AnnotationType type);
    void finish(Context& ui, AnnotationType type);
    void grab(Context& ui, const ViewPointer& pointer, const Handle& handle);
    void drag(Context& ui, const ViewPointer& pointer);

    std::optional<Hold> hold_;
    std::vector<Snap> placed_; ///< The places so far of the annotation that is being drawn.
    std::size_t placedIn_ = 0;
    std::optional<AnnotationType> placedFor_;
    bool aiming_ = false;
    bool pressTaken_ = false; ///< The button is still down from the press that finished an annotation.
};

} // namespace frusta::ui

#pragma once

#include "base/geometry.h"
#include "platform/chord.h"

#include <vector>

namespace frusta::ui {

/// Which widget the keyboard acts on. Widgets enter themselves as stops in every frame, and keys move among
/// those of the frame before. Dear ImGui's own navigation differs too much between its versions.
class Focus {
public:
    using Id = unsigned;

    enum class Kind {
        Button,
        Number,   ///< Left and Right change it, and Space is not for it.
        Line,     ///< Of text.
        Paragraph ///< While it is typed into, it needs Up and Down too.
    };

    /// What the keyboard does to a widget in this frame.
    struct Visit {
        bool held = false;
        bool pressed = false;
        bool tabbedTo = false;
        int nudge = 0; ///< -1 or 1, for Left or Right.
    };

    /// While it lives, the stops belong to a popup, and the keys stay among them.
    class Layer {
    public:
        /// A list that the keyboard opened has a stop in focus from the start, and its ends are joined.
        Layer(Focus& focus, bool isList);
        Layer(const Layer&) = delete;
        Layer& operator=(const Layer&) = delete;
        ~Layer() { --focus_.layer_; }

    private:
        Focus& focus_;
    };

    /// Returns whether it took the chord. A click hides the focus, and gives the keys back to the views.
    bool beginFrame(const std::optional<Chord>& chord, bool typing, bool clicked);
    void endFrame();

    /// The stops that follow are another part of the window, for F6 and the arrows.
    void nextRegion() { ++region_; }
    [[nodiscard]] Visit visit(Id id) const;
    /// `place` counts from the top left. Of a list, the `chosen` one is the first to have the focus.
    void addStop(Id id, const Rect& place, Kind kind, bool chosen = false);

    /// For a field that is being typed into, so that Tab goes on from there.
    void follow(Id id) { held_[layer_] = id; }
    /// The next stop that is added takes the focus.
    void callToNext() { called_ = true; }
    void show() { shown_ = true; }
    /// The focus has moved in this frame, so what it left must stop typing, and what it reached come into
    /// view.
    [[nodiscard]] bool moved() const { return moved_; }

private:
    struct Stop {
        Id id;
        Rect place;
        Kind kind;
        std::size_t layer;
        int region;
        bool chosen;
    };

    static constexpr std::size_t mostLayers = 3; ///< The window, a dialog or a menu, and a list in a dialog.

    bool take(const Chord& chord, bool typing);
    [[nodiscard]] const Stop* heldStop() const;
    [[nodiscard]] const Stop* inOrder(int step) const;
    [[nodiscard]] const Stop* inRegionAfter(int step) const;
    [[nodiscard]] const Stop* inRowAfter(const Stop& from, int step) const;
    bool moveTo(const Stop* stop);

    std::vector<Stop> stops_; ///< Of the last frame's topmost layer.
    std::vector<Stop> coming_;
    std::array<Id, mostLayers> held_{};
    std::array<bool, mostLayers> isList_{};
    std::size_t top_ = 0;
    std::size_t comingTop_ = 0;
    std::size_t layer_ = 0;
    int region_ = 0;
    Visit visit_;
    bool shown_ = false;
    bool moved_ = false;
    bool tabbed_ = false;
    bool called_ = false;
};

} // namespace frusta::ui

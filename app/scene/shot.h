#pragma once

#include "scene/scene.h"

namespace frusta {

/// A view given its pixels: the one source of the matrices that are drawn with, shown and reported.
struct Shot {
    View view;
    Rect cell;
    Rect viewport;   ///< As given to glViewport.
    Projection used; ///< The arguments after the aspect mode.
    dmat4 turntable{1};
    std::optional<dmat4> eyeFromTurned; ///< V
    std::optional<dmat4> clipFromEye;   ///< P

    /// V times the turntable.
    [[nodiscard]] std::optional<dmat4> eyeFromWorld() const;
    [[nodiscard]] std::optional<dmat4> clipFromWorld() const;
    bool operator==(const Shot&) const = default;
};

[[nodiscard]] Shot shotOf(const View& view, const Rect& cell);

/// Columns and rows.
[[nodiscard]] ivec2 layoutOf(const Scene& scene);

/// The cells of `layout`, row by row from the top left. They tile `size` exactly.
[[nodiscard]] std::vector<Rect> cellsOf(ivec2 layout, ivec2 size);

/// Which views get which pixels.
struct Arrangement {
    ivec2 size{1920, 1080};
    std::optional<std::size_t> only; ///< This view alone, filling the size.

    [[nodiscard]] bool shows(std::size_t view) const { return !only || *only == view; }
};

/// One for each view. A view that is not shown keeps the cell that the layout would give it.
[[nodiscard]] std::vector<Shot> shotsOf(const Scene& scene, const Arrangement& arrangement);

} // namespace frusta

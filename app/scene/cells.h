#pragma once

#include "scene/scene.h"

// How a figure's pixels are shared out between its heading, its views and its captions.
namespace frusta {

/// Columns and rows. There are more rows than the scene asks for if its views' spans need them.
[[nodiscard]] ivec2 layoutOf(const Scene& scene);

/// Which views get which pixels.
struct Arrangement {
    ivec2 size{1920, 1080};
    std::optional<std::size_t> only; ///< This view alone, filling the size.
    bool margins = true;             ///< Leave room for the heading, captions and cards.
    int cardWidth = 0;               ///< The pixels that a matrix needs, where its text may not shrink.

    [[nodiscard]] bool shows(std::size_t view) const { return !only || *only == view; }
};

/// Pixels for each unit of text size, so that a larger figure looks the same, only sharper.
[[nodiscard]] double naturalScale(ivec2 size);
/// The same in the window, with `label_size` in it. There text has the size of the panels', `unit`, and views
/// that are smaller than a slide give up most of an enlargement, which would crowd them.
[[nodiscard]] double scaleInWindow(const Look& look, ivec2 size, double unit);

/// The sizes, in those units, of the texts that are given room of their own.
namespace print {
inline constexpr double heading = 25;
inline constexpr double caption = 19;
inline constexpr double viewCaption = 16.5;
inline constexpr dvec2 padding(30, 12); ///< On both sides together.
} // namespace print

/// The strip along the top of the figure that holds the scene's title; empty if that does not head it.
[[nodiscard]] Rect headingStrip(const Scene& scene, const Arrangement& arrangement);
/// The strip along the foot of the figure that holds the scene's caption; empty if it has none.
[[nodiscard]] Rect captionStrip(const Scene& scene, const Arrangement& arrangement);

/// The cells of the views on show, and then those left empty. With the strips they tile the size exactly.
[[nodiscard]] std::vector<Rect> cellsOf(const Scene& scene, const Arrangement& arrangement);

/// The view whose numbers the cards beside `view` give: its own, or the one it observes; nothing where that
/// one is on show with cards of its own, or where `view` is a card itself.
[[nodiscard]] std::optional<std::size_t> cardSubject(const Scene& scene, const Arrangement& arrangement,
                                                     std::size_t view);

/// For each of `cellsOf` that has a view, the part that holds its caption and its cards.
[[nodiscard]] std::vector<Rect> marginsOf(const Scene& scene, const Arrangement& arrangement);

} // namespace frusta

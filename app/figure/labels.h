#pragma once

#include "figure/pen.h"

namespace frusta {

/// Words that belong to a place.
struct Label {
    std::string text;
    TextStyle style;
    dvec2 anchor;
    dvec2 side; ///< The direction in which they would rather stand.
    double gap = 6;
    Author author;
    std::optional<dvec2> offset; ///< Where the user has put their middle, in units of the pen.
    Rect room;                   ///< They stay inside it.
    bool backed = true;          ///< What lies behind them is faded.
};

/// A rectangle of pixels.
struct Patch {
    dvec2 middle;
    dvec2 half;
};

/// Half the size of the box that the words take, with its padding.
[[nodiscard]] dvec2 halfSizeOf(std::string_view text, const TextStyle& style, const Pen& pen);

/// Finds each label a place near its anchor that is clear of the others, and of the drawing where it can be.
class LabelPlacer {
public:
    explicit LabelPlacer(const Pen& pen) : pen_(pen) {}

    void keepOff(dvec2 low, dvec2 high) { taken_.push_back({low, high}); }
    void avoidArea(dvec2 low, dvec2 high) { busy_.push_back({low, high}); }
    void avoidLine(dvec2 from, dvec2 to);

    /// Returns where it went. A label for which there is no room is left out, unless it has an offset.
    std::optional<Patch> place(const Label& label, std::vector<Mark>& marks);

private:
    struct Pair {
        dvec2 a;
        dvec2 b;
    };

    [[nodiscard]] double clutterAt(const Pair& box) const;
    /// `middles` bounds where its middle may be.
    [[nodiscard]] std::optional<dvec2> clearSpot(const Label& label, dvec2 half, const Pair& middles) const;

    const Pen& pen_;
    std::vector<Pair> taken_;
    std::vector<Pair> busy_;
    std::vector<Pair> lines_;
};

} // namespace frusta

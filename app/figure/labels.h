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
};

/// Finds each label a place near its anchor that is clear of the others, and of the drawing where it can be.
class LabelPlacer {
public:
    LabelPlacer(const Rect& room, const Pen& pen) : room_(room), pen_(pen) {}

    void keepOff(dvec2 low, dvec2 high) { taken_.push_back({low, high}); }
    void avoidArea(dvec2 low, dvec2 high) { busy_.push_back({low, high}); }
    void avoidLine(dvec2 from, dvec2 to) { lines_.push_back({from, to}); }

    /// A label for which there is no room is left out.
    void place(const Label& label, std::vector<Mark>& marks);

private:
    struct Pair {
        dvec2 a;
        dvec2 b;
    };

    [[nodiscard]] double clutterAt(const Pair& box) const;

    Rect room_;
    const Pen& pen_;
    std::vector<Pair> taken_;
    std::vector<Pair> busy_;
    std::vector<Pair> lines_;
};

} // namespace frusta

#pragma once

#include "vector/projection.h"

namespace frusta::vector {

/// Answers what a set of facets hides. It works on the geometry itself and never sorts by depth, so objects
/// that pass through each other, or overlap in a cycle, come out right.
class Occluders {
public:
    explicit Occluders(std::span<const Facet> facets);

    /// The convex parts of `facet` that show. At equal depth, the facets after `order` hide it.
    [[nodiscard]] std::vector<Points> visibleParts(const Facet& facet, std::size_t order) const;

    /// The ranges of a line, from 0 to 1, that are hidden: in order, and apart.
    [[nodiscard]] std::vector<dvec2> hiddenRanges(const Dash& line) const;

private:
    struct Extent {
        dvec2 low;
        dvec2 high;
        double nearest;
        Index facet;
    };

    class Candidates;

    [[nodiscard]] Rect cellsOver(dvec2 low, dvec2 high) const;
    /// Returns false if nothing is hidden.
    bool addVisible(const Points& part, const Facet& facet, std::size_t order,
                    std::vector<Points>& visible) const;

    std::span<const Facet> facets_;
    std::vector<Extent> extents_; ///< Nearest first.
    dvec2 origin_{0};
    double cellSize_ = 1;
    ivec2 cellCount_{1};
    std::vector<std::vector<Index>> cells_; ///< Places in `extents_`, in order.
};

} // namespace frusta::vector

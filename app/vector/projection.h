#pragma once

#include "figure/figure.h"
#include "vector/polygon.h"

#include <span>

// From clip space to the page, cut as OpenGL would cut it.

namespace frusta::vector {

/// A triangle on the page.
struct Facet {
    std::array<dvec2, 3> corners;
    Slope depth;
    Slope brightness;
    double setback = 0; ///< Added to its depth where it might hide a line, so that its own edges show.
    Color color;        ///< Clear for one that only hides.
    double fade = 0;    ///< How far the lit colour is mixed with `paper`.
    Color paper;
};

/// A line on the page, with depth as z.
struct Dash {
    dvec3 from;
    dvec3 to;
    double opacity = 1;
};

class Page {
public:
    /// `visible` is the part of the viewport that is in the cell.
    Page(const Rect& viewport, const Rect& visible);

    void addFacets(const Solid& solid, std::vector<Facet>& facets) const;
    void addFacets(const Sheet& sheet, std::vector<Facet>& facets) const;

    [[nodiscard]] std::vector<Dash> linesOf(const Solid& solid, std::span<const Segment> segments) const;
    [[nodiscard]] std::vector<Dash> linesOf(const Stroke& stroke) const;

    /// A point of a mesh on its way.
    struct Vertex {
        dvec4 position;
        dvec3 normal{0};
        dvec3 color{0};
    };
    using Outline = std::vector<Vertex>;

private:
    /// The planes of a mesh that cut it, and those of the volume outside which it fades.
    struct Cuts {
        std::vector<dvec4> hard;
        std::vector<dvec4> fading;
    };

    [[nodiscard]] Cuts cutsOf(const Solid& solid) const;
    /// Calls `take(part, faded)` for each part of a segment or a convex polygon that is left.
    template <class Take>
    static void cut(Outline outline, const Cuts& cuts, Take take);
    [[nodiscard]] dvec3 placeOf(const dvec4& clip) const;
    void addTriangle(const Solid& solid, const std::array<Vertex, 3>& corners, bool faded, int depth,
                     std::vector<Facet>& facets) const;

    Rect viewport_;
    std::array<dvec4, 6> planes_;
};

} // namespace frusta::vector

#pragma once

#include "figure/figure.h"
#include "figure/labels.h"

#include <span>

namespace frusta {

/// What is drawn in one view besides its objects, gathered before the labels are placed.
struct Annotations {
    Annotations(const Rect& area, const Rect& cell, const Pen& drawnWith, const LabelNames& words,
                const LabelEdits& changes)
        : viewport(area), room(intersection(area, cell)), pen(drawnWith), placer(drawnWith), names(words),
          edits(changes) {}

    Rect viewport;
    Rect room;
    const Pen& pen;
    LabelPlacer placer;
    const LabelNames& names;
    const LabelEdits& edits;
    std::vector<Sheet> sheets;
    std::vector<Stroke> strokes;
    std::vector<Mark> marks;
    std::vector<Label> labels; ///< The first gets the first choice of place.
};

/// What one of Frusta's own labels says.
struct LabelWords {
    std::string key;                 ///< One of labelKeys.
    std::string rest;                ///< After its name, such as " = 2".
    std::optional<std::string> name; ///< Where that is not the key. The scene may give another.
};

struct Ink {
    Color color;
    double width = 1.3;
    bool dashed = false;
};

/// Draws annotations in the coordinates of some space. Sizes are units of the pen. Nothing here is cut by the
/// view's own near and far planes.
class Sketch {
public:
    /// What is on the negative side of the plane `keep` is left out.
    Sketch(Annotations& annotations, const dmat4& drawnFromSpace, const dvec4& keep = {0, 0, 0, 1})
        : to_(annotations), drawnFromSpace_(drawnFromSpace), keep_(keep), room_(annotations.room) {}

    [[nodiscard]] Sketch within(const dmat4& spaceFromInner) const {
        return Sketch(to_, drawnFromSpace_ * spaceFromInner, keep_ * spaceFromInner).cutTo(room_);
    }
    /// The same, with `room` for the edge of its picture.
    [[nodiscard]] Sketch cutTo(const Rect& room) const {
        Sketch other = *this;
        other.room_ = room;
        return other;
    }
    [[nodiscard]] const Pen& pen() const { return to_.pen; }
    [[nodiscard]] const dmat4& drawnFromSpace() const { return drawnFromSpace_; }

    /// Nothing for a point behind the viewer.
    [[nodiscard]] std::optional<dvec2> pixel(const dvec3& point) const;
    /// Whether it is in the picture, at least `border` from its edge.
    [[nodiscard]] bool shows(const dvec3& point, double border = 0) const;
    /// The way that `direction` goes on the screen at `point`, in units of the pen for each unit of it.
    [[nodiscard]] dvec2 onScreen(const dvec3& point, const dvec3& direction) const;
    /// The length at `point` that spans `size` where it lies across the picture.
    [[nodiscard]] double lengthFor(double size, const dvec3& point) const;

    /// Whether the scene or the view hides that label of Frusta's own.
    [[nodiscard]] bool hides(std::string_view key) const;

    /// The pixels at the ends of the part of a line that is in the picture.
    [[nodiscard]] std::optional<std::array<dvec2, 2>> visibleEnds(const dvec3& from, const dvec3& to) const;

    // Objects hide these two.
    void edge(const dvec3& from, const dvec3& to, const Ink& ink, double endOpacity = 1) const;
    void sheet(std::span<const dvec3> corners, Color color) const;

    // These lie over everything.
    void line(const dvec3& from, const dvec3& to, const Ink& ink) const;
    void arrow(const dvec3& from, const dvec3& to, const Ink& ink, bool bothEnds = false) const;
    void dot(const dvec3& point, double radius, Color color, bool hollow = false) const;
    void label(const dvec3& point, const LabelWords& wording, Color color, dvec2 side,
               Font font = Font::Regular) const;

    /// The points center + cos(a) x + sin(a) y, for a from 0 to `degrees`. Returns the middle one.
    dvec3 arc(const dvec3& center, const dvec3& x, const dvec3& y, double degrees, const Ink& ink,
              bool onTop) const;
    /// The outline of a sphere as this view sees it.
    void ball(const dvec3& center, double radius, const Ink& ink) const;

private:
    /// A segment or a convex polygon in drawn space, cut to the picture.
    [[nodiscard]] std::vector<dvec4> visiblePart(std::span<const dvec3> points) const;
    [[nodiscard]] dvec2 pixelOf(const dvec4& drawn) const;

    Annotations& to_;
    dmat4 drawnFromSpace_;
    dvec4 keep_;
    Rect room_;
};

/// A line on the screen, which may be dashed.
void addLine(std::vector<Mark>& marks, dvec2 from, dvec2 to, const Ink& ink, const Pen& pen);

} // namespace frusta

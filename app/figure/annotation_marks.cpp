#include "figure/annotation_marks.h"

#include "base/numbers.h"
#include "base/text.h"
#include "camera/clipping.h"
#include "mesh/triangulation.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace frusta {
namespace {

double degreesBetween(const dvec3& a, const dvec3& b) {
    return glm::degrees(std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)));
}

bool isConvex(std::span<const dvec3> corners) {
    dvec3 normal(0);
    std::vector<dvec3> turns;
    turns.reserve(corners.size());
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const dvec3& next = corners[(i + 1) % corners.size()];
        turns.push_back(glm::cross(next - corners[i], corners[(i + 2) % corners.size()] - next));
        normal += glm::cross(corners[i] - corners[0], next - corners[0]);
    }
    return std::ranges::all_of(turns, [&](const dvec3& turn) { return glm::dot(turn, normal) >= 0; });
}

/// A sketch whose points are pixels, in front of everything.
Sketch flatSketch(Annotations& annotations, const Rect& room) {
    const Rect& viewport = annotations.viewport;
    const dmat4 drawnFromPixel =
        scaling({2.0 / dvec2(glm::max(viewport.size, 1)), 1}) * translation({-viewport.center(), -1});
    return Sketch(annotations, drawnFromPixel).cutTo(room);
}

/// One annotation in one view.
struct Drawer {
    const Annotation& annotation;
    std::size_t index;
    Sketch sketch; ///< In the space of `points`.
    std::vector<dvec3> points;
    bool measurable; ///< They are in the scene, and not on the page.
    Annotations& to;
    const Rect& cell;

    [[nodiscard]] Ink ink() const {
        return {colorOf(annotation.color, to.pen.palette), annotation.width, annotation.dashed};
    }

    /// `measure` is nothing where there is none to give.
    [[nodiscard]] std::string words(const std::string& measure, bool measuresAlone = false) const {
        if (!measurable || !(annotation.value || (measuresAlone && annotation.text.empty()))) {
            return annotation.text;
        }
        // After a formula the number is set as part of it, unless it has an exponent.
        if (const std::string& text = annotation.text;
            text.ends_with('$') && !text.ends_with("\\$") && measure.find('e') == std::string::npos) {
            return fmt::format("{} = {}$", text.substr(0, text.size() - 1),
                               replaced(measure, "°", "^\\circ"));
        }
        return annotation.text + (annotation.text.empty() ? "" : " = ") + typeset(measure);
    }

    [[nodiscard]] std::string length() const { return shortText(glm::distance(points[0], points[1]), 3); }

    [[nodiscard]] TextStyle style() const {
        TextStyle style =
            to.pen.style(annotation.bold ? Font::Bold : Font::Regular, annotation.size, ink().color);
        style.math = true;
        return style;
    }

    /// With no side, the words stand on the anchor.
    void write(std::string text, dvec2 anchor, std::optional<dvec2> side, double gap = 3) const {
        if (!text.empty()) {
            to.labels.push_back({.text = std::move(text),
                                 .style = style(),
                                 .anchor = anchor,
                                 .side = side.value_or(dvec2(0)),
                                 .gap = gap,
                                 .author = {.kind = Author::Kind::Annotation, .index = index},
                                 .offset = side || annotation.offset ? annotation.offset : dvec2(0),
                                 .room = cell,
                                 .backed = false});
        }
    }

    void writeAt(std::string text, const dvec3& point, std::optional<dvec2> side, double gap = 3) const {
        if (sketch.shows(point)) {
            write(std::move(text), *sketch.pixel(point), side, gap);
        }
    }

    void point() const {
        sketch.dot(points[0], 4.2, ink().color);
        writeAt(words(shortText(points[0], 3)), points[0], dvec2(0, 1), 5);
    }

    void line() const {
        const auto ends = sketch.visibleEnds(points[0], points[1]);
        if (!ends) {
            return;
        }
        const dvec2 way = (*ends)[1] - (*ends)[0];
        if (annotation.type == AnnotationType::Arrow) {
            sketch.arrow(points[0], points[1], ink());
            write(words(length()), (*ends)[1], way);
            return;
        }
        annotation.behind ? sketch.edge(points[0], points[1], ink())
                          : sketch.line(points[0], points[1], ink());
        write(words(length()), (*ends)[0] + way / 2.0, dvec2(way.y, -way.x) * (way.y < way.x ? -1.0 : 1.0));
    }

    /// Returns the ends of its line.
    [[nodiscard]] std::optional<std::array<dvec2, 2>> dimension() const {
        const auto from = sketch.pixel(points[0]);
        const auto end = sketch.pixel(points[1]);
        if (!from || !end || glm::distance(*from, *end) < 1) {
            return std::nullopt;
        }
        const double scale = to.pen.scale;
        const double span = glm::distance(*from, *end);
        const dvec3 way((*end - *from) / span, 0);
        const dvec3 left(-way.y, way.x, 0);
        const dvec3 out = left * (annotation.shift < 0 ? -scale : scale);
        const std::array<dvec3, 2> ends{dvec3(*from, 0) + left * (annotation.shift * scale),
                                        dvec3(*end, 0) + left * (annotation.shift * scale)};
        const Sketch flat = flatSketch(to, cell);
        for (const dvec3& any : ends) {
            if (std::abs(annotation.shift) > 8 && annotation.width > 0) {
                flat.line(any - out * (std::abs(annotation.shift) - 7), any + out * 5.0,
                          {faded(ink().color, 0.35), 0.8});
            }
        }
        const std::string text = words(length(), true);
        const dvec3 middle = (ends[0] + ends[1]) / 2.0;
        const dvec2 reach = halfSizeOf(text, style(), to.pen) / glm::max(glm::abs(dvec2(way)), 1e-9);
        const double gap = std::min(reach.x, reach.y) + 2 * scale;
        // The words break the line where there is room for them between the heads.
        const bool inLine = !text.empty() && !annotation.offset && span / 2 > gap + 16 * scale;
        if (inLine) {
            flat.arrow(middle - way * gap, ends[0], ink());
            flat.arrow(middle + way * gap, ends[1], ink());
        } else {
            flat.arrow(ends[0], ends[1], ink(), true);
        }
        write(text, middle, inLine ? std::nullopt : std::optional(dvec2(out)));
        return std::array<dvec2, 2>{ends[0], ends[1]};
    }

    void angle() const {
        const dvec3& vertex = points[1];
        const dvec3 first = unitOr(points[0] - vertex, dvec3(0));
        const dvec3 second = unitOr(points[2] - vertex, dvec3(0));
        if (first == dvec3(0) || second == dvec3(0) || !sketch.shows(vertex)) {
            return;
        }
        const double degrees = degreesBetween(first, second);
        const bool square = std::abs(degrees - 90) < 1e-4;
        const double radius = sketch.lengthFor(annotation.radius * (square ? 0.5 : 1), vertex);
        dvec3 middle = vertex + (first + second) * radius;
        if (square) {
            sketch.line(vertex + first * radius, middle, ink());
            sketch.line(vertex + second * radius, middle, ink());
        } else {
            const dvec3 across = unitOr(second - first * glm::dot(first, second), perpendicularTo(first));
            middle = sketch.arc(vertex, first * radius, across * radius, degrees, ink(), true);
        }
        writeAt(words(shortText(degrees, 3) + "°", !square), middle,
                sketch.onScreen(middle, middle - vertex));
    }

    void polygon() const {
        const Color fill = faded(ink().color, annotation.opacity);
        if (fill.a > 0 && isConvex(points)) {
            sketch.sheet(points, fill);
        } else if (fill.a > 0) {
            for (const Triangle& t : triangulated(points)) {
                sketch.sheet(std::array{points[t[0]], points[t[1]], points[t[2]]}, fill);
            }
        }
        dvec3 middle(0);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const dvec3& next = points[(i + 1) % points.size()];
            measurable ? sketch.edge(points[i], next, ink()) : sketch.line(points[i], next, ink());
            middle += points[i] / static_cast<double>(points.size());
        }
        writeAt(annotation.text, middle, std::nullopt);
    }

    void draw(std::vector<Handle>& handles) const {
        const Author author{.kind = Author::Kind::Annotation, .index = index};
        const auto addLine = [&](const std::optional<std::array<dvec2, 2>>& ends) {
            if (ends) {
                handles.push_back(
                    {.grip = Grip::Line, .pixel = (*ends)[0], .author = author, .other = (*ends)[1]});
            }
        };
        switch (annotation.type) {
        case AnnotationType::Text: writeAt(annotation.text, points[0], std::nullopt); break;
        case AnnotationType::Point: point(); break;
        case AnnotationType::Line:
        case AnnotationType::Arrow: line(); break;
        case AnnotationType::Dimension: addLine(dimension()); break;
        case AnnotationType::Angle: angle(); break;
        case AnnotationType::Polygon: polygon(); break;
        }
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (sketch.shows(points[i])) {
                handles.push_back(
                    {.grip = Grip::Place, .pixel = *sketch.pixel(points[i]), .author = author, .which = i});
            }
            const bool joined = annotation.type == AnnotationType::Polygon ||
                                (i + 1 < points.size() && annotation.type != AnnotationType::Dimension);
            if (joined) {
                addLine(sketch.visibleEnds(points[i], points[(i + 1) % points.size()]));
            }
        }
    }
};

bool isFlat(const Annotation& annotation) {
    return std::ranges::count(annotation.places, Place::Kind::Cell, &Place::kind) > 0;
}

/// In pixels if it is flat, and otherwise in the scene. None if one of them does not exist.
std::vector<dvec3> pointsOf(const Annotation& annotation, const Rect& cell, const Locator& locator,
                            const std::optional<Sketch>& sketch) {
    std::vector<dvec3> points;
    for (const Place& place : annotation.places) {
        std::optional<dvec3> point = sketch ? locator.find(place) : std::nullopt;
        if (place.kind == Place::Kind::Cell) {
            point = dvec3(dvec2(cell.origin) + dvec2(place.numbers) * dvec2(cell.size), 0);
        } else if (point && isFlat(annotation)) {
            const auto pixel = sketch->pixel(*point);
            point = pixel ? std::optional(dvec3(*pixel, 0)) : std::nullopt;
        }
        if (!point) {
            return {};
        }
        points.push_back(*point);
    }
    return points;
}

} // namespace

Color colorOf(const Tint& tint, const Palette& palette) {
    const bool print = palette.accent == paletteOf(Theme::Print).accent;
    if (const auto* color = std::get_if<Color>(&tint)) {
        return print ? greyOf(*color) : *color;
    }
    const std::array<Color, hueNames.size()> colors{
        palette.ink,     palette.muted,  palette.accent, palette.trace, print ? palette.muted : rgb(0xe2762a),
        palette.axes[0], palette.axes[1]};
    return colors[static_cast<std::size_t>(std::get<Hue>(tint))];
}

std::vector<Handle> drawAnnotations(const Scene& scene, const Shot& shot, const Locator& locator,
                                    const std::optional<Sketch>& sketch, Annotations& annotations) {
    // What lies just on the edge of the picture, such as a corner of the volume, is still drawn.
    const Rect picture = intersection({shot.viewport.origin - 1, shot.viewport.size + 2}, shot.cell);
    std::vector<Handle> handles;
    // Dots go over the lines that end in them, Frusta's own too.
    std::vector<Mark> drawnBefore = std::exchange(annotations.marks, {});
    for (const bool dots : {false, true}) {
        for (std::size_t i = 0; i < scene.annotations.size(); ++i) {
            const Annotation& annotation = scene.annotations[i];
            if (dots != (annotation.type == AnnotationType::Point) ||
                !(annotation.view.empty() || annotation.view == shot.view.name)) {
                continue;
            }
            const bool flat = isFlat(annotation);
            if (std::vector<dvec3> points = pointsOf(annotation, shot.cell, locator, sketch);
                !points.empty()) {
                Drawer{annotation,
                       i,
                       flat ? flatSketch(annotations, shot.cell) : sketch->cutTo(picture),
                       std::move(points),
                       !flat,
                       annotations,
                       shot.cell}
                    .draw(handles);
            }
        }
        if (!dots) {
            std::ranges::move(drawnBefore, std::back_inserter(annotations.marks));
        }
    }
    return handles;
}

void labelObjects(const World& world, std::span<const Solid> solids, Annotations& annotations) {
    constexpr std::size_t mostVertices = 600;
    std::size_t next = 0;
    for (const Instance& instance : world.instances) {
        if (instance.bounds.empty()) {
            continue;
        }
        const Solid& solid = solids[next++];
        if (instance.object.label.empty()) {
            continue;
        }
        const Sketch mesh(annotations, solid.clipFromMesh);
        const std::vector<glm::vec3>& positions = solid.mesh->positions;
        const bool observer = solid.crop && solid.crop->fade < 1;
        Box seen;
        for (std::size_t i = 0; i < positions.size(); i += positions.size() / mostVertices + 1) {
            const dvec4 point(positions[i], 1);
            const dvec4 drawn = solid.clipFromMesh * point;
            const bool cropped =
                solid.crop && (glm::dot(solid.crop->keep, point) < 0 ||
                               (!observer && planesOutside(solid.crop->volumeFromMesh * point) != 0));
            if (!cropped && std::abs(drawn.z) <= drawn.w * (1 + 1e-9) && mesh.shows(point)) {
                seen.include(dvec3(*mesh.pixel(point), 0));
            }
        }
        if (!seen.empty()) {
            TextStyle style =
                annotations.pen.style(Font::Regular, Annotation().size, annotations.pen.palette.ink);
            style.math = true;
            annotations.labels.push_back({.text = instance.object.label,
                                          .style = style,
                                          .anchor = {seen.center().x, seen.high.y},
                                          .side = {0, 1},
                                          .gap = 3,
                                          .author = {Author::Kind::Object, instance.object.name},
                                          .offset = instance.object.labelOffset,
                                          .room = annotations.room});
        }
    }
}

} // namespace frusta

#include "figure/sketch.h"

#include "camera/clipping.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

constexpr double dashLength = 8;

/// The pieces of a segment or polygon before, between and beyond the near and far planes, with the outer two
/// pressed onto those planes.
std::vector<std::vector<dvec4>> withDepthClamped(const std::vector<dvec4>& points) {
    const dvec4 nearPlane = equationOf(Plane::Near);
    const dvec4 farPlane = equationOf(Plane::Far);
    std::vector<std::vector<dvec4>> pieces{clipped(clipped(points, nearPlane), farPlane)};
    for (const dvec4& plane : {nearPlane, farPlane}) {
        // What lies just on a plane is on both its sides, and must not be drawn twice.
        if (std::ranges::any_of(points, [&](const dvec4& point) { return glm::dot(plane, point) < 0; })) {
            pieces.push_back(clipped(points, -plane));
        }
    }
    std::erase_if(pieces,
                  [&](const auto& piece) { return piece.size() < std::min<std::size_t>(points.size(), 3); });
    for (std::vector<dvec4>& piece : pieces) {
        for (dvec4& point : piece) {
            point.z = std::clamp(point.z, -0.999999 * point.w, 0.999999 * point.w);
        }
    }
    return pieces;
}

} // namespace

void addLine(std::vector<Mark>& marks, dvec2 from, dvec2 to, const Ink& ink, const Pen& pen) {
    const double period = dashLength * pen.scale / glm::distance(from, to);
    const int dashes = ink.dashed && period < 1 ? static_cast<int>(std::ceil(1 / period)) : 0;
    for (int i = 0; i < dashes; ++i) {
        marks.emplace_back(LineMark{glm::mix(from, to, i * period),
                                    glm::mix(from, to, std::min((i + 0.5) * period, 1.0)),
                                    ink.width * pen.scale, ink.color});
    }
    if (dashes == 0) {
        marks.emplace_back(LineMark{from, to, ink.width * pen.scale, ink.color});
    }
}

dvec2 Sketch::pixelOf(const dvec4& drawn) const {
    return windowFromNdc(dvec3(drawn) / drawn.w, to_.viewport);
}

std::optional<dvec2> Sketch::pixel(const dvec3& point) const {
    const dvec4 drawn = drawnFromSpace_ * dvec4(point, 1);
    const bool exists =
        drawn.w > 0 && glm::dot(keep_, dvec4(point, 1)) >= 0 && glm::length(pixelOf(drawn)) < 1e9;
    return exists ? std::optional(pixelOf(drawn)) : std::nullopt;
}

bool Sketch::shows(const dvec3& point, double border) const {
    const auto place = pixel(point);
    return place && room_.contains(*place - border * pen().scale) &&
           room_.contains(*place + border * pen().scale);
}

dvec2 Sketch::onScreen(const dvec3& point, const dvec3& direction) const {
    const dvec4 at = drawnFromSpace_ * dvec4(point, 1);
    const dvec4 way = drawnFromSpace_ * dvec4(direction, 0);
    const dvec2 speed =
        (dvec2(way) - dvec2(at) / at.w * way.w) / at.w * dvec2(to_.viewport.size) / (2 * pen().scale);
    return std::isfinite(glm::length(speed)) ? speed : dvec2(0);
}

double Sketch::lengthFor(double size, const dvec3& point) const {
    double sum = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const dvec2 speed = onScreen(point, dmat3(1)[axis]);
        sum += glm::dot(speed, speed);
    }
    return sum > 0 ? size / std::sqrt(sum / 2) : 0;
}

std::vector<dvec4> Sketch::visiblePart(std::span<const dvec3> points) const {
    std::vector<dvec4> part;
    for (const dvec3& point : points) {
        part.emplace_back(point, 1);
    }
    part = clipped(part, keep_);
    for (dvec4& point : part) {
        point = drawnFromSpace_ * point;
    }
    const dvec2 low = ndcFromWindow(room_.origin, to_.viewport);
    const dvec2 high = ndcFromWindow(room_.end(), to_.viewport);
    for (const dvec4& side :
         {dvec4(1, 0, 0, -low.x), dvec4(-1, 0, 0, high.x), dvec4(0, 1, 0, -low.y), dvec4(0, -1, 0, high.y)}) {
        part = clipped(part, side);
    }
    const auto isSound = [](const dvec4& point) { return point.w > 0 && std::isfinite(glm::length(point)); };
    return part.size() >= 2 && std::ranges::all_of(part, isSound) ? part : std::vector<dvec4>();
}

std::optional<std::array<dvec2, 2>> Sketch::visibleEnds(const dvec3& from, const dvec3& to) const {
    const std::vector<dvec4> part = visiblePart(std::array{from, to});
    return part.empty() ? std::nullopt : std::optional(std::array{pixelOf(part[0]), pixelOf(part[1])});
}

void Sketch::edge(const dvec3& from, const dvec3& to, const Ink& ink, double endOpacity) const {
    const std::vector<dvec4> part = visiblePart(std::array{from, to});
    if (part.empty() || ink.width == 0) {
        return;
    }
    to_.placer.avoidLine(pixelOf(part[0]), pixelOf(part[1]));
    for (const std::vector<dvec4>& piece : withDepthClamped(part)) {
        to_.strokes.push_back({piece[0], piece[1], ink.color, faded(ink.color, endOpacity),
                               ink.width * pen().scale, ink.dashed ? dashLength * pen().scale : 0});
    }
}

void Sketch::sheet(std::span<const dvec3> corners, Color color) const {
    if (const std::vector<dvec4> part = visiblePart(corners); part.size() >= 3) {
        for (std::vector<dvec4>& piece : withDepthClamped(part)) {
            to_.sheets.push_back({std::move(piece), color});
        }
    }
}

void Sketch::line(const dvec3& from, const dvec3& to, const Ink& ink) const {
    if (const std::vector<dvec4> part = visiblePart(std::array{from, to}); !part.empty() && ink.width > 0) {
        addLine(to_.marks, pixelOf(part[0]), pixelOf(part[1]), ink, pen());
        to_.placer.avoidLine(pixelOf(part[0]), pixelOf(part[1]));
    }
}

void Sketch::arrow(const dvec3& from, const dvec3& to, const Ink& ink, bool bothEnds) const {
    const std::vector<dvec4> part = visiblePart(std::array{from, to});
    if (part.empty() || ink.width == 0) {
        return;
    }
    std::array<dvec2, 2> ends{pixelOf(part[0]), pixelOf(part[1])};
    to_.placer.avoidLine(ends[0], ends[1]);
    const double length = glm::distance(ends[0], ends[1]);
    const double head = std::min((6.5 + 1.8 * ink.width) * pen().scale, length / (bothEnds ? 2.5 : 1.5));
    const dvec2 back = length > 0 ? (ends[0] - ends[1]) / length : dvec2(0);
    for (std::size_t end = bothEnds ? 0 : 1; end < 2; ++end) {
        if (length > 0 && shows(end == 0 ? from : to)) {
            const dvec2 base = ends[end] + back * (end == 0 ? -head : head);
            to_.marks.emplace_back(HeadMark{ends[end], base, 0.34 * head, ink.color});
            ends[end] = base;
        }
    }
    addLine(to_.marks, ends[0], ends[1], ink, pen());
}

void Sketch::dot(const dvec3& point, double radius, Color color, bool hollow) const {
    if (!shows(point)) {
        return;
    }
    const dvec2 place = *pixel(point);
    const auto disc = [&](double size, Color fill) {
        to_.marks.emplace_back(LineMark{place, place, 2 * size * pen().scale, fill});
    };
    disc(radius + 1.3, pen().palette.paper);
    disc(radius, color);
    if (hollow) {
        disc(radius - 1.7, pen().palette.paper);
    }
    to_.placer.keepOff(place - radius * pen().scale, place + radius * pen().scale);
}

bool Sketch::hides(std::string_view key) const {
    const auto name = to_.names.find(key);
    return to_.edits.hidden.contains(key) || (name != to_.names.end() && name->second.empty());
}

void Sketch::label(const dvec3& point, const LabelWords& wording, Color color, dvec2 side, Font font) const {
    const auto place = pixel(point);
    if (!place || hides(wording.key)) {
        return;
    }
    Label label{.text = wording.name.value_or(wording.key) + wording.rest,
                .style = pen().style(font, 14, color),
                .anchor = *place,
                .side = side,
                .gap = 5,
                .author = {.name = wording.key},
                .room = room_};
    if (const auto name = to_.names.find(wording.key); name != to_.names.end()) {
        label.text = name->second + (wording.name == "" ? " " : "") + wording.rest;
        // A formula's letters are lighter and smaller than the text's.
        label.style = name->second.starts_with('$') ? pen().style(Font::Regular, Annotation().size, color)
                                                    : label.style;
        label.style.math = true;
    }
    if (const auto offset = to_.edits.offsets.find(wording.key); offset != to_.edits.offsets.end()) {
        label.offset = offset->second;
    }
    to_.labels.push_back(std::move(label));
}

dvec3 Sketch::arc(const dvec3& center, const dvec3& x, const dvec3& y, double degrees, const Ink& ink,
                  bool onTop) const {
    const auto at = [&](double share) {
        const double angle = glm::radians(degrees) * share;
        return center + x * std::cos(angle) + y * std::sin(angle);
    };
    const double pieces = std::clamp(std::ceil(std::abs(degrees) / 3.75), 1.0, 96.0);
    for (int i = 0; i < pieces; ++i) {
        onTop ? line(at(i / pieces), at((i + 1) / pieces), ink)
              : edge(at(i / pieces), at((i + 1) / pieces), ink);
    }
    return at(0.5);
}

void Sketch::ball(const dvec3& center, double radius, const Ink& ink) const {
    const dvec4 viewer = centreOfProjection(drawnFromSpace_);
    const dvec3 towards = (dvec3(viewer) - center * viewer.w) * (viewer.w < 0 ? -1.0 : 1.0);
    const double sine = radius * std::abs(viewer.w) / glm::length(towards);
    if (sine < 1) {
        const dvec3 n = glm::normalize(towards);
        const dvec3 x = perpendicularTo(n) * radius * std::sqrt(1 - sine * sine);
        arc(center + n * radius * sine, x, glm::cross(n, x), 360, ink, false);
    }
}

} // namespace frusta

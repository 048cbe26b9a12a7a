#include "figure/observed_volume.h"

#include "base/numbers.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

class Dimensioner {
public:
    Dimensioner(const Sketch& sketch, const Shot& observed, const DrawnVolume& drawn, const Observer& options,
                std::string_view lit)
        : sketch_(sketch), drawn_(drawn), volume_(volumeOf(observed.plain)), options_(options), lit_(lit) {}

    /// Two lines parallel to the line of sight, outside the corner that hangs lowest beside it.
    void distances(bool besideSides) const {
        const dvec2 along =
            sketch_.onScreen(dvec3(0), {0, 0, std::min(drawn_.farCorners[0].z, drawn_.nearCorners[0].z)});
        dvec2 below(unitOr({along.y, -along.x, 0}, {0, -1, 0}));
        below *= below.y > 0 ? -1 : 1;
        const auto drop = [&](const dvec3& corner) {
            return glm::dot(below, sketch_.onScreen({0, 0, corner.z}, {dvec2(corner), 0}));
        };
        const auto lowest = static_cast<std::size_t>(std::ranges::max_element(drawn_.farCorners, {}, drop) -
                                                     drawn_.farCorners.begin());
        const dvec3& nearCorner = drawn_.nearCorners[lowest];
        const dvec3& farCorner = drawn_.farCorners[lowest];
        const dvec3 out = unitOr(farCorner - (drawn_.farCorners[0] + drawn_.farCorners[2]) / 2.0, {0, -1, 0});
        const dvec3 step = out / std::max(glm::dot(below, sketch_.onScreen(nearCorner, out)),
                                          0.3 / sketch_.lengthFor(1, nearCorner));
        if (glm::length(along) < 40 || !std::isfinite(glm::length(step))) {
            sketch_.label(nearCorner, text("near", volume_.zNear), colorOf("near"), below);
            farAlone();
            return;
        }
        // Seen squarely from the side, an edge's label hangs just where this line would run.
        const bool sideOn = std::ranges::any_of(std::array{1U, 3U}, [&](std::size_t i) {
            return glm::length(sketch_.onScreen(nearCorner, drawn_.nearCorners[i] - drawn_.nearCorners[0])) <
                   12;
        });
        const dvec3 nearEnd = nearCorner + (besideSides && sideOn ? 36.0 : 15.0) * step;
        // The far line clears the near one's label.
        const double clearance = glm::dot(nearEnd - farCorner, out) / glm::length(step) + 27;
        distance("near", volume_.zNear, nearCorner, nearEnd, step, below, false);
        const dvec3 farEnd = farCorner + std::max(13.0, clearance) * step;
        if (sketch_.shows(farEnd) && sketch_.shows({dvec2(farEnd), 0}, drawn_.cut ? 50 : 0)) {
            distance("far", volume_.zFar, farCorner, farEnd, step, below, drawn_.cut);
        } else {
            farAlone();
        }
    }

    void sides(bool all) const {
        const dvec3 middle = (drawn_.nearCorners[0] + drawn_.nearCorners[2]) / 2.0;
        const std::array<std::pair<std::string_view, double>, 4> edges{{{"bottom", volume_.bottom},
                                                                        {"right", volume_.right},
                                                                        {"top", volume_.top},
                                                                        {"left", volume_.left}}};
        for (std::size_t side = 0; side < 4; ++side) {
            const auto& [key, value] = edges[side];
            const dvec3 place = drawn_.sideOfWindow(side);
            const dvec2 outwards = sketch_.onScreen(place, place - middle);
            // Seen from the side, left and right fall on one spot and would name nothing.
            if ((all && glm::length(outwards) > 3 && !sketch_.hides(key)) || lit_ == key) {
                sketch_.dot(place, 2, colorOf(key));
                sketch_.label(place, text(key, value), colorOf(key), outwards);
            }
        }
    }

    void angle() const {
        if (sketch_.hides("fovy")) {
            return;
        }
        // With near at 0 the window is a point, and only the far end shows the angle.
        const auto& corners = volume_.zNear != 0 ? drawn_.nearCorners : drawn_.farCorners;
        const dvec3 bottom = unitOr(corners[0] + corners[1], {0, 0, -1});
        const dvec3 top = unitOr(corners[2] + corners[3], {0, 0, -1});
        const double degrees = glm::degrees(std::acos(std::clamp(glm::dot(bottom, top), -1.0, 1.0)));
        // Before the near plane where there is room, and otherwise just past it.
        const double unit = sketch_.lengthFor(1, dvec3(0));
        const double zNear = std::abs(volume_.zNear);
        const double radius = zNear > 110 * unit ? std::min(0.55 * zNear, 95 * unit)
                                                 : glm::length(drawn_.sideOfWindow(2)) + 34 * unit;
        const Ink ink{colorOf("fovy"), lit_ == "fovy" ? 2.2 : 1.3};
        const dvec3 across = unitOr(top - bottom * glm::dot(top, bottom), {0, 1, 0});
        sketch_.arc(dvec3(0), bottom * radius, across * radius, degrees, ink, true);
        for (const dvec3& side : {bottom, top}) {
            sketch_.line(dvec3(0), side * (radius + 8 * unit), {faded(ink.color, 0.6), 0.8});
        }
        const dvec3 place = top * radius;
        sketch_.label(place, dimensionText(options_, "fovy", degrees, "°"), ink.color,
                      sketch_.onScreen(place, glm::cross(glm::cross(bottom, top), top)));
    }

private:
    [[nodiscard]] Color colorOf(std::string_view key) const {
        return key == lit_ ? sketch_.pen().palette.highlight : sketch_.pen().palette.ink;
    }

    [[nodiscard]] LabelWords text(std::string_view key, double value) const {
        return dimensionText(options_, key, value);
    }

    /// Without a line, high on the far end, or else wherever an edge is last seen.
    void farAlone() const {
        std::vector<dvec3> places;
        for (int eighths = 8; eighths > 0 && places.empty(); --eighths) {
            for (std::size_t i = 0; i < 4; ++i) {
                if (const dvec3 place = glm::mix(drawn_.nearCorners[i], drawn_.farCorners[i], eighths / 8.0);
                    sketch_.shows(place, 4)) {
                    places.push_back(place);
                }
            }
        }
        if (!places.empty()) {
            const dvec3 place =
                std::ranges::max(places, {}, [this](const dvec3& any) { return sketch_.pixel(any)->y; });
            sketch_.label(place, {"far", text("far", volume_.zFar).rest + (drawn_.cut ? ", further on" : "")},
                          colorOf("far"), {-sketch_.onScreen(place, {0, 0, -1}).x, 0});
        }
    }

    void distance(std::string_view key, double value, const dvec3& corner, const dvec3& end,
                  const dvec3& step, dvec2 side, bool broken) const {
        if (sketch_.hides(key)) {
            return;
        }
        const dvec3 start(dvec2(end), 0);
        const Ink ink{key == lit_ ? colorOf(key) : sketch_.pen().palette.muted, key == lit_ ? 2 : 1.0};
        const Ink guide{faded(sketch_.pen().palette.faint, 0.9), 0.8};
        sketch_.line(dvec3(0), start + 5.0 * step, guide);
        if (broken) {
            // The draughtsman's sign for a length that is not to scale.
            const dvec3 unit(0, 0, -sketch_.lengthFor(1, end));
            const std::array<dvec3, 4> zigzag{end - 10.0 * unit, end - 7.0 * unit + 5.0 * step,
                                              end - 3.0 * unit - 5.0 * step, end};
            sketch_.arrow(zigzag[0], start, ink);
            for (std::size_t i = 0; i < 3; ++i) {
                sketch_.line(zigzag[i], zigzag[i + 1], ink);
            }
            sketch_.arrow(end, end + 26.0 * unit, ink);
        } else {
            sketch_.line(corner, end + 5.0 * step, guide);
            sketch_.arrow(start, end, ink, true);
        }
        const std::array<dvec3, 4> places{glm::mix(start, end, 0.5), glm::mix(start, end, 0.15),
                                          glm::mix(start, end, 0.85), corner};
        const auto place =
            std::ranges::find_if(places, [this](const dvec3& any) { return sketch_.shows(any, 4); });
        sketch_.label(place != places.end() ? *place : glm::mix(drawn_.nearCorners[0], corner, 0.5),
                      text(key, value), colorOf(key), side);
    }

    const Sketch& sketch_;
    const DrawnVolume& drawn_;
    Volume volume_;
    Observer options_;
    std::string_view lit_;
};

} // namespace

LabelWords dimensionText(const Observer& options, std::string_view key, double value, std::string_view unit) {
    return {std::string(key),
            options.numbers ? fmt::format(" = {}{}", typeset(shortText(value, 3)), unit) : ""};
}

void drawDimensions(const Sketch& sketch, const Shot& observed, const DrawnVolume& volume,
                    const Observer& options, std::string_view lit) {
    const Dimensions which = options.dimensions;
    if (!volume.measurable || which == Dimensions::None) {
        return;
    }
    const Dimensioner dimensioner(sketch, observed, volume, options, lit);
    const bool byAngle = typeOf(observed.plain) == ProjectionType::Perspective;
    const Volume window = volumeOf(observed.plain);
    const bool allSides = (!byAngle && !isRealCamera(observed.used)) || which == Dimensions::All;
    dimensioner.distances(allSides);
    if (byAngle ||
        (which == Dimensions::All && isConverging(observed.plain) && window.bottom == -window.top)) {
        dimensioner.angle();
    }
    dimensioner.sides(allSides);
}

} // namespace frusta

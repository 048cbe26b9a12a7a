#include "figure/depth_plot.h"

#include "base/numbers.h"

#include <algorithm>
#include <cmath>

namespace frusta {

dvec2 distancesOf(const Box& bounds, const Shot& shot) {
    dvec2 range(infinity, -infinity);
    for (const dvec3& corner : bounds.corners()) {
        const double distance = bounds.empty() ? 1 : -transformed(*shot.sightFromScene(), corner).z;
        range = {std::min(range.x, distance), std::max(range.y, distance)};
    }
    return range;
}

Card depthPlot(const Shot& shot, const Box& bounds, std::optional<double> marked, dvec2 size,
               const Pen& pen) {
    const Palette& palette = pen.palette;
    const double unit = pen.scale;
    const DepthScale scale(*shot.clipFromEye, shot.view.convention);
    const Volume volume = volumeOf(shot.plain);
    const dvec2 scene = distancesOf(bounds, shot);
    const double first = std::min(volume.zNear, volume.zFar);
    const double last = std::isinf(volume.zFar) ? 4 * std::max(scene.y, std::abs(first))
                                                : std::max(volume.zNear, volume.zFar);
    const dvec2 low(30 * unit, 38 * unit - size.y);
    const dvec2 high(size.x - 10 * unit, -24 * unit);
    const auto at = [&](double distance, double depth) {
        return glm::mix(
            low, high,
            glm::clamp(dvec2(last > first ? (distance - first) / (last - first) : 0, depth), 0.0, 1.0));
    };
    const TextStyle small = pen.style(Font::Regular, 12.5, palette.muted);
    Card card{.size = size};
    std::vector<Mark>& marks = card.marks;
    marks.emplace_back(TextMark{"stored depth", {0, -12 * unit}, small});
    marks.emplace_back(
        pen.centered("distance from the eye", {(low.x + high.x) / 2, 7 * unit - size.y}, small));
    if (!bounds.empty() && scene.y > first && scene.x < last) {
        marks.emplace_back(
            BoxMark{at(scene.x, 0), at(scene.y, 1) + dvec2(unit, 0), 0, faded(palette.glow, 0.25)});
        const double x = std::clamp((at(scene.x, 0).x + at(scene.y, 0).x) / 2, 104 * unit,
                                    std::max(size.x - 20 * unit, 104 * unit));
        marks.emplace_back(pen.centered("scene", {x, high.y + 16.5 * unit},
                                        pen.style(Font::Regular, 12.5, palette.highlight)));
    }
    for (const double depth : {0.0, 0.5, 1.0}) {
        marks.emplace_back(
            LineMark{at(first, depth), at(last, depth), unit, depth == 0 ? palette.muted : palette.rule});
        marks.emplace_back(pen.centered(shortText(depth), at(first, depth) - dvec2(16 * unit, 0), small));
    }
    marks.emplace_back(LineMark{low, at(first, 1), unit, palette.muted});
    for (const double share : {0.0, 0.5, 1.0}) {
        const std::string text = typeset(shortText(std::lerp(first, last, share), 3));
        dvec2 place = at(std::lerp(first, last, share), 0);
        marks.emplace_back(LineMark{place, place - dvec2(0, 4 * unit), unit, palette.muted});
        place.x = std::min(place.x, size.x - pen.typefaces.width(text, small) / 2);
        marks.emplace_back(pen.centered(text, place - dvec2(0, 13 * unit), small));
    }
    // The samples crowd towards the near plane, where the curve is steep.
    constexpr int samples = 80;
    const auto sample = [&](int i) {
        const double distance = std::lerp(first, last, std::pow(static_cast<double>(i) / samples, 4));
        return at(distance, scale.stored(distance));
    };
    for (int i = 0; i < samples; ++i) {
        marks.emplace_back(LineMark{sample(i), sample(i + 1), 2 * unit, palette.accent});
    }
    if (marked && *marked >= first && *marked <= last) {
        const dvec2 place = at(*marked, scale.stored(*marked));
        marks.emplace_back(LineMark{place, place, 8 * unit, palette.trace});
    }
    return card;
}

} // namespace frusta

#include "figure/labels.h"

#include <algorithm>
#include <cmath>

namespace frusta {

double LabelPlacer::clutterAt(const Pair& box) const {
    const auto overlap = [&box](const Pair& other) {
        const dvec2 share =
            glm::max(glm::min(box.b, other.b) - glm::max(box.a, other.a), 0.0) / (box.b - box.a);
        return share.x * share.y;
    };
    if (std::ranges::any_of(taken_, [&](const Pair& other) { return overlap(other) > 0; })) {
        return infinity;
    }
    double covered = 0;
    for (const Pair& area : busy_) {
        covered = std::max(covered, overlap(area));
    }
    const dvec2 half = (box.b - box.a) / 2.0;
    const auto crossings = std::ranges::count_if(lines_, [&](const Pair& line) {
        const dvec2 reach = (line.b - line.a) / 2.0;
        const dvec2 offset = line.a + reach - box.a - half;
        return std::abs(offset.x) < half.x + std::abs(reach.x) &&
               std::abs(offset.y) < half.y + std::abs(reach.y) &&
               std::abs(offset.x * reach.y - offset.y * reach.x) <
                   half.x * std::abs(reach.y) + half.y * std::abs(reach.x);
    });
    return 30 * covered + 16 * std::sqrt(static_cast<double>(crossings));
}

void LabelPlacer::place(const Label& label, std::vector<Mark>& marks) {
    const dvec2 half =
        dvec2(pen_.typefaces.width(label.text, label.style), Typefaces::capHeight(label.style)) / 2.0 +
        dvec2(2.5, 3.5) * pen_.scale;
    const dvec2 lowest = dvec2(room_.origin) + half + 3 * pen_.scale;
    const dvec2 highest = dvec2(room_.end()) - half - 3 * pen_.scale;
    if (lowest.x > highest.x || lowest.y > highest.y || !room_.contains(label.anchor)) {
        return;
    }
    const double preferred = std::atan2(label.side.y, label.side.x);
    double least = infinity;
    dvec2 best(0);
    for (const double distance : {0.0, 7.0, 20.0, 38.0, 64.0}) {
        for (int turn = -7; turn <= 8; ++turn) {
            const double effort = 0.75 * distance + 2.2 * std::abs(turn);
            const double angle = preferred + glm::radians(22.5 * turn);
            const dvec2 way(std::cos(angle), std::sin(angle));
            const dvec2 corner = glm::clamp(way * 1.6, -1.0, 1.0) * half;
            const dvec2 wanted = label.anchor + way * (label.gap + distance) * pen_.scale + corner;
            const dvec2 center = glm::clamp(wanted, lowest, highest);
            const double cost = effort < least ? effort + glm::distance(center, wanted) / pen_.scale +
                                                     clutterAt({center - half, center + half})
                                               : infinity;
            if (cost < least) {
                least = cost;
                best = center;
            }
        }
    }
    if (std::isinf(least)) {
        return;
    }
    const dvec2 nearest = glm::clamp(label.anchor, best - half, best + half);
    if (glm::distance(nearest, label.anchor) > (label.gap + 12) * pen_.scale) {
        marks.emplace_back(LineMark{label.anchor, nearest, 0.8 * pen_.scale, faded(label.style.color, 0.55)});
        avoidLine(label.anchor, nearest);
    }
    if (pen_.backing.a > 0) {
        marks.emplace_back(BoxMark{best - half, best + half, 4 * pen_.scale, faded(pen_.backing, 0.9)});
    }
    marks.emplace_back(pen_.centered(label.text, best, label.style));
    keepOff(best - half, best + half);
}

} // namespace frusta

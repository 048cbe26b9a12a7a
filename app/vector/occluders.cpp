#include "vector/occluders.h"

#include <algorithm>
#include <cmath>
#include <queue>

namespace frusta::vector {
namespace {

/// In pixels: neighbours touch, and must not count as overlapping.
constexpr double touching = 1e-6;
constexpr double sameDepth = 1e-11;

Box boundsOf(std::span<const dvec2> points, const Slope& depth) {
    Box bounds;
    for (const dvec2& point : points) {
        bounds.include(dvec3(point, depth.at(point)));
    }
    return bounds;
}

/// Whether one of the sides of `a` has all of `b` outside it.
bool keepsOut(std::span<const dvec2> a, std::span<const dvec2> b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
        const dvec2 side = a[(i + 1) % a.size()] - a[i];
        const double slack = touching * (std::abs(side.x) + std::abs(side.y));
        if (slack > 1e-3 * touching &&
            std::ranges::all_of(b, [&](dvec2 point) { return cross(side, point - a[i]) <= slack; })) {
            return true;
        }
    }
    return false;
}

/// Replaces the last of `parts` with what `other` leaves of it, where `behind` is positive behind `other`.
bool subtract(std::vector<Points>& parts, const Facet& other, const Slope& behind) {
    const Points& part = parts.back();
    if (std::ranges::none_of(part, [&](dvec2 point) { return behind.at(point) > 0; }) ||
        keepsOut(other.corners, part) || keepsOut(part, other.corners)) {
        return false;
    }
    Points hidden = part;
    const auto& [a, b, c] = other.corners;
    std::array<Points, 4> rest{split(hidden, leftOf(a, b)), split(hidden, leftOf(b, c)),
                               split(hidden, leftOf(c, a)), split(hidden, behind)};
    if (isSliver(hidden)) {
        return false;
    }
    parts.pop_back();
    for (Points& piece : rest) {
        if (!isSliver(piece)) {
            parts.push_back(std::move(piece));
        }
    }
    return true;
}

/// Keeps `ranges` in order, and closes gaps narrower than `crack` between them and at the line's ends.
void addRange(std::vector<dvec2>& ranges, dvec2 range, double crack) {
    const auto first = std::ranges::lower_bound(ranges, range.x - crack, {}, [](dvec2 any) { return any.y; });
    auto last = first;
    for (; last != ranges.end() && last->x <= range.y + crack; ++last) {
        range = {std::min(range.x, last->x), std::max(range.y, last->y)};
    }
    ranges.insert(ranges.erase(first, last),
                  {range.x < crack ? 0 : range.x, range.y > 1 - crack ? 1 : range.y});
}

} // namespace

Occluders::Occluders(std::span<const Facet> facets) : facets_(facets) {
    Box all;
    for (const Facet& facet : facets) {
        const Box bounds = boundsOf(facet.corners, facet.depth);
        extents_.push_back({bounds.low, bounds.high, bounds.low.z, static_cast<Index>(extents_.size())});
        all.include(bounds);
    }
    std::ranges::stable_sort(extents_, {}, &Extent::nearest);
    if (!all.empty()) {
        const dvec2 size(all.high - all.low);
        origin_ = all.low;
        cellSize_ = std::max(size.x, size.y) /
                    std::clamp(std::sqrt(static_cast<double>(facets.size()) / 3), 1.0, 256.0);
        cellCount_ = ivec2(size / cellSize_) + 1;
    }
    cells_.resize(static_cast<std::size_t>(cellCount_.x) * static_cast<std::size_t>(cellCount_.y));
    for (Index i = 0; i < facets.size(); ++i) {
        const Rect cells = cellsOver(extents_[i].low, extents_[i].high);
        for (int cell = 0; cell < cells.size.x * cells.size.y; ++cell) {
            const int index =
                (cells.origin.y + cell / cells.size.x) * cellCount_.x + cells.origin.x + cell % cells.size.x;
            cells_[static_cast<std::size_t>(index)].push_back(i);
        }
    }
}

Rect Occluders::cellsOver(dvec2 low, dvec2 high) const {
    const auto cellOf = [this](dvec2 point) {
        return ivec2(glm::clamp((point - origin_) / cellSize_, dvec2(0), dvec2(cellCount_ - 1)));
    };
    return {cellOf(low), cellOf(high) - cellOf(low) + 1};
}

/// The facets that may hide something in a box which is no deeper than `farthest`, nearest first. They are
/// found only as they are asked for: what lies deep in a scene is hidden by the first few, however many there
/// are.
class Occluders::Candidates {
public:
    Candidates(const Occluders& all, dvec2 low, dvec2 high, double farthest)
        : extents_(all.extents_), low_(low), high_(high), farthest_(farthest + sameDepth) {
        const Rect cells = all.cellsOver(low, high);
        for (int cell = 0; cell < cells.size.x * cells.size.y; ++cell) {
            const int index = (cells.origin.y + cell / cells.size.x) * all.cellCount_.x + cells.origin.x +
                              cell % cells.size.x;
            queue(all.cells_[static_cast<std::size_t>(index)]);
        }
    }

    /// Nothing past the last.
    std::optional<Index> at(std::size_t place) {
        while (found_.size() <= place && !waiting_.empty()) {
            const std::span<const Index> rest = waiting_.top();
            waiting_.pop();
            if (const Index facet = extents_[rest[0]].facet; found_.empty() || found_.back() != facet) {
                found_.push_back(facet);
            }
            queue(rest.subspan(1));
        }
        return place < found_.size() ? std::optional(found_[place]) : std::nullopt;
    }

private:
    struct StartsLater {
        bool operator()(std::span<const Index> a, std::span<const Index> b) const { return a[0] > b[0]; }
    };

    void queue(std::span<const Index> cell) {
        for (; !cell.empty() && extents_[cell[0]].nearest <= farthest_; cell = cell.subspan(1)) {
            const Extent& extent = extents_[cell[0]];
            if (extent.low.x <= high_.x && extent.high.x >= low_.x && extent.low.y <= high_.y &&
                extent.high.y >= low_.y) {
                waiting_.push(cell);
                return;
            }
        }
    }

    std::span<const Extent> extents_;
    dvec2 low_;
    dvec2 high_;
    double farthest_;
    std::priority_queue<std::span<const Index>, std::vector<std::span<const Index>>, StartsLater> waiting_;
    std::vector<Index> found_;
};

bool Occluders::addVisible(const Points& part, const Facet& facet, std::size_t order,
                           std::vector<Points>& visible) const {
    const Box bounds = boundsOf(part, facet.depth);
    Candidates others(*this, dvec2(bounds.low) + touching, dvec2(bounds.high) - touching, bounds.high.z);
    bool anyHidden = false;
    // A stack of parts, each with the first of the others that it has not met yet.
    std::vector<Points> parts{part};
    std::vector<std::size_t> nextOther{0};
    while (!parts.empty()) {
        std::size_t next = nextOther.back();
        nextOther.pop_back();
        bool wasCut = false;
        for (std::optional<Index> index; !wasCut && (index = others.at(next)).has_value(); ++next) {
            const Facet& other = facets_[*index];
            const Slope behind{facet.depth.origin,
                               facet.depth.value - other.depth.at(facet.depth.origin) +
                                   (*index > order ? sameDepth : -sameDepth),
                               facet.depth.gradient - other.depth.gradient};
            wasCut = *index != order && subtract(parts, other, behind);
        }
        if (wasCut) {
            nextOther.resize(parts.size(), next);
            anyHidden = true;
        } else {
            visible.push_back(std::move(parts.back()));
            parts.pop_back();
        }
    }
    return anyHidden;
}

std::vector<Points> Occluders::visibleParts(const Facet& facet, std::size_t order) const {
    constexpr int mostCells = 24;
    std::vector<Points> visible;
    // A large facet behind many small ones is halved first, so that each half meets few of them.
    const auto halve = [&](const auto& self, Points part) -> bool {
        const Box bounds = boundsOf(part, facet.depth);
        const ivec2 cells = cellsOver(bounds.low, bounds.high).size;
        if (cells.x * cells.y <= mostCells) {
            return !isSliver(part) && addVisible(part, facet, order, visible);
        }
        const std::size_t before = visible.size();
        Points first = part;
        Points second = split(first, {bounds.center(), 0, cells.x > cells.y ? dvec2(1, 0) : dvec2(0, 1)});
        const bool firstHidden = self(self, std::move(first));
        if (self(self, std::move(second)) || firstHidden) {
            return true;
        }
        visible.resize(before);
        visible.push_back(std::move(part));
        return false;
    };
    halve(halve, {facet.corners.begin(), facet.corners.end()});
    return visible;
}

std::vector<dvec2> Occluders::hiddenRanges(const Dash& line) const {
    std::vector<dvec2> ranges;
    const dvec3 high = glm::max(line.from, line.to);
    const double crack = 0.02 / std::max(glm::distance(dvec2(line.from), dvec2(line.to)), 0.1);
    Candidates others(*this, glm::min(line.from, line.to), high, high.z);
    for (std::size_t next = 0; const auto index = others.at(next); ++next) {
        const Facet& facet = facets_[*index];
        dvec2 range(0, 1);
        const auto narrow = [&range](double atStart, double atEnd) {
            if (atStart < 0 || atEnd < 0) {
                const double crossing = atStart < 0 && atEnd < 0 ? 2 : atStart / (atStart - atEnd);
                range = atStart < 0 ? dvec2(std::max(range.x, crossing), range.y)
                                    : dvec2(range.x, std::min(range.y, crossing));
            }
        };
        narrow(line.from.z - facet.depth.at(line.from) - facet.setback,
               line.to.z - facet.depth.at(line.to) - facet.setback);
        for (std::size_t side = 0; side < 3 && range.x < range.y; ++side) {
            const Slope inside = leftOf(facet.corners[side], facet.corners[(side + 1) % 3]);
            narrow(inside.at(line.from) + touching, inside.at(line.to) + touching);
        }
        if (range.x < range.y) {
            addRange(ranges, range, crack);
        }
        if (!ranges.empty() && ranges[0] == dvec2(0, 1)) {
            break;
        }
    }
    return ranges;
}

} // namespace frusta::vector

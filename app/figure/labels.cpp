#include "figure/labels.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

constexpr dvec2 labelPadding(2.5, 3.5);

/// Centred lines, about their middle.
struct Block {
    std::vector<TextMark> lines;
    dvec2 size{0};
};

/// Up to the first new line that is not inside a formula.
std::string_view firstLineOf(std::string_view text, bool math) {
    bool inFormula = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\n' && !inFormula) {
            return text.substr(0, i);
        }
        inFormula ^= math && text[i] == '$' && (i == 0 || text[i - 1] != '\\');
    }
    return text;
}

Block blockOf(std::string_view text, const TextStyle& style, const Pen& pen) {
    Block block;
    double depth = 0; // Of the last line's foot, below the top.
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view line = firstLineOf(text.substr(at), style.math);
        at += line.size() + 1;
        const Extent extent = pen.typefaces.extent(line, style);
        // Ordinary tails hang into the padding, so that words side by side share a baseline.
        const double ascent = std::max(extent.ascent - 0.1 * style.size, Typefaces::capHeight(style));
        const double descent = std::max(extent.descent - 0.26 * style.size, 0.0);
        depth += (block.lines.empty() ? 0 : 0.7 * style.size) + ascent;
        block.lines.push_back({std::string(line), {-extent.width / 2, -depth}, style});
        depth += descent;
        block.size = {std::max(block.size.x, extent.width), depth};
    }
    for (TextMark& line : block.lines) {
        line.start.y += depth / 2;
    }
    return block;
}

} // namespace

dvec2 halfSizeOf(std::string_view text, const TextStyle& style, const Pen& pen) {
    return blockOf(text, style, pen).size / 2.0 + labelPadding * pen.scale;
}

void LabelPlacer::avoidLine(dvec2 from, dvec2 to) {
    // Among more than these no spot is clear, and looking for one would be slow.
    constexpr std::size_t most = 1500;
    if (lines_.size() < most) {
        lines_.push_back({from, to});
    }
}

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

std::optional<dvec2> LabelPlacer::clearSpot(const Label& label, dvec2 half, const Pair& middles) const {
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
            const dvec2 center = glm::clamp(wanted, middles.a, middles.b);
            const double cost = effort < least ? effort + glm::distance(center, wanted) / pen_.scale +
                                                     clutterAt({center - half, center + half})
                                               : infinity;
            if (cost < least) {
                least = cost;
                best = center;
            }
        }
    }
    return std::isinf(least) ? std::nullopt : std::optional(best);
}

std::optional<Patch> LabelPlacer::place(const Label& label, std::vector<Mark>& marks) {
    if (!label.room.contains(label.anchor)) {
        return std::nullopt;
    }
    const Block block = blockOf(label.text, label.style, pen_);
    const dvec2 half = block.size / 2.0 + labelPadding * pen_.scale;
    const dvec2 slack = dvec2(label.room.size) / 2.0 - half - 3 * pen_.scale;
    const Pair middles{label.room.center() - glm::max(slack, 0.0),
                       label.room.center() + glm::max(slack, 0.0)};
    std::optional<dvec2> middle;
    if (label.offset) {
        middle = glm::clamp(label.anchor + *label.offset * pen_.scale, middles.a, middles.b);
    } else if (slack.x >= 0 && slack.y >= 0) {
        middle = clearSpot(label, half, middles);
    }
    // What the user wrote is never left out.
    if (!middle && label.author.kind == Author::Kind::Annotation) {
        middle = glm::clamp(label.anchor + dvec2(0, half.y + label.gap * pen_.scale), middles.a, middles.b);
    }
    if (!middle) {
        return std::nullopt;
    }
    const dvec2 low = *middle - half;
    const dvec2 high = *middle + half;
    if (glm::distance(glm::clamp(label.anchor, low, high), label.anchor) > (label.gap + 14) * pen_.scale) {
        // It aims at the middle of the words, and stops at their box.
        const dvec2 way = label.anchor - *middle;
        const dvec2 shares = half / glm::max(glm::abs(way), 1e-9);
        const dvec2 end = *middle + way * std::min(shares.x, shares.y);
        marks.insert(marks.begin(), LineMark{label.anchor, end, 0.8 * pen_.scale,
                                             faded(label.style.color, label.offset ? 0.9 : 0.55)});
        avoidLine(label.anchor, end);
    }
    if (pen_.backing.a > 0 && label.backed) {
        marks.emplace_back(BoxMark{low, high, 4 * pen_.scale, faded(pen_.backing, 0.9)});
    }
    for (TextMark line : block.lines) {
        line.start += *middle;
        marks.emplace_back(std::move(line));
    }
    keepOff(low, high);
    return Patch{*middle, half};
}

} // namespace frusta

#include "text/paragraph.h"

#include "text/letters.h"

#include <algorithm>

namespace frusta {
namespace {

bool mayBreakBetween(char32_t before, char32_t after) {
    constexpr std::u32string_view opening = U"([{‘“〈《「『【〔（［｛\u00A0";
    constexpr std::u32string_view closing = U")]},.:;!?’”…、。〉》」』】〕ー々），．：；！？］｝\u00A0";
    if (before == ' ' || before == 0x200B) {
        return true;
    }
    return (isWide(before) || isWide(after)) && after != ' ' && !isAttached(after) &&
           opening.find(before) == std::u32string_view::npos &&
           closing.find(after) == std::u32string_view::npos;
}

/// For each letter, the width of the cluster that it starts, in ems; negative within a cluster.
std::vector<double> widthsOf(std::span<const Letter> letters, const SetText& line) {
    std::vector<double> widths(letters.size(), -1);
    for (const LetterCluster& cluster : line.clusters) {
        const auto letter = std::ranges::lower_bound(letters, cluster.begin, {}, &Letter::begin);
        widths[static_cast<std::size_t>(letter - letters.begin())] = std::abs(cluster.to - cluster.from);
    }
    return widths;
}

/// Past the last letter of the line that starts at `first`.
std::size_t endOfLine(std::span<const Letter> letters, std::span<const double> widths, std::size_t first,
                      double room) {
    std::size_t lastBreak = first;
    for (std::size_t i = first; i < letters.size(); ++i) {
        if (widths[i] < 0) {
            continue;
        }
        lastBreak = i > first && mayBreakBetween(letters[i - 1].code, letters[i].code) ? i : lastBreak;
        room -= widths[i];
        if (room < -1e-9 && i > first && letters[i].code != ' ') {
            return lastBreak > first ? lastBreak : i;
        }
    }
    return letters.size();
}

struct BrokenLine {
    std::string text;
    bool rightToLeft;
};

/// `text` has no new line outside its formulas.
void breakInto(std::vector<BrokenLine>& lines, std::string_view text, const TextStyle& style, double room,
               const Typefaces& typefaces) {
    const std::vector<Letter> letters = lettersOf(text, style.math);
    const std::vector<double> widths = widthsOf(letters, *typefaces.set(text, style));
    const bool rightToLeft = startsRightToLeft(letters);
    if (letters.empty()) {
        lines.push_back({"", false});
    }
    for (std::size_t first = 0, last = 0; first < letters.size(); first = last) {
        last = endOfLine(letters, widths, first, room / style.size);
        auto shown = std::span(letters).subspan(first, last - first);
        while (shown.size() > 1 && shown.back().code == ' ' && last < letters.size()) {
            shown = shown.first(shown.size() - 1);
        }
        // An invisible mark keeps the paragraph's direction, and keeps a formula from standing alone.
        const bool needsMark = startsRightToLeft(shown) != rightToLeft ||
                               (shown.size() == 1 && shown[0].formula && letters.size() > 1);
        std::string line = needsMark ? (rightToLeft ? "\u200F" : "\u200E") : "";
        line += text.substr(shown.front().begin, shown.back().end - shown.front().begin);
        lines.push_back({std::move(line), rightToLeft});
    }
}

} // namespace

Paragraph paragraphOf(std::string_view text, const TextStyle& style, double room, const Typefaces& typefaces,
                      const Leading& leading) {
    std::vector<BrokenLine> lines;
    std::size_t begin = 0;
    for (const Letter& letter : lettersOf(text, style.math)) {
        if (letter.code == '\n' || letter.end == text.size()) {
            const std::size_t end = letter.code == '\n' ? letter.begin : letter.end;
            breakInto(lines, text.substr(begin, end - begin), style, room, typefaces);
            begin = letter.end;
        }
    }
    constexpr double clearance = 0.08;
    Paragraph paragraph;
    for (const BrokenLine& line : lines) {
        const Extent extent = typefaces.set(line.text, style)->extent;
        paragraph.size.y += std::max(leading.above, extent.ascent + clearance) * style.size;
        paragraph.lines.push_back(
            {line.text, {line.rightToLeft ? -extent.width * style.size : 0, -paragraph.size.y}});
        paragraph.size.y += std::max(leading.below, extent.descent + clearance) * style.size;
        paragraph.size.x = std::max(paragraph.size.x, extent.width * style.size);
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
        paragraph.lines[i].start.x += lines[i].rightToLeft ? paragraph.size.x : 0;
    }
    return paragraph;
}

double heightToReserve(std::string_view text, const TextStyle& style, double room) {
    thread_local const Typefaces embedded(Fallback::None);
    return paragraphOf(text, style, room, embedded).size.y;
}

} // namespace frusta

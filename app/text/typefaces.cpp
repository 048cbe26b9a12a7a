#include "text/typefaces.h"

#include "text/formula.h"
#include "text/paragraph.h"
#include "text/shaping.h"

#include <algorithm>

namespace frusta {

std::shared_ptr<const SetText> Typefaces::set(std::string_view text, const TextStyle& style) const {
    constexpr std::size_t mostKnownBytes = 200'000;
    std::string key(1, static_cast<char>(2 * static_cast<int>(style.font) + (style.math ? 1 : 0)));
    key += text;
    if (const auto found = known_.find(key); found != known_.end()) {
        return found->second;
    }
    if (knownBytes_ > mostKnownBytes) {
        known_.clear();
        knownBytes_ = 0;
    }
    knownBytes_ += key.size();
    const auto setOne = [&](const Letter& letter) {
        const std::string_view formula = text.substr(letter.begin, letter.end - letter.begin);
        return setFormula(formula, formula.size() == text.size(), style.font, fonts_);
    };
    return known_[key] =
               std::make_shared<SetText>(shaped(lettersOf(text, style.math), style.font, fonts_, setOne));
}

Extent Typefaces::extent(std::string_view text, const TextStyle& style) const {
    const Extent ems = set(text, style)->extent;
    return {ems.width * style.size, std::max(ems.ascent * style.size, capHeight(style)),
            ems.descent * style.size};
}

double Typefaces::width(std::string_view text, const TextStyle& style) const {
    return set(text, style)->extent.width * style.size;
}

std::string Typefaces::fitted(std::string_view text, const TextStyle& style, double room) const {
    const std::shared_ptr<const SetText> line = set(text, style);
    if (line->extent.width * style.size <= room) {
        return std::string(text);
    }
    std::vector<LetterCluster> clusters = line->clusters;
    std::ranges::sort(clusters, {}, &LetterCluster::begin);
    room -= width("…", style);
    std::size_t kept = 0;
    for (const LetterCluster& cluster : clusters) {
        room -= std::abs(cluster.to - cluster.from) * style.size;
        if (room < 0) {
            break;
        }
        kept = cluster.end;
    }
    return kept == 0 ? "" : std::string(text.substr(0, kept)) + "…";
}

std::vector<std::string> Typefaces::wrapped(std::string_view text, const TextStyle& style,
                                            double room) const {
    std::vector<std::string> lines;
    for (Paragraph::Line& line : paragraphOf(text, style, room, *this).lines) {
        lines.push_back(std::move(line.text));
    }
    return lines;
}

} // namespace frusta

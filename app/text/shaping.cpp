#include "text/shaping.h"

#include "base/text.h"

#include <hb.h>

#include <algorithm>

namespace frusta {
namespace {

struct Run {
    std::size_t first = 0; ///< Letters into the line.
    std::size_t last = 0;  ///< Past its end.
    int level = 0;
    hb_script_t script = HB_SCRIPT_COMMON;
    const Face* face = nullptr; ///< Null for a formula, and for a letter that no font has.
};

std::vector<Run> runsOf(std::span<const Letter> letters, Font font, Fonts& fonts) {
    const std::vector<int> levels = bidiLevelsOf(letters);
    std::vector<Run> runs;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        const char32_t code = letters[i].code;
        const Face* before = runs.empty() ? nullptr : runs.back().face;
        const Face* face = nullptr;
        if (isInvisible(code)) {
            face = before != nullptr ? before : &fonts.embedded(font);
        } else if (before != nullptr && isAttached(code) && before->glyphOf(code) != 0) {
            face = before;
        } else if (!letters[i].formula) {
            face = fonts.faceWith(code, font);
        }
        hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), code);
        script = script == HB_SCRIPT_INHERITED ? HB_SCRIPT_COMMON : script;
        if (face == nullptr || face != before || runs.back().level != levels[i] ||
            (script != runs.back().script && script != HB_SCRIPT_COMMON &&
             runs.back().script != HB_SCRIPT_COMMON)) {
            runs.push_back({i, i, levels[i], script, face});
        }
        runs.back().last = i + 1;
        runs.back().script = script == HB_SCRIPT_COMMON ? runs.back().script : script;
    }
    return runs;
}

/// Rule L2 of the bidirectional algorithm.
void orderFromLeft(std::vector<Run>& runs) {
    for (int level = runs.empty() ? 0 : std::ranges::max(runs, {}, &Run::level).level; level > 0; --level) {
        const auto isWithin = [level](const Run& run) { return run.level >= level; };
        for (auto start = runs.begin(); start != runs.end();) {
            start = std::find_if(start, runs.end(), isWithin);
            const auto stop = std::find_if_not(start, runs.end(), isWithin);
            std::reverse(start, stop);
            start = stop;
        }
    }
}

void addCluster(SetText& line, std::span<const Letter> letters, double left, const Run& run) {
    const bool backwards = run.level % 2 == 1;
    line.clusters.push_back({letters.front().begin, letters.back().end, backwards ? line.extent.width : left,
                             backwards ? left : line.extent.width});
}

std::string textOfCluster(std::span<const Letter> letters) {
    std::string text;
    for (const Letter& letter : letters) {
        text += utf8Of(letter.code == 0xA0 ? U' ' : letter.code);
    }
    return text;
}

void addShaped(SetText& line, std::span<const Letter> letters, std::span<const std::uint32_t> codes,
               const Run& run) {
    const bool backwards = run.level % 2 == 1;
    const std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> buffer(hb_buffer_create(),
                                                                            hb_buffer_destroy);
    hb_buffer_add_codepoints(buffer.get(), codes.data(), static_cast<int>(codes.size()),
                             static_cast<unsigned>(run.first), static_cast<int>(run.last - run.first));
    hb_buffer_set_direction(buffer.get(), backwards ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer.get(), run.script);
    // The embedded fonts would turn -> into an arrow and 2x3 into a product, but names appear as typed.
    constexpr std::array<hb_feature_t, 2> asTyped{
        {{HB_TAG('c', 'a', 'l', 't'), 0, 0, HB_FEATURE_GLOBAL_END},
         {HB_TAG('l', 'i', 'g', 'a'), 0, 0, HB_FEATURE_GLOBAL_END}}};
    const Face& face = *run.face;
    hb_shape(face.font(), buffer.get(), asTyped.data(), face.file().keeper || backwards ? 0 : 2);

    unsigned count = 0;
    const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    for (unsigned start = 0, stop = 0; start < count; start = stop) {
        while (stop < count && glyphs[stop].cluster == glyphs[start].cluster) {
            ++stop;
        }
        const bool isLast = backwards ? start == 0 : stop == count;
        const std::size_t next = isLast ? run.last : glyphs[backwards ? start - 1 : stop].cluster;
        const auto cluster = letters.subspan(glyphs[start].cluster, next - glyphs[start].cluster);
        const double left = line.extent.width;
        for (unsigned i = start; i < stop; ++i) {
            line.add(
                Glyph{.face = &face,
                      .index = glyphs[i].codepoint,
                      .at = {line.extent.width + face.ems(places[i].x_offset), face.ems(places[i].y_offset)},
                      .text = i == start ? textOfCluster(cluster) : ""});
            line.extent.width += face.ems(places[i].x_advance);
        }
        addCluster(line, cluster, left, run);
    }
}

/// An empty box, about as wide as the letter would be.
SetText boxInPlaceOf(char32_t letter) {
    constexpr double stroke = 0.06;
    const double width = isWide(letter) || (letter >= 0xAC00 && letter <= 0xD7AF) ? 1 : 0.6;
    const dvec2 low(0.08, 0);
    const dvec2 high(width - 0.08, 0.72);
    SetText box{.missing = {letter}};
    if (!isAttached(letter)) {
        box.add(Rule{low, {low.x + stroke, high.y}, true});
        box.add(Rule{{high.x - stroke, low.y}, high, true});
        box.add(Rule{low, {high.x, low.y + stroke}, true});
        box.add(Rule{{low.x, high.y - stroke}, high, true});
        box.extent.width = width;
    }
    return box;
}

} // namespace

SetText shaped(std::vector<Letter> letters, Font font, Fonts& fonts, const FormulaSetter& setFormula) {
    std::vector<std::uint32_t> codes;
    codes.reserve(letters.size());
    for (Letter& letter : letters) {
        const bool control = letter.code < ' ' || (letter.code >= 0x7F && letter.code < 0xA0) ||
                             letter.code == 0x2028 || letter.code == 0x2029;
        letter.code = control ? ' ' : letter.code;
        codes.push_back(letter.code);
    }
    std::vector<Run> runs = runsOf(letters, font, fonts);
    orderFromLeft(runs);
    SetText line;
    for (const Run& run : runs) {
        if (run.face != nullptr) {
            addShaped(line, letters, codes, run);
            continue;
        }
        const Letter& letter = letters[run.first];
        const double left = line.extent.width;
        line.append(letter.formula ? setFormula(letter) : boxInPlaceOf(letter.code));
        addCluster(line, {&letter, 1}, left, run);
    }
    return line;
}

} // namespace frusta

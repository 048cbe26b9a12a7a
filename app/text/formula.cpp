#include "text/formula.h"

#include "base/text.h"
#include "text/math_layout.h"
#include "text/math_parser.h"
#include "text/shaping.h"

#include <fmt/format.h>

namespace frusta {
namespace {

/// Latin Modern's small letters are much lower than Inter's, so formulas are set this much larger.
constexpr double formulaScale = 1.16;

/// The part of a formula around its mistake.
struct Excerpt {
    std::string text;
    std::size_t begin; ///< Of the mistake, in its bytes.
    std::size_t end;
};

Excerpt excerptOf(std::string_view formula, const math::Mistake& mistake) {
    constexpr std::size_t reach = 30;
    Excerpt excerpt{mistake.begin > reach ? "…" : "", 0, 0};
    for (const Letter& letter : lettersOf(formula.substr(0, mistake.begin + 2 * reach), false)) {
        if (letter.begin + reach >= mistake.begin && letter.begin < mistake.begin + reach) {
            excerpt.begin = letter.begin <= mistake.begin ? excerpt.text.size() : excerpt.begin;
            excerpt.text += utf8Of(letter.code < ' ' ? U' ' : letter.code);
            excerpt.end = letter.begin < mistake.end ? excerpt.text.size() : excerpt.end;
        }
    }
    excerpt.text += formula.size() > mistake.begin + reach ? "…" : "";
    return excerpt;
}

SetText pointedOut(std::string_view formula, const math::Mistake& mistake, Fonts& fonts) {
    const Excerpt excerpt = excerptOf(formula, mistake);
    SetText line;
    const auto add = [&](std::string_view text, Font font, bool wrong) {
        SetText part = shaped(lettersOf(text, false), font, fonts);
        for (Glyph& glyph : part.glyphs) {
            glyph.wrong = wrong;
        }
        line.add(part, {line.extent.width, 0}, 0.85);
    };
    add(excerpt.text.substr(0, excerpt.begin), Font::Mono, false);
    const double left = line.extent.width;
    add(excerpt.text.substr(excerpt.begin, excerpt.end - excerpt.begin), Font::Mono, true);
    line.add(Rule{.low = {left, -0.32}, .high = {line.extent.width, -0.22}, .wrong = true});
    add(excerpt.text.substr(excerpt.end), Font::Mono, false);
    add(fmt::format(" ({})", mistake.what()), Font::Regular, true);
    return line;
}

} // namespace

SetText setFormula(std::string_view formula, bool alone, Font font, Fonts& fonts) {
    try {
        const math::Level level =
            alone || formula.starts_with("$$") ? math::Level::Display : math::Level::Text;
        SetText set;
        set.add(math::laidOut(math::parsed(formula), level, {fonts, font, 1 / formulaScale}), {0, 0},
                formulaScale);
        return set;
    } catch (const math::Mistake& mistake) {
        return pointedOut(formula, mistake, fonts);
    }
}

std::optional<std::string> mistakeIn(std::string_view text) {
    if (text.find('$') == std::string_view::npos) {
        return std::nullopt;
    }
    for (const Letter& letter : lettersOf(text, true)) {
        const std::string_view formula = text.substr(letter.begin, letter.end - letter.begin);
        try {
            if (letter.formula) {
                std::ignore = math::parsed(formula);
            }
        } catch (const math::Mistake& mistake) {
            // A sign that is never closed is quoted with what follows it.
            const std::string_view quoted = formula.size() > 1 ? formula : text.substr(letter.begin);
            return fmt::format("at character {}, in \"{}\": {}.",
                               codePoints(text.substr(0, letter.begin + mistake.begin)).size() + 1,
                               excerptOf(quoted, mistake).text, mistake.what());
        }
    }
    return std::nullopt;
}

} // namespace frusta

#include "text/formula.h"

#include "base/files.h"
#include "base/limits.h"
#include "tests/support.h"
#include "text/math_commands.h"
#include "text/typefaces.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace frusta::test {
namespace {

SetText setAsMath(const Typefaces& typefaces, const std::string& text) {
    return *typefaces.set(text, {.math = true});
}

const Glyph& glyphFor(const SetText& set, std::string_view text) {
    const auto found = std::ranges::find(set.glyphs, text, &Glyph::text);
    return set.glyphs.at(static_cast<std::size_t>(found - set.glyphs.begin()));
}

/// The figures are those of The TeXbook: 3, 4 and 5 eighteenths of an em.
TEST(Formula, HasTeXsSpaces) {
    const Typefaces typefaces;
    const double em = setAsMath(typefaces, "$1$").glyphs[0].size;
    const auto spaceIn = [&](const std::string& spaced, const std::string& tight) {
        return 18 * (setAsMath(typefaces, spaced).extent.width - setAsMath(typefaces, tight).extent.width) /
               em;
    };
    EXPECT_NEAR(spaceIn("$1+2$", "$1{+}2$"), 8, 1e-9);
    EXPECT_NEAR(spaceIn("$1=2$", "$1{=}2$"), 10, 1e-9);
    EXPECT_NEAR(spaceIn("$1,2$", "$1{,}2$"), 3, 1e-9);
    EXPECT_NEAR(spaceIn("$2\\tan 1$", "$2{\\tan}1$"), 6, 1e-9);
    EXPECT_NEAR(spaceIn("$\\tan(1)$", "${\\tan}(1)$"), 0, 1e-9);
    EXPECT_NEAR(spaceIn("$(-1,-2)$", "$({-}1,{-}2)$"), 0, 1e-9);
    EXPECT_NEAR(spaceIn("$x^{1+2}$", "$x^{1{+}2}$"), 0, 1e-9);
}

/// TeX's num1, denom1 and axis height in Computer Modern.
TEST(Formula, AFractionAloneIsAsTallAsTeXDisplaysIt) {
    const Typefaces typefaces;
    const SetText set = setAsMath(typefaces, "$\\frac{1}{2}$");
    const double em = set.glyphs[0].size;
    EXPECT_NEAR(glyphFor(set, "1").at.y / em, 0.677, 0.002);
    EXPECT_NEAR(glyphFor(set, "2").at.y / em, -0.686, 0.002);
    EXPECT_NEAR((set.rules.at(0).low.y + set.rules[0].high.y) / 2 / em, 0.25, 0.002);
    EXPECT_NEAR(glyphFor(setAsMath(typefaces, "a $\\frac{1}{2}$"), "1").size / em, 0.7, 1e-9);
}

TEST(Formula, DelimitersAndRootsGrowWithWhatTheyHold) {
    const Typefaces typefaces;
    std::string rows = "1";
    for (int count = 0; count < 12; ++count, rows += "\\\\1") {
        const std::string body = "\\begin{matrix}" + rows + "\\end{matrix}";
        const Extent inner = setAsMath(typefaces, "$" + body + "$").extent;
        for (const auto& [before, after] :
             {std::pair("$\\left(", "\\right.$"), std::pair("$\\left\\{", "\\right.$"),
              std::pair("$\\sqrt{", "}$")}) {
            SetText sign;
            for (const Glyph& glyph : setAsMath(typefaces, before + body + after).glyphs) {
                if (glyph.text != "1") {
                    sign.add(glyph);
                }
            }
            EXPECT_NEAR(sign.extent.height(), inner.height(), 0.95) << before << count;
            EXPECT_GT(sign.extent.height(), 0.89 * inner.height()) << before << count;
        }
    }
}

TEST(Formula, ADollarSignIsTextUnlessMathIsAskedFor) {
    const Typefaces typefaces;
    EXPECT_EQ(typefaces.set("$x$", {})->glyphs.size(), 3);
    EXPECT_EQ(setAsMath(typefaces, "$x$").glyphs.size(), 1);
    EXPECT_EQ(typefaces.width("\\$5", {.math = true}), typefaces.width("$5", {}));
}

TEST(Formula, AMistakeIsGivenWithItsPlace) {
    for (const auto& [text, place, cause] : std::vector<std::tuple<std::string, int, std::string>>{
             {"é is $\\frca{a}{b}$", 7, "perhaps \\frac"},
             {"$a^{2$", 4, "this { has no }"},
             {"$a}$", 3, "this } has no {"},
             {"$\\frac{a}$", 2, "lacks an argument"},
             {"$a^1^2$", 5, "second superscript"},
             {"$x\\left(a$", 3, "has no \\right"},
             {"$a&b$", 3, "matrix"},
             {"$\\begin{bmatrix}a\\end{pmatrix}$", 18, "\\end{bmatrix}"},
             {"$x$ costs $5", 11, "never closed"},
             {"$" + std::string(900, '{') + "$", limits::formulaNesting + 2, "limit of 40"},
             {"$" + std::string(1'000'000, 'x') + "$", 1, "limit of 2,000"}}) {
        const std::string message = mistakeIn(text).value_or("");
        EXPECT_TRUE(holds(message, fmt::format("at character {},", place)));
        EXPECT_TRUE(holds(message, cause));
        EXPECT_LT(message.size(), 200);
    }
    const Typefaces typefaces;
    const SetText shown = setAsMath(typefaces, "$a}b$");
    EXPECT_TRUE(glyphFor(shown, "}").wrong);
    EXPECT_FALSE(glyphFor(shown, "b").wrong);
}

TEST(Formula, AllThatTheManualListsIsSetWithoutAMissingGlyph) {
    const std::string manual = readBytes(FRUSTA_SOURCE "/docs/maths.md", limits::sceneBytes);
    const std::size_t start = manual.find("| scripts and primes");
    const std::string table = manual.substr(start, manual.find("\n\n", start) - start);
    const Typefaces typefaces(Fallback::None);
    for (std::size_t at = table.find('`'); at != std::string::npos;
         at = table.find('`', table.find('`', at + 1) + 1)) {
        const std::string formula = "$" + table.substr(at + 1, table.find('`', at + 1) - at - 1) + " $";
        EXPECT_EQ(mistakeIn(formula), std::nullopt);
        for (const Glyph& glyph : setAsMath(typefaces, formula).glyphs) {
            EXPECT_NE(glyph.index, 0) << formula;
        }
        EXPECT_TRUE(setAsMath(typefaces, formula).missing.empty()) << formula;
    }
    for (const math::Command& command : math::commands) {
        EXPECT_TRUE(holds(table, fmt::format("\\{}", command.name)));
    }
}

TEST(Formula, AnyJumbleIsSetOrRefused) {
    const std::vector<std::string> words{"{",
                                         "}",
                                         "^",
                                         "_",
                                         "'",
                                         "&",
                                         "\\\\",
                                         "\\",
                                         "$",
                                         "x",
                                         "-",
                                         "\\frac",
                                         "\\sqrt",
                                         "[",
                                         "]",
                                         "\\left(",
                                         "\\right.",
                                         "\\begin{bmatrix}",
                                         "\\end{bmatrix}",
                                         "\\text",
                                         "\\hat",
                                         "\\!",
                                         "\\sum",
                                         "\\limits",
                                         "\\mathbf",
                                         "\\underbrace",
                                         "\\big",
                                         "\\scriptstyle",
                                         "א",
                                         "\xC3",
                                         "\u0301",
                                         "{}",
                                         " ",
                                         "\n"};
    const Typefaces typefaces(Fallback::None);
    std::mt19937 random(1);
    for (int round = 0; round < 4000; ++round) {
        std::string text = "$";
        for (auto count = random() % 9; count > 0; --count) {
            text += words[random() % words.size()];
        }
        text += "$";
        const Extent extent = typefaces.extent(text, {.math = true});
        ASSERT_TRUE(std::isfinite(extent.width + extent.height())) << text;
        ASSERT_FALSE(typefaces.wrapped(text, {.math = true}, 40).empty()) << text;
    }
}

} // namespace
} // namespace frusta::test

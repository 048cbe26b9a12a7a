#include "text/paragraph.h"

#include "tests/support.h"

namespace frusta::test {
namespace {

std::string fromLeftToRight(const Typefaces& typefaces, const std::string& text) {
    std::string seen;
    for (const LetterCluster& cluster : std::vector(typefaces.set(text, {.math = true})->clusters)) {
        seen += text.substr(cluster.begin, cluster.end - cluster.begin);
    }
    return seen;
}

TEST(Shaping, RightToLeftWordsAreReversedAndNumbersAreNot) {
    const Typefaces typefaces;
    EXPECT_EQ(fromLeftToRight(typefaces, "a \u05D0\u05D1 12 \u05D2 b"), "a \u05D2 12 \u05D1\u05D0 b");
    EXPECT_EQ(fromLeftToRight(typefaces, "\u05D0 $x+y$ ab."), ".ab $x+y$ \u05D0");
}

TEST(Shaping, ArabicLettersJoin) {
    const Typefaces typefaces;
    const auto beh = typefaces.set("\u0628\u0628\u0628", {});
    ASSERT_EQ(beh->clusters.size(), 3);
    const Glyph& first = beh->glyphs.front();
    EXPECT_NE(first.index, first.face->glyphOf(0x628));
    EXPECT_NE(first.index, beh->glyphs.back().index);
}

TEST(Shaping, ADevanagariVowelStandsBeforeItsConsonant) {
    const Typefaces typefaces;
    const auto ki = typefaces.set("\u0915\u093F", {});
    ASSERT_EQ(ki->glyphs.size(), 2);
    EXPECT_EQ(ki->glyphs[1].index, ki->glyphs[1].face->glyphOf(0x915));
    EXPECT_EQ(ki->clusters.size(), 1);
}

TEST(Shaping, ALetterComesFromTheSystemOrIsReportedMissing) {
    EXPECT_TRUE(Typefaces().set("透视", {})->missing.empty());
    EXPECT_TRUE(Typefaces(Fallback::None).set("a透视", {})->missing == U"透视");
    EXPECT_TRUE(Typefaces().set("a\U000E1234", {})->missing == U"\U000E1234");
}

TEST(Shaping, NamesAppearAsTyped) {
    const Typefaces typefaces;
    const std::string name = "a->b 2x3 fi";
    const auto set = typefaces.set(name, {});
    ASSERT_EQ(set->glyphs.size(), name.size());
    for (std::size_t i = 0; i < name.size(); ++i) {
        EXPECT_EQ(set->glyphs[i].index,
                  typefaces.face(Font::Regular).glyphOf(static_cast<char32_t>(name[i])));
    }
}

TEST(Paragraph, BreaksAtSpacesAndBetweenChineseLettersButNotInFormulas) {
    const Typefaces typefaces;
    using Lines = std::vector<std::string>;
    const TextStyle style{.size = 10, .math = true};
    EXPECT_EQ(typefaces.wrapped("one two\n\nthree", style, 30), Lines({"one", "two", "", "three"}));
    EXPECT_EQ(typefaces.wrapped("一二三。四五", style, 31), Lines({"一二", "三。四", "五"}));
    EXPECT_TRUE(holds(typefaces.wrapped("so $a + b + c$ is", style, 20).at(1), "$a + b + c$"));
    EXPECT_EQ(typefaces.fitted("so $a + b + c$ is", style, 40), "so …");
}

TEST(Paragraph, RightToLeftLinesAreFlushRightAndKeepTheirDirection) {
    const Typefaces typefaces;
    const TextStyle style{.size = 10};
    const Paragraph paragraph = paragraphOf("\u05D0\u05D0\u05D0\u05D0\u05D0\u05D0 ab.", style, 45, typefaces);
    ASSERT_EQ(paragraph.lines.size(), 2);
    const Paragraph::Line& last = paragraph.lines[1];
    EXPECT_NEAR(last.start.x + typefaces.width(last.text, style), paragraph.size.x, 1e-9);
    EXPECT_TRUE(fromLeftToRight(typefaces, last.text).starts_with(".ab"));
}

} // namespace
} // namespace frusta::test

#pragma once

#include "base/geometry.h"
#include "text/style.h"

#include <string>
#include <vector>

// Text that has been set: all that a painter needs. Lengths are ems of the style, from the left end of the
// baseline, with y upwards.
namespace frusta {

class Face;

struct Glyph {
    const Face* face = nullptr;
    unsigned index = 0;
    dvec2 at{0};
    double size = 1;
    std::string text;   ///< What it stands for; empty where it shares that with the glyph before.
    bool wrong = false; ///< It points out a mistake.
};

/// A filled rectangle.
struct Rule {
    dvec2 low{0};
    dvec2 high{0};
    bool joined = false; ///< It continues a glyph, so it must not be moved to whole pixels.
    bool wrong = false;
};

/// Letters that are drawn as one, and that a caret steps over.
struct LetterCluster {
    std::size_t begin = 0; ///< Bytes into the text.
    std::size_t end = 0;
    double from = 0; ///< Where reading enters it: its right edge, in right-to-left text.
    double to = 0;
};

/// Of what points out a mistake. It reads on light and on dark paper.
inline constexpr Color mistakeColor = rgb(0xe5393f);

struct SetText {
    std::vector<Glyph> glyphs;
    std::vector<Rule> rules;
    Extent extent;
    std::vector<LetterCluster> clusters; ///< From left to right. A formula is one.
    std::u32string missing;              ///< The letters that no font has.

    /// Adds `other`, enlarged by `scale`, with its start at `at`. The extent grows to hold it.
    void add(const SetText& other, dvec2 at, double scale = 1);
    void append(const SetText& other) { add(other, {extent.width, 0}); }
    void add(Glyph glyph);
    void add(const Rule& rule);
};

} // namespace frusta

#pragma once

#include "text/style.h"

#include <optional>
#include <string>
#include <vector>

// A formula as a tree.
namespace frusta::math {

/// TeX's classes of atom, which decide on the space between two. None takes no part in that.
enum class Class { Ordinary, Operator, Binary, Relation, Open, Close, Punctuation, Inner, None };

/// TeX's styles.
enum class Level { Display, Text, Script, ScriptScript };

/// Whether scripts go above and below.
enum class Limits { Never, InDisplay, Always };

struct Node {
    enum class Kind {
        Row,      ///< `parts` side by side.
        Word,     ///< The same, as close as the letters of a word.
        Symbol,   ///< `letter`, which reads as `text`.
        Large,    ///< `letter`, a sign such as a sum's.
        Text,     ///< `text`, in `font` or in that around the formula.
        Space,    ///< `amount` ems.
        Restyle,  ///< The rest of the row is in `level`.
        Fraction, ///< `parts[0]` over `parts[1]`, in `level` if that is given.
        Root,     ///< Of `parts[0]`, with the index `parts[1]`.
        Scripts,  ///< `parts[0]` with the subscript `parts[1]` and the superscript `parts[2]`.
        Accent,   ///< `letter` over `parts[0]`.
        Over,     ///< The same, as wide as `parts[0]`; a line if there is no letter.
        Under,
        Fenced, ///< `parts[0]` between `letter` and `closing`, either of which may be 0.
        Sized,  ///< The delimiter `letter`, `amount` ems high.
        Table,  ///< `parts` are rows of cells, set in `level`; `text` has l, c or r for each column in turn.
    };

    Kind kind = Kind::Row;
    Class type = Class::Ordinary;
    std::vector<Node> parts;
    char32_t letter = 0;
    char32_t closing = 0;
    std::string text;
    double amount = 0; ///< For a table, the ems between columns.
    std::optional<Level> level;
    std::optional<Font> font;
    Limits limits = Limits::Never;

    [[nodiscard]] bool empty() const { return kind == Kind::Row && parts.empty(); }
};

} // namespace frusta::math

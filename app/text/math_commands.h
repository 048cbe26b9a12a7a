#pragma once

#include "text/math_symbols.h"

#include <array>

// The commands that take arguments, and the environments.
namespace frusta::math {

struct Command {
    std::string_view name;
    Node::Kind kind;
    Class type = Class::Ordinary;
    char32_t letter = 0;
    double amount = 0;
    std::optional<Level> level;
    std::optional<Font> font;
    std::optional<Alphabet> alphabet;
    Limits limits = Limits::Never;
};

inline constexpr auto commands = [] {
    using enum Node::Kind;
    return std::to_array<Command>({
        {.name = "frac", .kind = Fraction},
        {.name = "dfrac", .kind = Fraction, .level = Level::Display},
        {.name = "tfrac", .kind = Fraction, .level = Level::Text},
        {.name = "sqrt", .kind = Root},
        {.name = "left", .kind = Fenced, .type = Class::Inner},
        {.name = "begin", .kind = Table},
        {.name = "text", .kind = Text},
        {.name = "textrm", .kind = Text, .font = Font::Regular},
        {.name = "textbf", .kind = Text, .font = Font::Bold},
        {.name = "texttt", .kind = Text, .font = Font::Mono},
        {.name = "operatorname", .kind = Word, .type = Class::Operator, .alphabet = Alphabet::Upright},
        {.name = "mathrm", .kind = Word, .alphabet = Alphabet::Upright},
        {.name = "mathit", .kind = Word, .alphabet = Alphabet::Italic},
        {.name = "mathbf", .kind = Word, .alphabet = Alphabet::Bold},
        {.name = "mathsf", .kind = Word, .alphabet = Alphabet::Sans},
        {.name = "mathtt", .kind = Word, .alphabet = Alphabet::Typewriter},
        {.name = "mathbb", .kind = Word, .alphabet = Alphabet::Blackboard},
        {.name = "mathcal", .kind = Row, .alphabet = Alphabet::Script},
        {.name = "boldsymbol", .kind = Row, .alphabet = Alphabet::BoldItalic},
        {.name = "hat", .kind = Accent, .letter = 0x302},
        {.name = "tilde", .kind = Accent, .letter = 0x303},
        {.name = "bar", .kind = Accent, .letter = 0x304},
        {.name = "breve", .kind = Accent, .letter = 0x306},
        {.name = "dot", .kind = Accent, .letter = 0x307},
        {.name = "ddot", .kind = Accent, .letter = 0x308},
        {.name = "check", .kind = Accent, .letter = 0x30C},
        {.name = "grave", .kind = Accent, .letter = 0x300},
        {.name = "acute", .kind = Accent, .letter = 0x301},
        {.name = "vec", .kind = Accent, .letter = 0x20D7},
        {.name = "widehat", .kind = Over, .letter = 0x302},
        {.name = "widetilde", .kind = Over, .letter = 0x303},
        {.name = "overrightarrow", .kind = Over, .letter = 0x20D7},
        {.name = "overline", .kind = Over},
        {.name = "underline", .kind = Under},
        {.name = "overbrace", .kind = Over, .letter = 0x23DE, .limits = Limits::Always},
        {.name = "underbrace", .kind = Under, .letter = 0x23DF, .limits = Limits::Always},
        {.name = "big", .kind = Sized, .amount = 1.15},
        {.name = "Big", .kind = Sized, .amount = 1.75},
        {.name = "bigg", .kind = Sized, .amount = 2.35},
        {.name = "Bigg", .kind = Sized, .amount = 2.95},
        {.name = "bigl", .kind = Sized, .type = Class::Open, .amount = 1.15},
        {.name = "Bigl", .kind = Sized, .type = Class::Open, .amount = 1.75},
        {.name = "bigr", .kind = Sized, .type = Class::Close, .amount = 1.15},
        {.name = "Bigr", .kind = Sized, .type = Class::Close, .amount = 1.75},
    });
}();

struct Environment {
    std::string_view name;
    char32_t opening = 0;
    char32_t closing = 0;
    std::string_view columns = "c"; ///< Empty if they follow as an argument.
    double gap = 1;                 ///< Ems between columns.
    Level level = Level::Text;
};

inline constexpr auto environments = std::to_array<Environment>({
    {.name = "matrix"},
    {.name = "pmatrix", .opening = '(', .closing = ')'},
    {.name = "bmatrix", .opening = '[', .closing = ']'},
    {.name = "Bmatrix", .opening = '{', .closing = '}'},
    {.name = "vmatrix", .opening = '|', .closing = '|'},
    {.name = "Vmatrix", .opening = U'‖', .closing = U'‖'},
    {.name = "cases", .opening = '{', .columns = "l"},
    {.name = "array", .columns = ""},
    {.name = "aligned", .columns = "rl", .gap = 0, .level = Level::Display},
});

} // namespace frusta::math

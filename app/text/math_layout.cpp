#include "text/math_layout.h"

#include "text/math_font.h"
#include "text/shaping.h"

#include <algorithm>

namespace frusta::math {
namespace {

/// Beside a fraction, and in place of a missing delimiter: TeX's \nulldelimiterspace.
constexpr double sideSpace = 0.12;

struct Style {
    Level level;
    bool cramped = false; ///< Something is above it, so its superscripts stay lower.

    [[nodiscard]] bool display() const { return level == Level::Display; }
    [[nodiscard]] Style squeezed() const { return {level, true}; }
    [[nodiscard]] Style ofScript() const {
        return {level <= Level::Text ? Level::Script : Level::ScriptScript, cramped};
    }
    [[nodiscard]] Style ofNumerator() const { return display() ? Style{Level::Text, cramped} : ofScript(); }
};

/// In eighteenths of an em.
int spaceBetween(Class left, Class right, Level level) {
    using enum Class;
    const bool thinAlways =
        (right == Operator && (left == Ordinary || left == Operator || left == Close || left == Inner)) ||
        (left == Operator && right == Ordinary);
    if (thinAlways || level > Level::Text) {
        return thinAlways ? 3 : 0;
    }
    if (left == Punctuation) {
        return 3;
    }
    if (left == Open || right == Close) {
        return 0;
    }
    if (left == Relation || right == Relation) {
        return left == right || right == Punctuation ? 0 : 5;
    }
    if (left == Binary || right == Binary) {
        return 4;
    }
    return left == Inner || right == Inner ? 3 : 0;
}

/// A sign such as minus is binary only with an operand on each side.
std::vector<Class> classesOf(const std::vector<Node>& row) {
    using enum Class;
    std::vector<Class> classes(row.size());
    Class start = Open;
    Class* last = &start;
    for (std::size_t i = 0; i < row.size(); ++i) {
        Class& type = classes[i] = row[i].type;
        if (type == Binary && *last != Ordinary && *last != Close && *last != Inner) {
            type = Ordinary;
        } else if (*last == Binary && (type == Relation || type == Close || type == Punctuation)) {
            *last = Ordinary;
        }
        last = type == None ? last : &type;
    }
    *last = *last == Binary ? Ordinary : *last;
    return classes;
}

/// Each in the middle of the widest, with its baseline at the height given.
Piece stacked(std::initializer_list<std::pair<const Piece&, double>> layers) {
    Piece all;
    for (const auto& [piece, height] : layers) {
        all.extent.width = std::max(all.extent.width, piece.extent.width);
    }
    for (const auto& [piece, height] : layers) {
        all.add(piece, {(all.extent.width - piece.extent.width) / 2, height});
    }
    return all;
}

class Setter {
public:
    explicit Setter(const Surroundings& around) : around_(around), face_(around.fonts.math()) {}

    Piece set(const Node& node, Style style) {
        const MathFont font(face_, style.level);
        switch (node.kind) {
        case Node::Kind::Row:
        case Node::Kind::Word: return row(node, style);
        case Node::Kind::Symbol:
            return face_.glyphOf(node.letter) != 0 ? symbol(node, font) : words(node, font);
        case Node::Kind::Large:
            return font.onAxis(font.stretched(
                node.letter, style.display() ? font[HB_OT_MATH_CONSTANT_DISPLAY_OPERATOR_MIN_HEIGHT] : 0,
                HB_DIRECTION_BTT));
        case Node::Kind::Text: return words(node, font);
        case Node::Kind::Fraction: return fraction(node, {node.level.value_or(style.level), style.cramped});
        case Node::Kind::Root: return root(node, style, font);
        case Node::Kind::Scripts: return scripts(node, style, font);
        case Node::Kind::Accent: return accent(node, style, font);
        case Node::Kind::Over:
        case Node::Kind::Under: return spanned(node, style, font);
        case Node::Kind::Fenced: return fenced(node, style, font);
        case Node::Kind::Sized: return delimiter(node.letter, node.amount * font.scale(), font);
        case Node::Kind::Table: return table(node, {std::max(*node.level, style.level)});
        default: return {{.extent = {.width = node.amount * font.scale()}}};
        }
    }

private:
    static Piece symbol(const Node& node, const MathFont& font) {
        Piece piece = font.symbol(node.letter);
        piece.extent.width += piece.italic;
        piece.glyphs[0].text = node.text;
        return piece;
    }

    Piece words(const Node& node, const MathFont& font) {
        Piece piece;
        piece.add(shaped(lettersOf(node.text, false), node.font.value_or(around_.font), around_.fonts),
                  {0, 0}, around_.size * font.scale());
        return piece;
    }

    Piece row(const Node& node, Style style) {
        if (node.parts.size() == 1) {
            return set(node.parts[0], style);
        }
        const std::vector<Class> classes = classesOf(node.parts);
        Piece all;
        Class last = Class::None;
        double x = 0;
        for (std::size_t i = 0; i < classes.size(); ++i) {
            const Node& part = node.parts[i];
            style.level = part.kind == Node::Kind::Restyle ? *part.level : style.level;
            if (last != Class::None && classes[i] != Class::None) {
                x += spaceBetween(last, classes[i], style.level) * MathFont(face_, style.level).scale() / 18;
            }
            last = classes[i] == Class::None ? last : classes[i];
            const Piece piece = set(part, style);
            all.add(piece, {x, 0});
            x += piece.extent.width -
                 (node.kind == Node::Kind::Word && i + 1 < classes.size() ? piece.italic : 0);
        }
        all.extent.width = std::max(x, 0.0);
        return all;
    }

    Piece fraction(const Node& node, Style style) {
        const MathFont font(face_, style.level);
        const Piece top = set(node.parts[0], style.ofNumerator());
        const Piece bottom = set(node.parts[1], style.ofNumerator().squeezed());
        const auto either = [&](hb_ot_math_constant_t inDisplay, hb_ot_math_constant_t inText) {
            return font[style.display() ? inDisplay : inText];
        };
        const double axis = font[HB_OT_MATH_CONSTANT_AXIS_HEIGHT];
        const double half = font[HB_OT_MATH_CONSTANT_FRACTION_RULE_THICKNESS] / 2;
        const double up = std::max(either(HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP,
                                          HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_SHIFT_UP),
                                   axis + half + top.extent.descent +
                                       either(HB_OT_MATH_CONSTANT_FRACTION_NUM_DISPLAY_STYLE_GAP_MIN,
                                              HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_GAP_MIN));
        const double down = std::max(either(HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN,
                                            HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_SHIFT_DOWN),
                                     half - axis + bottom.extent.ascent +
                                         either(HB_OT_MATH_CONSTANT_FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN,
                                                HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_GAP_MIN));
        Piece both = stacked({{top, up}, {bottom, -down}});
        both.add(Rule{{0, axis - half}, {both.extent.width, axis + half}});
        Piece all;
        all.add(both, {sideSpace, 0});
        all.extent.width += sideSpace;
        return all;
    }

    Piece root(const Node& node, Style style, const MathFont& font) {
        const Piece body = set(node.parts[0], style.squeezed());
        const double thickness = font[HB_OT_MATH_CONSTANT_RADICAL_RULE_THICKNESS];
        const double gap = font[style.display() ? HB_OT_MATH_CONSTANT_RADICAL_DISPLAY_STYLE_VERTICAL_GAP
                                                : HB_OT_MATH_CONSTANT_RADICAL_VERTICAL_GAP];
        const double needed = body.extent.height() + gap + thickness;
        const Piece sign = font.stretched(U'√', needed, HB_DIRECTION_BTT);
        const double top =
            body.extent.ascent + gap + thickness + std::max(sign.extent.height() - needed, 0.0) / 2;
        Piece all;
        double x = 0;
        if (!node.parts[1].empty()) {
            const Piece index = set(node.parts[1], {Level::ScriptScript});
            const double raise = hb_ot_math_get_constant(
                                     face_.font(), HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT) /
                                 100.0;
            const double overlap = -font[HB_OT_MATH_CONSTANT_RADICAL_KERN_AFTER_DEGREE];
            x = std::max(font[HB_OT_MATH_CONSTANT_RADICAL_KERN_BEFORE_DEGREE] + index.extent.width - overlap,
                         0.0);
            all.add(index, {x + overlap - index.extent.width, top - (1 - raise) * sign.extent.height()});
        }
        all.add(sign, {x, top - sign.extent.ascent});
        x += sign.extent.width;
        all.add(body, {x, 0});
        all.add(Rule{{x - thickness / 2, top - thickness}, {x + body.extent.width, top}, true});
        return all;
    }

    Piece scripts(const Node& node, Style style, const MathFont& font) {
        const Node& nucleus = node.parts[0];
        Piece base = set(nucleus, style);
        const Piece below = set(node.parts[1], style.ofScript().squeezed());
        const Piece above = set(node.parts[2], style.ofScript());
        const bool hasBelow = !node.parts[1].empty();
        const bool hasAbove = !node.parts[2].empty();
        if (nucleus.limits == Limits::Always || (nucleus.limits == Limits::InDisplay && style.display())) {
            const double up = base.extent.ascent +
                              std::max(font[HB_OT_MATH_CONSTANT_UPPER_LIMIT_BASELINE_RISE_MIN],
                                       font[HB_OT_MATH_CONSTANT_UPPER_LIMIT_GAP_MIN] + above.extent.descent);
            const double down = base.extent.descent +
                                std::max(font[HB_OT_MATH_CONSTANT_LOWER_LIMIT_BASELINE_DROP_MIN],
                                         font[HB_OT_MATH_CONSTANT_LOWER_LIMIT_GAP_MIN] + below.extent.ascent);
            return stacked({{base, 0}, {below, hasBelow ? -down : 0}, {above, hasAbove ? up : 0}});
        }
        // On a letter, scripts have fixed heights; on anything larger they hang from its corners.
        const Extent hung = base.accentAt ? Extent() : base.extent;
        double up = std::max({font[style.cramped ? HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP_CRAMPED
                                                 : HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP],
                              hung.ascent - font[HB_OT_MATH_CONSTANT_SUPERSCRIPT_BASELINE_DROP_MAX],
                              above.extent.descent + font[HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MIN]});
        double down = std::max({font[HB_OT_MATH_CONSTANT_SUBSCRIPT_SHIFT_DOWN],
                                hung.descent + font[HB_OT_MATH_CONSTANT_SUBSCRIPT_BASELINE_DROP_MIN],
                                below.extent.ascent - font[HB_OT_MATH_CONSTANT_SUBSCRIPT_TOP_MAX]});
        const double lack = font[HB_OT_MATH_CONSTANT_SUB_SUPERSCRIPT_GAP_MIN] -
                            (up - above.extent.descent + down - below.extent.ascent);
        if (hasBelow && hasAbove && lack > 0) {
            const double lift = std::clamp(font[HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT] -
                                               (up - above.extent.descent),
                                           0.0, lack);
            up += lift;
            down += lack - lift;
        }
        const double x = base.extent.width;
        base.add(below, {x - base.italic, hasBelow ? -down : 0});
        base.add(above, {x, hasAbove ? up : 0});
        base.extent.width += font[HB_OT_MATH_CONSTANT_SPACE_AFTER_SCRIPT];
        return base;
    }

    /// The font draws its accents to stand on a small letter.
    static double liftOver(const Piece& base, const MathFont& font) {
        return std::max(base.extent.ascent - font[HB_OT_MATH_CONSTANT_ACCENT_BASE_HEIGHT], 0.0);
    }

    Piece accent(const Node& node, Style style, const MathFont& font) {
        Piece base = set(node.parts[0], style.squeezed());
        const Piece mark = font.stretched(node.letter, 0, HB_DIRECTION_LTR);
        const double width = base.extent.width;
        base.add(mark, {base.accentAt.value_or(width / 2) - mark.extent.width / 2, liftOver(base, font)});
        base.extent.width = width;
        return base;
    }

    Piece spanned(const Node& node, Style style, const MathFont& font) {
        const bool over = node.kind == Node::Kind::Over;
        Piece base = set(node.parts[0], over ? style.squeezed() : style);
        const Extent box = base.extent;
        if (node.letter != 0) {
            return stacked({{base, 0},
                            {font.stretched(node.letter, 0.9 * box.width, HB_DIRECTION_LTR),
                             over ? liftOver(base, font) : -box.descent}});
        }
        const double thickness = font[HB_OT_MATH_CONSTANT_OVERBAR_RULE_THICKNESS];
        const double y = over ? box.ascent + font[HB_OT_MATH_CONSTANT_OVERBAR_VERTICAL_GAP]
                              : -box.descent - font[HB_OT_MATH_CONSTANT_UNDERBAR_VERTICAL_GAP] - thickness;
        base.add(Rule{{0, y}, {box.width, y + thickness}});
        return base;
    }

    static Piece delimiter(char32_t letter, double height, const MathFont& font) {
        return letter == 0 ? Piece{{.extent = {.width = sideSpace}}}
                           : font.onAxis(font.stretched(letter, height, HB_DIRECTION_BTT));
    }

    Piece fenced(const Node& node, Style style, const MathFont& font) {
        const Piece body = set(node.parts[0], style);
        const double axis = font[HB_OT_MATH_CONSTANT_AXIS_HEIGHT];
        const double span = 2 * std::max(body.extent.ascent - axis, body.extent.descent + axis);
        // As in TeX, a delimiter may fall short by a tenth, and by half an em at most.
        const double height = std::max(0.901 * span, span - 0.5);
        Piece all;
        all.append(delimiter(node.letter, height, font));
        all.append(body);
        all.append(delimiter(node.closing, height, font));
        return all;
    }

    Piece table(const Node& node, Style style) {
        const MathFont font(face_, style.level);
        std::vector<std::vector<Piece>> rows;
        std::vector<double> widths;
        for (const Node& cells : node.parts) {
            std::vector<Piece>& pieces = rows.emplace_back();
            widths.resize(std::max(widths.size(), cells.parts.size()));
            for (std::size_t i = 0; i < cells.parts.size(); ++i) {
                widths[i] = std::max(widths[i], pieces.emplace_back(set(cells.parts[i], style)).extent.width);
            }
        }
        // Rows are as far apart as TeX's lines, and taller ones keep clear of each other.
        const Extent strut{0, 0.84 * font.scale(), 0.36 * font.scale()};
        const double clearance = (style.display() ? 0.2 : 0.12) * font.scale();
        const double margin = node.amount > 0 ? 0.1 * font.scale() : 0;
        Piece all;
        double y = 0;
        for (const std::vector<Piece>& pieces : rows) {
            Piece line{{.extent = strut}};
            double x = margin;
            for (std::size_t i = 0; i < pieces.size(); ++i) {
                const char side = node.text[i % node.text.size()];
                const Extent cell = pieces[i].extent;
                line.add(pieces[i],
                         {x + (widths[i] - cell.width) * (side == 'l' ? 0 : (side == 'c' ? 0.5 : 1)), 0});
                line.extent = {x + widths[i] + margin, std::max(line.extent.ascent, cell.ascent + clearance),
                               std::max(line.extent.descent, cell.descent + clearance)};
                x += widths[i] + (node.amount == 0 && i % 2 == 1 ? 1 : node.amount) * font.scale();
            }
            all.add(line, {0, y - line.extent.ascent});
            y -= line.extent.height();
        }
        return font.onAxis(all);
    }

    const Surroundings& around_;
    const Face& face_;
};

} // namespace

SetText laidOut(const Node& formula, Level level, const Surroundings& around) {
    return Setter(around).set(formula, {level});
}

} // namespace frusta::math

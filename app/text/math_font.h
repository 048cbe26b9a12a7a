#pragma once

#include "text/face.h"
#include "text/math_tree.h"
#include "text/set_text.h"

#include <hb-ot.h>

namespace frusta::math {

/// Part of a formula, set.
struct Piece : SetText {
    double italic =
        0; ///< How much of its width is the lean of its last letter, which a subscript tucks under.
    std::optional<double> accentAt; ///< For a single letter, where an accent's middle goes.
};

/// What a font's MATH table offers at one level. Lengths are ems of the formula.
class MathFont {
public:
    MathFont(const Face& face, Level level);

    /// Of this level's em.
    [[nodiscard]] double scale() const { return scale_; }
    [[nodiscard]] double operator[](hb_ot_math_constant_t constant) const;

    /// In the form that the font has for this level.
    [[nodiscard]] Piece symbol(char32_t letter) const;
    /// The first of the letter's sizes that is `length` high or wide, or else one put together from parts, or
    /// else the largest. A wide one starts at 0.
    [[nodiscard]] Piece stretched(char32_t letter, double length, hb_direction_t direction) const;
    /// Raised or lowered so that its middle is on the axis, where a minus sign is.
    [[nodiscard]] Piece onAxis(const Piece& piece) const;

private:
    [[nodiscard]] double lengthOf(int units) const { return face_.ems(units) * scale_; }
    [[nodiscard]] Piece glyph(unsigned index, char32_t letter) const;
    [[nodiscard]] std::optional<Piece> assembled(char32_t letter, double length,
                                                 hb_direction_t direction) const;

    const Face& face_;
    Level level_;
    double scale_ = 1;
};

} // namespace frusta::math

#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"

// The mistakes that the arguments of one call can show. Only known numbers make an error or a warning.

namespace frusta::code {

/// A call whose arguments have all become numbers.
struct NumberedCall {
    const CallRow& row;
    const Call& call;
    std::vector<Value> values;
    std::vector<double> numbers;
    unsigned assumed = 0;     ///< A bit for each number.
    bool conditional = false; ///< It is not known that the call is made, though its numbers may be.
    Taint taint;

    [[nodiscard]] bool knows(unsigned bits) const { return (assumed & bits) == 0; }
};

/// The first number as an angle in degrees.
[[nodiscard]] double degreesOf(NumberedCall& read, bool isFovy, Notebook& notebook);

/// Whether fovy and aspect look exchanged.
bool noteSwapped(NumberedCall& read, Notebook& notebook);

/// The matrix of int that GLM deduces from whole numbers, if it does.
[[nodiscard]] std::optional<dmat4> wholeMatrix(NumberedCall& read, const Projection& projection,
                                               const Convention& convention, Notebook& notebook);

/// The bits of the numbers that leave a projection without a matrix, or that glFrustum refuses.
[[nodiscard]] unsigned faultyNumbers(const NumberedCall& read, const Projection& projection);

/// OpenGL and GLU leave the matrix alone when they dislike the arguments.
bool noteRefused(NumberedCall& read, const Projection& projection, Notebook& notebook);

/// For an eye at its center. Gives whether the library makes the identity of that.
bool noteGuardedLookAt(NumberedCall& read, Notebook& notebook);

/// The remarks taint nothing: a view finds such faults by itself, so they are for a call that reaches none.
void noteNearAndFar(const NumberedCall& read, const Projection& projection, Notebook& notebook);

/// GLM divides by the length of a rotation's axis.
void noteZeroAxis(NumberedCall& read, Notebook& notebook);

} // namespace frusta::code

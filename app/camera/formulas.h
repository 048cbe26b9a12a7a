#pragma once

#include "camera/camera.h"
#include "camera/projection.h"
#include "camera/term.h"

// Each matrix as the formulas of a textbook. They explain; the matrices themselves come from GLM.
namespace frusta {

struct Formulas {
    std::array<std::array<Term, 4>, 4> rows;
    /// For each row, what its symbols stand for, where that needs saying.
    std::array<std::string, 4> notes;
};

/// These two need a camera or a projection that has a matrix.
[[nodiscard]] Formulas formulasOf(const Camera& camera);
[[nodiscard]] Formulas formulasOf(const Projection& projection);

/// Rx(tilt) Ry(angle).
[[nodiscard]] Formulas turntableFormulas(double tilt, double angle);

/// Each cell as a row of `a` times a column of `b`, leaving out the zeros.
[[nodiscard]] Formulas productFormulas(const std::string& nameOfA, const dmat4& a, const std::string& nameOfB,
                                       const dmat4& b);

/// The first step times the product of the rest.
[[nodiscard]] Formulas stepFormulas(std::vector<Step> steps);

/// Such as "P[3][2]": column first, as GLM has it.
[[nodiscard]] std::string cellName(std::string_view matrix, int row, int column);

} // namespace frusta

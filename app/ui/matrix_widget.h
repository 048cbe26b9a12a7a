#pragma once

#include "camera/formulas.h"
#include "ui/context.h"

namespace frusta::ui {

/// How strongly each cell is lit, from 0 to 1, row by row.
using CellGlow = std::array<double, 16>;

struct MatrixCard {
    std::string name;
    std::string caption;
    std::optional<dmat4> matrix;
    std::function<Formulas()> formulas; ///< Asked only when the matrix exists; may be empty.
    CellGlow glow{};
};

/// A matrix in brackets, with its decimal points aligned. Hovering a cell shows its formula.
void matrixWidget(Context& ui, const MatrixCard& card);

} // namespace frusta::ui

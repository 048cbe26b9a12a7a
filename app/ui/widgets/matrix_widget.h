#pragma once

#include "camera/formulas.h"
#include "ui/context.h"

namespace frusta::ui {

/// How strongly each cell is lit, from 0 to 1, row by row.
using CellGlow = std::array<double, 16>;

enum class MatrixForm { Numbers, Formulas, Memory };

struct MatrixCard {
    std::string name;
    std::string caption;
    std::optional<dmat4> matrix;
    std::function<std::optional<Formulas>()> formulas; ///< Asked only when the matrix exists; may be empty.
    CellGlow glow{};
    MatrixForm form = MatrixForm::Numbers;
};

/// A matrix in brackets, with its decimal points aligned. Hovering a cell shows its formula.
void matrixWidget(Context& ui, const MatrixCard& card);

} // namespace frusta::ui

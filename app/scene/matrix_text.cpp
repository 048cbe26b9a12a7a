#include "scene/matrix_text.h"

#include "base/numbers.h"
#include "base/text.h"

#include <fmt/format.h>

#include <cmath>

namespace frusta {
namespace {

std::string cellText(const dmat4& matrix, int row, int column) {
    const double value = matrix[column][row];
    return shortText(std::abs(value) <= noiseOf(matrix, row, column) ? 0 : value, 7);
}

} // namespace

std::string matrixAsText(const dmat4& matrix) {
    std::string text;
    for (int i = 0; i < 16; ++i) {
        text += fmt::format("{:>12}{}", cellText(matrix, i / 4, i % 4), i % 4 == 3 ? "\n" : " ");
    }
    return text;
}

std::string matrixAsLatex(const dmat4& matrix) {
    std::string text = "\\begin{bmatrix}\n";
    for (int i = 0; i < 16; ++i) {
        std::string cell = cellText(matrix, i / 4, i % 4);
        if (cell.find('e') != std::string::npos) {
            cell = replaced(cell, "e", " \\times 10^{") + "}";
        }
        text += fmt::format("{}{}{}", i % 4 == 0 ? "  " : " & ", cell,
                            i == 15 ? "\n" : (i % 4 == 3 ? " \\\\\n" : ""));
    }
    return text + "\\end{bmatrix}";
}

} // namespace frusta

#include "exercises/by_hand.h"

#include "base/numbers.h"
#include "camera/term.h"

#include <fmt/ranges.h>

#include <cmath>

namespace frusta {
namespace {

/// 0 if there is none that small.
int denominatorOf(double value, int largest) {
    for (int denominator = 1; denominator <= largest; ++denominator) {
        if (std::abs(value * denominator - std::round(value * denominator)) < 1e-7) {
            return denominator;
        }
    }
    return 0;
}

std::string decimalTex(double value) {
    const double size = std::abs(settled(value));
    return size >= 1e6 || (size > 0 && size < 0.005) ? texOfNumbers(shortText(value, 4))
                                                     : exactText(rounded(settled(value), 1, 3));
}

std::string exactTex(double value) {
    if (std::isinf(value)) {
        return R"(\infty)";
    }
    if (std::abs(value) >= 100 || denominatorOf(1000 * value, 1) == 1) {
        return decimalTex(value);
    }
    for (const int root : {1, 2, 3, 6}) {
        const double factor = value / std::sqrt(root);
        if (const int denominator = denominatorOf(factor, root == 1 ? 100 : 12)) {
            const long numerator = std::lround(std::abs(factor) * denominator);
            return fmt::format("{}{}{}{}", value < 0 ? "-" : "",
                               numerator == 1 && root > 1 ? "" : std::to_string(numerator),
                               root > 1 ? fmt::format(R"(\sqrt{{{}}})", root) : "",
                               denominator > 1 ? fmt::format("/{}", denominator) : "");
        }
    }
    return decimalTex(value);
}

std::string arrangedTex(std::span<const double> numbers, int columns, std::string (*texOf)(double)) {
    std::vector<std::string> cells;
    for (const double number : numbers) {
        cells.push_back(texOf(number));
    }
    const auto width = static_cast<std::size_t>(columns);
    if (cells.size() == width) {
        return width == 1 ? cells[0] : fmt::format("({})", fmt::join(cells, ", "));
    }
    std::vector<std::string> rows;
    for (std::size_t first = 0; first < cells.size(); first += width) {
        rows.push_back(fmt::format("{}", fmt::join(std::span(cells).subspan(first, width), " & ")));
    }
    return fmt::format(R"(\begin{{bmatrix}} {} \end{{bmatrix}})", fmt::join(rows, R"( \\ )"));
}

} // namespace

double settled(double value) {
    return rounded(value, 1, 10);
}

dvec3 settled(const dvec3& vector) {
    return rounded(vector, 1, 10);
}

bool isFraction(double value, int largestDenominator) {
    return denominatorOf(value, largestDenominator) > 0;
}

std::string byHand(double value) {
    return byHand({&value, 1}, 1);
}

std::string byHand(const dvec3& vector) {
    return byHand({&vector.x, 3}, 3);
}

std::string byHand(const dmat4& matrix) {
    return byHand(cellsOf(matrix), 4);
}

std::string byHand(std::span<const double> numbers, int columns) {
    return "$" + arrangedTex(numbers, columns, exactTex) + "$";
}

std::string withDecimals(std::span<const double> numbers, int columns) {
    const std::string exact = arrangedTex(numbers, columns, exactTex);
    const std::string decimals = arrangedTex(numbers, columns, decimalTex);
    return exact == decimals || std::ssize(numbers) > columns
               ? "$" + exact + "$"
               : fmt::format(R"(${}$ $\approx {}$)", exact, decimals);
}

std::vector<double> cellsOf(const dmat4& matrix) {
    std::vector<double> cells(16);
    for (int i = 0; i < 16; ++i) {
        cells[static_cast<std::size_t>(i)] = matrix[i % 4][i / 4];
    }
    return cells;
}

} // namespace frusta

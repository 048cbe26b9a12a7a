#include "code/libraries/opengl/quantity.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta::code::opengl {
namespace {

constexpr std::size_t mostTerms = 16;

Form scaled(const Form& form, double factor) {
    return {form.weights * factor, form.constant * factor};
}

Form sum(const Form& a, const Form& b) {
    return {a.weights + b.weights, a.constant + b.constant};
}

void inherit(Quantity& result, const Quantity& from) {
    result.taint.add(from.taint);
    result.inexact = result.inexact || from.inexact;
    result.unknownOnLeft = result.unknownOnLeft || from.unknownOnLeft;
    result.unknownOnRight = result.unknownOnRight || from.unknownOnRight;
}

/// For what is not followed: the operand that is most like a position, as it was.
Quantity roughly(std::vector<Quantity> operands) {
    const auto best = std::ranges::max_element(operands, {}, [](const Quantity& operand) {
        return operand.attribute.empty()
                   ? (operand.size > 0 ? 1 : 0)
                   : 2 + (mentions(operand.attribute, {"pos"}) ? 2 : 0) + (operand.terms.empty() ? 0 : 1);
    });
    Quantity result = best == operands.end() || best->isConstant() ? Quantity() : std::move(*best);
    result.inexact = true;
    return result;
}

bool shareVertex(const Quantity& a, const Quantity& b) {
    return a.attribute.empty() || b.attribute.empty() ||
           (a.attribute == b.attribute && a.first == b.first &&
            std::ranges::equal(a.terms, b.terms, {}, &Term::token, &Term::token));
}

dmat4 numbersIn(const Term& term) {
    const dmat4 cells = productOf(term.matrix.factors);
    return term.transposed ? glm::transpose(cells) : cells;
}

void transpose(Quantity& matrix) {
    std::ranges::reverse(matrix.terms);
    for (Term& term : matrix.terms) {
        term.transposed = !term.transposed;
    }
}

Quantity transformed(Quantity matrix, Quantity vector) {
    if (std::ssize(vector.parts) != matrix.size || vector.terms.size() + matrix.terms.size() > mostTerms) {
        return roughly({std::move(vector)});
    }
    inherit(vector, matrix);
    // What the shader builds before the first uniform only moves the vertices.
    while (!matrix.terms.empty() &&
           (matrix.size < 4 || (matrix.terms.back().uniform.empty() && vector.terms.empty()))) {
        const dmat4 cells = numbersIn(matrix.terms.back());
        std::vector<Form> parts(vector.parts.size());
        for (std::size_t i = 0; i < parts.size() * parts.size(); ++i) {
            const std::size_t row = i % parts.size();
            const std::size_t column = i / parts.size();
            parts[row] = sum(parts[row], scaled(vector.parts[column],
                                                cells[static_cast<int>(column)][static_cast<int>(row)]));
        }
        vector.inexact = vector.inexact || !matrix.terms.back().uniform.empty();
        vector.parts = std::move(parts);
        matrix.terms.pop_back();
    }
    if (!matrix.terms.empty()) {
        fold(vector);
        vector.attribute = vector.attribute.empty() ? "?" : vector.attribute;
        vector.terms.insert(vector.terms.begin(), matrix.terms.begin(), matrix.terms.end());
    }
    return vector;
}

Quantity productWithMatrix(Quantity left, Quantity right) {
    if (left.size > 0 && left.size == right.size && left.terms.size() + right.terms.size() <= mostTerms) {
        inherit(left, right);
        left.terms.insert(left.terms.end(), right.terms.begin(), right.terms.end());
        return left;
    }
    if (left.parts.size() > 1) {
        transpose(right);
        left.vectorOnLeft = true;
        return transformed(std::move(right), std::move(left));
    }
    if (!right.isKnown() && left.size == 4) {
        left.unknownOnRight = true;
        return roughly({std::move(left)});
    }
    if (!left.isKnown() && right.size == 4) {
        right.unknownOnLeft = true;
        return roughly({std::move(right)});
    }
    return right.parts.size() > 1 ? transformed(std::move(left), std::move(right))
                                  : roughly({std::move(left), std::move(right)});
}

Quantity matrixOf(int size, std::vector<Quantity> arguments) {
    if (arguments.size() == 1 && arguments[0].size > 0) {
        Quantity matrix = std::move(arguments[0]);
        for (Term& term : matrix.terms) {
            term.rotationOnly = term.rotationOnly || size < matrix.size;
        }
        matrix.size = size;
        return matrix;
    }
    const Quantity all = joined(std::move(arguments));
    if (!all.isConstant() ||
        (all.parts.size() != 1 && std::ssize(all.parts) != std::ptrdiff_t{size} * size)) {
        return {};
    }
    dmat4 cells(1);
    for (int i = 0; i < size * size; ++i) {
        const double diagonal = i / size == i % size ? all.parts[0].constant : 0;
        cells[i / size][i % size] =
            all.parts.size() == 1 ? diagonal : all.parts[static_cast<std::size_t>(i)].constant;
    }
    Quantity matrix = builtMatrix(cells, size);
    inherit(matrix, all);
    return matrix;
}

} // namespace

Quantity constantsOf(std::span<const double> numbers) {
    Quantity result;
    for (const double number : numbers) {
        result.parts.push_back({.constant = number});
    }
    return result;
}

Quantity builtMatrix(const dmat4& cells, int size) {
    return {.size = size, .terms = {{.matrix = {{{.what = cells}}}}}};
}

Quantity attributeNamed(std::string_view name, std::size_t size) {
    Quantity result{.attribute = name};
    for (int axis = 0; axis < static_cast<int>(size); ++axis) {
        result.parts.push_back({dmat4(1)[axis]});
    }
    return result;
}

void fold(Quantity& vector) {
    dmat4 cells(1);
    for (int row = 0; row < std::min(4, static_cast<int>(vector.parts.size())); ++row) {
        const Form& part = vector.parts[static_cast<std::size_t>(row)];
        for (int column = 0; column < 4; ++column) {
            cells[column][row] = part.weights[column] + (column == 3 ? part.constant : 0);
        }
        // A constant can be folded only while w is 1.
        vector.inexact =
            vector.inexact || (part.constant != 0 && std::ranges::any_of(vector.terms, [](const Term& term) {
                                   return dvec3(rowOf(numbersIn(term), 3)) != dvec3(0) && !term.transposed;
                               }));
    }
    if (vector.terms.empty()) {
        vector.first = cells * vector.first;
    } else if (cells != dmat4(1)) {
        vector.terms.insert(vector.terms.begin(), builtMatrix(cells, 4).terms[0]);
    }
    vector.parts = attributeNamed("", 4).parts;
}

Quantity operated(char sign, Quantity left, Quantity right) {
    if (sign == '*' && (left.size > 0 || right.size > 0)) {
        return productWithMatrix(std::move(left), std::move(right));
    }
    const std::size_t size = std::max(left.parts.size(), right.parts.size());
    const auto fits = [size](const Quantity& side) {
        return side.parts.size() == 1 || side.parts.size() == size;
    };
    const bool adds = sign == '+' || sign == '-';
    if (size == 0 || !fits(left) || !fits(right) || !shareVertex(left, right) ||
        !(adds || right.isConstant() || (sign == '*' && left.isConstant()))) {
        return roughly({std::move(left), std::move(right)});
    }
    std::vector<Form> parts;
    for (std::size_t i = 0; i < size; ++i) {
        const Form& a = left.parts[i % left.parts.size()];
        const Form& b = right.parts[i % right.parts.size()];
        if (adds) {
            parts.push_back(sum(a, scaled(b, sign == '+' ? 1 : -1)));
        } else if (right.isConstant()) {
            parts.push_back(scaled(a, sign == '*' ? b.constant : 1 / b.constant));
        } else {
            parts.push_back(scaled(b, a.constant));
        }
    }
    if (left.attribute.empty()) {
        std::swap(left, right);
    }
    inherit(left, right);
    left.parts = std::move(parts);
    return left;
}

Quantity joined(std::vector<Quantity> pieces) {
    constexpr std::size_t longest = 16;
    const auto varying =
        std::ranges::find_if(pieces, [](const Quantity& piece) { return !piece.attribute.empty(); });
    Quantity result = varying == pieces.end() ? Quantity() : *varying;
    result.parts.clear();
    for (const Quantity& piece : pieces) {
        inherit(result, piece);
        if (!piece.parts.empty() && shareVertex(result, piece)) {
            result.parts.insert(result.parts.end(), piece.parts.begin(), piece.parts.end());
        } else if (varying == pieces.end()) {
            return {};
        } else {
            result.parts.resize(result.parts.size() + std::max<std::size_t>(piece.parts.size(), 1));
            result.inexact = true;
        }
    }
    result.parts.resize(std::min(result.parts.size(), longest));
    return result;
}

Quantity applied(std::string_view function, std::vector<Quantity> arguments) {
    if (among(function, {"mat2", "mat3", "mat4"})) {
        return matrixOf(function[3] - '0', std::move(arguments));
    }
    if (among(function, {"vec2", "vec3", "vec4", "float"})) {
        Quantity vector = joined(std::move(arguments));
        const auto size = static_cast<std::size_t>(function == "float" ? 1 : function[3] - '0');
        if (vector.isKnown()) {
            vector.inexact = vector.inexact || (vector.parts.size() > 1 && vector.parts.size() < size);
            vector.parts.resize(size, Form(vector.parts.back()));
        }
        return vector;
    }
    if (arguments.size() == 1 && function == "transpose" && arguments[0].size > 0) {
        transpose(arguments[0]);
        return std::move(arguments[0]);
    }
    if (arguments.size() != 1 || !arguments[0].isConstant() ||
        !among(function, {"sin", "cos", "tan", "radians"})) {
        return roughly(std::move(arguments));
    }
    for (Form& part : arguments[0].parts) {
        const double x = part.constant;
        part.constant =
            function == "sin"
                ? std::sin(x)
                : (function == "cos" ? std::cos(x) : (function == "tan" ? std::tan(x) : glm::radians(x)));
    }
    return std::move(arguments[0]);
}

std::vector<std::size_t> placesOf(std::string_view swizzle, std::size_t size) {
    std::vector<std::size_t> places;
    for (const char letter : swizzle) {
        const std::size_t place = std::string_view("xyzwrgbastpq").find(letter);
        if (place == std::string_view::npos || place % 4 >= size || swizzle.size() > 4) {
            return {};
        }
        places.push_back(place % 4);
    }
    return places;
}

} // namespace frusta::code::opengl

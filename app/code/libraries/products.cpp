#include "code/libraries/factors.h"

#include <fmt/format.h>
#include <glm/matrix.hpp>

#include <algorithm>

namespace frusta::code {
namespace {

/// An operand of a product, and what it is for.
struct RankedOperand {
    Role role = Role::None;
    bool byCall = false; ///< A projection or lookAt call gave it that role, and not only a name.
    bool known = false;  ///< The text shows what kind of matrix it is, whatever its numbers are.
    Span span;
};

RankedOperand rankOf(const Matrix& matrix, const Span& span, const Notebook& notebook) {
    RankedOperand ranked{.role = matrix.factors.empty() ? matrix.named : Role::None,
                         .known = !notebook.restsOnGuess(matrix.taint),
                         .span = span};
    const auto first = std::ranges::min_element(matrix.factors, {}, &Factor::role);
    if (first != matrix.factors.end()) {
        const auto* cells = std::get_if<dmat4>(&first->what);
        ranked.role = first->role;
        ranked.known = first->assumedNumbers || !notebook.restsOnGuess(first->taint);
        ranked.byCall = cells != nullptr ? ranked.role == Role::Projection && (*cells)[3][3] == 0 &&
                                               std::abs((*cells)[2][3]) == 1
                                         : !std::holds_alternative<Step>(first->what);
    }
    return ranked;
}

/// Names alone prove nothing: a camera may ride on a model, and a "projection" may be a shadow's.
void checkProductOrder(std::vector<RankedOperand> ranked, bool rowVectors, Taint& taint, Notebook& notebook) {
    std::erase_if(ranked, [](const RankedOperand& operand) { return operand.role == Role::None; });
    const auto before = std::ranges::adjacent_find(ranked, std::greater(), &RankedOperand::role);
    const bool repeats = std::ranges::count(ranked, Role::Projection, &RankedOperand::role) > 1 ||
                         std::ranges::count(ranked, Role::View, &RankedOperand::role) > 1;
    if (before == ranked.end() || repeats) {
        return;
    }
    const RankedOperand& after = *(before + 1);
    const bool certain = std::ranges::any_of(ranked, &RankedOperand::byCall) && before->known &&
                         after.known && (after.byCall || after.role != Role::Projection);
    if (!certain && after.role != Role::Projection) {
        return;
    }
    const std::string message = fmt::format(
        "{0}{1} stands to the {3} of {2}, so it acts after it: a vertex meets the matrices from {4} to {3}.",
        certain ? "" : "If these are what their names say, ", notebook.textOf(before->span),
        notebook.textOf(after.span), rowVectors ? "right" : "left", rowVectors ? "left" : "right");
    auto sorted = ranked;
    std::ranges::stable_sort(sorted, {}, &RankedOperand::role);
    std::vector<TextEdit> edits;
    std::string order;
    for (std::size_t i = 0; i < ranked.size(); ++i) {
        const std::size_t at = rowVectors ? ranked.size() - 1 - i : i;
        edits.push_back(notebook.swapping(ranked[at].span, sorted[at].span)[0]);
        order += (i == 0 ? "" : " * ") + notebook.textOf(sorted[at].span);
    }
    taint.add(notebook.note({.id = "product-order",
                             .severity = certain ? Severity::Warning : Severity::Note,
                             .message = message,
                             .fix = fmt::format("Multiply {}.", order),
                             .line = ranked[0].span.line,
                             .edits = edits}));
}

bool hasRowVectors(std::span<const Value> operands) {
    return std::ranges::any_of(operands, [](const Value& operand) {
        return operand.to<Matrix>() != nullptr && operand.to<Matrix>()->rowVectors;
    });
}

/// pyrr's class keeps row vectors, but its * multiplies in OpenGL's order.
bool readsFromLeft(std::span<const Value> operands, const Notebook& notebook) {
    constexpr std::size_t widestGap = 200;
    const std::size_t gap = operands.empty() ? 0 : std::min(operands[0].span.end, notebook.text.size());
    const bool starred =
        notebook.language == Language::Python && operands.size() > 1 &&
        notebook.text.substr(gap, std::min(operands[1].span.begin - gap, widestGap)).find('*') !=
            std::string_view::npos;
    return hasRowVectors(operands) && !starred;
}

bool isShortVector(const Value& value) {
    const List* list = value.to<List>();
    return list != nullptr && (list->items.size() == 3 || list->items.size() == 4) &&
           list->items[0].to<List>() == nullptr;
}

/// Turning a direction backwards by v * M is a known trick; sending a point through a camera that way is not.
void checkVectorSide(const Value& vector, const Matrix& matrix, const Span& rest, Notebook& notebook) {
    const std::vector<Value>& items = vector.to<List>()->items;
    const auto* w = items.size() == 4 ? items[3].as<Number>() : nullptr;
    const RankedOperand ranked = rankOf(matrix, rest, notebook);
    if (w == nullptr || w->value != 1 || notebook.restsOnGuess(items[3].taint) || !ranked.byCall ||
        !ranked.known) {
        return;
    }
    notebook.always.add(notebook.note(
        {.id = "product-order",
         .severity = Severity::Warning,
         .message = fmt::format("The vector {} stands to the {} of {}, so it is multiplied by the transpose.",
                                notebook.textOf(vector.span), matrix.rowVectors ? "right" : "left",
                                notebook.textOf(rest)),
         .fix = "Put the vector on the other side.",
         .line = vector.span.line,
         .edits = notebook.swapping(vector.span, rest)}));
}

Factor mergedFactor(std::span<const Factor> factors, const dmat4& cells, Notebook& notebook) {
    Factor merged{.what = cells, .id = notebook.heap.newId()};
    for (const Factor& factor : factors) {
        merged.taint.add(factor.taint);
        merged.statement = factor.statement;
        merged.byRows = merged.byRows ||
                        (factor.byRows && (factor.typed.empty() || notebook.language == Language::Python));
    }
    return merged;
}

Factor invertedFactor(const Factor& factor, Notebook& notebook) {
    const auto inverse = inverseOf(factor.matrix());
    Factor result = mergedFactor({&factor, 1}, inverse.value_or(dmat4(1)), notebook);
    if (!inverse) {
        result.taint.add(
            notebook.assumption(factor.statement.line,
                                "This matrix is inverted but has no inverse; the identity is taken for it.",
                                "Look for a scale of 0, or a matrix that was never set."));
    } else if (const auto* step = std::get_if<Step>(&factor.what)) {
        result.what = undoing({step, 1})[0];
        result.assumedNumbers = factor.assumedNumbers;
    }
    return result;
}

} // namespace

void append(std::vector<Factor>& factors, std::span<const Factor> more, Notebook& notebook) {
    constexpr std::size_t longest = 48;
    notebook.spend(factors.size() + more.size());
    factors.insert(factors.end(), more.begin(), more.end());
    if (factors.size() > longest) {
        // The camera is at the front, and the rest need not be told apart.
        const std::span<const Factor> tail = std::span(factors).subspan(longest / 2);
        Factor merged = mergedFactor(tail, productOf(tail), notebook);
        merged.role = std::min(std::ranges::min_element(tail, {}, &Factor::role)->role, Role::Model);
        factors.resize(longest / 2);
        factors.push_back(std::move(merged));
    }
}

Matrix productOf(std::span<const Value> operands, Notebook& notebook) {
    Matrix product{.rowVectors = hasRowVectors(operands)};
    const bool reversed = readsFromLeft(operands, notebook);
    std::vector<RankedOperand> ranked;
    for (std::size_t i = 0; i < operands.size(); ++i) {
        const Value& operand = operands[reversed ? operands.size() - 1 - i : i];
        Matrix matrix = notebook.matrix(operand);
        if (product.rowVectors && operand.to<List>() != nullptr && operand.to<List>()->byRows) {
            matrix = turnedOver(std::move(matrix), false, notebook);
        }
        append(product.factors, matrix.factors, notebook);
        product.taint.add(matrix.taint);
        ranked.push_back(rankOf(matrix, operand.span, notebook));
    }
    // NumPy's own arrays may be meant for row vectors, and then the other order is right.
    if (!liesByRows(product, notebook.language) || std::ranges::any_of(ranked, &RankedOperand::byCall)) {
        checkProductOrder(std::move(ranked), reversed, product.taint, notebook);
    }
    return product;
}

Matrix sumOf(Matrix a, const Matrix& b, double share, Notebook& notebook) {
    notebook.spend(a.factors.size() + b.factors.size());
    Factor sum = mergedFactor(a.factors, productOf(a.factors) + share * productOf(b.factors), notebook);
    sum.taint.add(wholeTaintOf(b));
    sum.role = a.has(Role::Projection) ? Role::Projection : Role::None;
    a.factors = {sum};
    return a;
}

Taint wholeTaintOf(const Matrix& matrix) {
    Taint taint = matrix.taint;
    for (const Factor& factor : matrix.factors) {
        taint.add(factor.taint);
    }
    return taint;
}

Value transformedBy(const Matrix& matrix, Value vector, bool direction, Notebook& notebook) {
    dvec4 given(notebook.vector(vector), direction ? 0 : 1);
    Taint taint = wholeTaintOf(matrix);
    taint.add(vector.taint);
    const bool four = vector.to<List>() != nullptr && vector.to<List>()->items.size() == 4;
    if (four) {
        Value w = vector.to<List>()->items[3];
        given.w = notebook.number(w, 1).value;
        taint.add(w.taint);
    }
    notebook.spend(matrix.factors.size());
    const dvec4 moved = productOf(matrix.factors) * given;
    Value result =
        notebook.heap.vector(dvec3(moved) / (four || direction || moved.w == 0 ? 1 : moved.w), taint);
    if (four) {
        result.to<List>()->items.push_back({Number{moved.w}, taint});
    }
    return result;
}

Value multiplied(std::span<const Value> operands, Notebook& notebook) {
    std::vector<Value> matrices;
    std::optional<Value> vector;
    bool onLeft = false;
    for (std::size_t i = 0; i < operands.size(); ++i) {
        Value operand = operands[i];
        if (isShortVector(operand) || (i + 1 == operands.size() && Notebook::soundsLikeVector(operand))) {
            if (vector || (i > 0 && i + 1 < operands.size())) {
                const Span whole{operands[0].span.begin, operands.back().span.end, operands[0].span.line};
                return notebook.open(notebook.textOf(whole), whole);
            }
            vector = operand;
            onLeft = i == 0;
            continue;
        }
        if (const auto* number = operand.as<Number>()) {
            const Factor factor{
                .what = dmat4(number->value), .statement = operand.span, .id = notebook.heap.newId()};
            operand.data = notebook.heap.matrix({.factors = {factor}}).data;
        }
        matrices.push_back(std::move(operand));
    }
    Matrix product = productOf(matrices, notebook);
    if (!vector || matrices.empty()) {
        return vector ? *vector : notebook.heap.matrix(std::move(product));
    }
    if (onLeft != readsFromLeft(operands, notebook)) {
        if (isShortVector(*vector)) {
            checkVectorSide(*vector, product,
                            {matrices[0].span.begin, matrices.back().span.end, matrices[0].span.line},
                            notebook);
        }
        product = turnedOver(std::move(product), false, notebook);
    }
    return transformedBy(product, *vector, false, notebook);
}

Matrix turnedOver(Matrix matrix, bool inverse, Notebook& notebook) {
    const std::vector<Factor> factors = std::move(matrix.factors);
    Matrix result{.taint = matrix.taint, .rowVectors = matrix.rowVectors};
    notebook.spend(factors.size());
    if (inverse) {
        for (std::size_t i = factors.size(); i > 0; --i) {
            result.factors.push_back(invertedFactor(factors[i - 1], notebook));
        }
    } else if (!factors.empty()) {
        Factor& turned =
            result.factors.emplace_back(mergedFactor(factors, glm::transpose(productOf(factors)), notebook));
        if (factors.size() == 1 && !factors[0].typed.empty()) {
            turned.typed = factors[0].typed;
            turned.role = factors[0].role;
            turned.byRows = !factors[0].byRows;
        }
    }
    return result;
}

bool liesByRows(const Matrix& matrix, Language language) {
    return !matrix.rowVectors && std::ranges::any_of(matrix.factors, [language](const Factor& factor) {
        return factor.byRows && (factor.typed.empty() || language == Language::Python);
    });
}

Matrix matrixGiven(const Call& call, Notebook& notebook) {
    if (call.arguments.empty()) {
        return {};
    }
    Matrix matrix = notebook.matrix(call.arguments[0]);
    const List* list = call.arguments[0].to<List>();
    const bool byRows = list != nullptr ? list->byRows : liesByRows(matrix, notebook.language);
    return byRows != mentions(call.name, {"transpose"}) ? turnedOver(std::move(matrix), false, notebook)
                                                        : matrix;
}

} // namespace frusta::code

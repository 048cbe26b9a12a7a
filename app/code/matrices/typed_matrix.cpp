#include "code/matrices/matrix_analysis.h"
#include "code/matrices/pasted_matrix.h"
#include "code/matrices/printed_numbers.h"
#include "scene/call_text.h"

#include <fmt/format.h>
#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

bool standInTurn(std::span<const Span> cells) {
    return std::ranges::adjacent_find(cells, [](const Span& a, const Span& b) {
               return a.begin >= a.end || a.end > b.begin || b.begin >= b.end;
           }) == cells.end();
}

bool areLiterals(std::span<const Span> cells, const Notebook& notebook) {
    return std::ranges::all_of(cells, [&](const Span& cell) {
        return notebook.textOf(cell).find_first_not_of("0123456789.+-eEfF ") == std::string::npos;
    });
}

/// Whether `matrix`, which is affine only when transposed, has a use as it is.
bool hasOwnUse(const dmat4& matrix) {
    const double size = glm::length(matrix[0]) * glm::length(matrix[1]) * glm::length(matrix[2]);
    const bool castsShadow = std::abs(glm::determinant(matrix)) <= 1e-9 * size;
    const bool dividesByDepth =
        matrix[0][3] == 0 && matrix[1][3] == 0 && std::abs(matrix[2][3]) <= 1 && matrix[2][2] > 0;
    return castsShadow || dividesByDepth;
}

/// Any scale with a mirror in z is an ortho, and any rigid motion a lookAt, so a matrix without a role must
/// look the part.
Role roleShownBy(const Analysis& analysis, const dmat4& matrix) {
    if (analysis.projection) {
        const bool shrinks =
            matrix[0][0] > 0 && matrix[0][0] < 1 && std::abs(matrix[1][1]) < 1 && matrix[2][2] < 0;
        return isConverging(*analysis.projection) || shrinks ? Role::Projection : Role::None;
    }
    const bool aimed = analysis.lookAt && analysis.lookAt->center == dvec3(0) &&
                       analysis.lookAt->up == dvec3(0, 1, 0) && analysis.lookAt->eye.y != 0;
    return aimed ? Role::View : Role::None;
}

/// As near as floats tell apart.
bool areAlike(const dmat4& a, const dmat4& b) {
    for (int i = 0; i < 16; ++i) {
        const double cell = b[i / 4][i % 4];
        if (std::abs(a[i / 4][i % 4] - cell) > 5e-7 * std::max(std::abs(cell), 1.0)) {
            return false;
        }
    }
    return true;
}

/// The typed numbers are what the program draws with, so a call takes their place only if it gives them back.
void becomeCall(Factor& factor, const Analysis& analysis) {
    Factor call = factor;
    call.role = factor.role == Role::None ? roleShownBy(analysis, factor.matrix()) : factor.role;
    if (call.role == Role::Projection && analysis.projection) {
        call.what = *analysis.projection;
    } else if (call.role == Role::View && analysis.lookAt && !factor.convention.leftHanded()) {
        call.what = *analysis.lookAt;
    } else {
        return;
    }
    factor.role = call.role;
    factor.typed.clear();
    factor.assumedNumbers.reset();
    if (areAlike(call.matrix(), factor.matrix())) {
        factor.what = call.what;
    }
}

void noteTransposed(Factor& factor, const Analysis& meant, Notebook& notebook) {
    const bool converges = meant.projection && isConverging(*meant.projection);
    if (!converges && hasOwnUse(factor.matrix())) {
        return;
    }
    const bool inOneList =
        standInTurn(factor.typed) &&
        notebook.text
                .substr(factor.typed[0].begin,
                        std::min<std::size_t>(factor.typed[15].end - factor.typed[0].begin, 4000))
                .find(';') == std::string_view::npos;
    factor.taint.add(notebook.note(
        {"transposed", Severity::Warning,
         fmt::format(
             "This matrix makes sense only when transposed{}: its numbers are written as on paper, but are "
             "taken column by column, or the other way round.",
             converges ? ", as " + callText(*meant.projection, 6) : ""),
         "Swap its rows and columns.",
         factor.typed[0].line > 0 ? factor.typed[0].line : factor.statement.line,
         inOneList ? transposing(factor.typed, notebook) : std::vector<TextEdit>()}));
    factor.role = converges ? Role::Projection : factor.role;
}

void noteTypedSlips(Factor& factor, const Analysis& analysis, bool editable, Notebook& notebook) {
    for (Finding slip : analysis.slips) {
        // What is a slip in a view is everyday in a model matrix.
        const bool told = notebook.hasFinding(factor.taint, slip.id);
        if (told || (analysis.affine && factor.role != Role::View && !editable)) {
            continue;
        }
        slip.severity = analysis.affine && factor.role != Role::View ? Severity::Note : slip.severity;
        slip.line = factor.typed[0].line > 0 ? factor.typed[0].line : factor.statement.line;
        if (editable && analysis.corrected) {
            slip.edits =
                rewritten({.places = factor.typed, .byRows = factor.byRows}, *analysis.corrected, notebook);
        }
        factor.taint.add(notebook.note(std::move(slip)));
    }
}

} // namespace

void checkTyped(Factor& factor, Notebook& notebook) {
    if (factor.typed.size() != 16 || !std::holds_alternative<dmat4>(factor.what)) {
        return;
    }
    const dmat4 matrix = factor.matrix();
    const bool literal = areLiterals(factor.typed, notebook) && standInTurn(factor.typed);
    const double error = literal ? printingError(factor.typed, notebook) : 1e-9;
    // The numbers cannot change which depths the program's own API keeps.
    const Analysis analysis = analysed(matrix, error, factor.convention);
    if (!notebook.restsOnGuess(factor.taint)) {
        const Analysis other =
            analysis.makesSense() ? Analysis() : analysed(glm::transpose(matrix), error, factor.convention);
        if (other.makesSense() && !(other.projection && asProduct(matrix, error))) {
            noteTransposed(factor, other, notebook);
        } else if (factor.role != Role::Model) {
            noteTypedSlips(factor, analysis, literal, notebook);
        }
    }
    becomeCall(factor, analysis);
}

} // namespace frusta::code

#include "code/matrices/pasted_matrix.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "code/evaluate/arithmetic.h"
#include "code/libraries/calls.h"
#include "code/matrices/matrix_analysis.h"
#include "code/refusal.h"
#include "scene/call_text.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

/// How far numbers that are written like these may be from what was computed.
double errorOf(std::span<const Span> numbers, const Notebook& notebook) {
    std::size_t decimals = 0;
    for (const Span& span : numbers) {
        const std::string text = notebook.textOf(span);
        const std::size_t point = text.find('.');
        decimals =
            std::max(decimals, point == std::string::npos
                                   ? 0
                                   : std::min(text.find_first_not_of("0123456789", point + 1), text.size()) -
                                         point - 1);
    }
    return decimals < 3 ? 1e-7
                        : 0.5 * std::pow(10.0, -static_cast<double>(std::min<std::size_t>(decimals, 7)));
}

Finding transposedFinding(const Factor& factor, std::string message, const Notebook& notebook) {
    Finding finding{"transposed", Severity::Warning, std::move(message), "Swap its rows and columns.",
                    factor.typed[0].line};
    for (std::size_t i = 0; i < 16; ++i) {
        finding.edits.push_back(notebook.swapping(factor.typed[i], factor.typed[i % 4 * 4 + i / 4])[0]);
    }
    return finding;
}

void noteSlips(Factor& factor, const Analysis& analysis, bool byRows, Notebook& notebook) {
    for (Finding finding : analysis.slips) {
        finding.line = factor.typed[0].line;
        for (int i = 0; i < 16 && analysis.corrected; ++i) {
            const Span& span = factor.typed[static_cast<std::size_t>(i)];
            const double cell =
                byRows ? (*analysis.corrected)[i % 4][i / 4] : (*analysis.corrected)[i / 4][i % 4];
            finding.edits.push_back({span.begin, span.end,
                                     fmt::format("{:.6f}{}", std::abs(cell) < 5e-7 ? 0 : cell,
                                                 notebook.textOf(span).ends_with('f') ? "f" : "")});
        }
        factor.taint.add(notebook.note(finding));
    }
}

/// Leaves out the indices and the addresses that debuggers print. Nothing if the text is code.
std::optional<std::vector<Value>> numbersIn(const std::vector<Token>& tokens, Language language) {
    std::vector<Value> numbers;
    for (std::size_t i = 0; i + 1 < tokens.size() && numbers.size() <= 16; ++i) {
        const Token& token = tokens[i];
        const Token& before = tokens[i == 0 ? tokens.size() - 1 : i - 1];
        if (token.isName() && tokens[i + 1].is("(") &&
            (soundsLikeCamera(token.text) || token.text.starts_with("gl"))) {
            return std::nullopt;
        }
        const bool index = (before.is("[") && tokens[i + 1].is("]")) || before.is("$") ||
                           tokens[i + 1].isAnyOf({":", "="}) || before.is("<") ||
                           (before.is("(") && tokens[i + 1].is(")")) || token.text.starts_with("0x");
        if (token.kind == Token::Kind::Number && !index) {
            const double size = literalValue(token.text, language).as<Number>()->value;
            numbers.push_back(
                {Number{before.is("-") ? 0.0 - size : size},
                 {},
                 {(before.is("-") ? before : token).span.begin, token.span.end, token.span.line}});
        }
    }
    return numbers.size() == 16 ? std::optional(numbers) : std::nullopt;
}

/// NumPy and people write rows; GLM, debuggers and flat lists have columns.
bool isWrittenByRows(std::span<const Value> numbers, std::string_view text) {
    const bool inFourLines =
        numbers[0].span.line == numbers[3].span.line && numbers[3].span.line != numbers[4].span.line;
    return mentions(text, {"[["}) || (inFourLines && !mentions(text, {"mat", "{", "=", "float"}));
}

} // namespace

std::optional<Sighting> pastedMatrix(const std::vector<Token>& tokens, Notebook& notebook) {
    const auto numbers = numbersIn(tokens, notebook.language);
    if (!numbers) {
        return std::nullopt;
    }
    bool byRows = isWrittenByRows(*numbers, notebook.text);
    Value list = notebook.heap.list(*numbers);
    list.to<List>()->byRows = byRows;
    Factor factor = notebook.matrix(list).factors[0];
    factor.statement = factor.typed[0];
    dmat4 matrix = factor.matrix();
    const double error = errorOf(factor.typed, notebook);
    Analysis analysis = analysed(matrix, error);
    if (const Analysis other = analysed(glm::transpose(matrix), error);
        !analysis.makesSense() && other.makesSense()) {
        factor.taint.add(
            notebook.note(transposedFinding(factor,
                                            fmt::format("These numbers make sense only when read by {}, so "
                                                        "they are transposed; that is how they are shown.",
                                                        byRows ? "columns" : "rows"),
                                            notebook)));
        analysis = other;
        matrix = glm::transpose(matrix);
        byRows = !byRows;
    }
    noteSlips(factor, analysis, byRows, notebook);
    factor.what = matrix;
    factor.convention = analysis.convention;
    factor.role = analysis.affine && !analysis.projection ? Role::View : Role::Projection;
    factor.typed.clear();
    std::string meaning = analysis.affine ? "This is a view matrix, but no lookAt."
                                          : "This is no ortho, frustum or perspective; it is used as it is.";
    if (analysis.projection) {
        factor.what = *analysis.projection;
        const Convention& c = analysis.convention;
        meaning = fmt::format("This is {}{}{}{}{}.", callText(*analysis.projection, 6),
                              c.zeroToOne() ? ", with depth from 0 to 1" : "",
                              c.leftHanded() ? ", left-handed" : "", c.reversedZ ? ", with reversed z" : "",
                              c.flipY ? ", with y flipped" : "");
    } else if (analysis.lookAt) {
        factor.what = *analysis.lookAt;
        meaning = fmt::format("This is {}; any center on that line of sight gives the same.",
                              callText(Camera(*analysis.lookAt), 6));
    }
    factor.taint.add(notebook.note(
        {"recognised-matrix", Severity::Note, meaning, "Nothing needs changing.", factor.statement.line}));
    Sighting sighting{{factor}, {}, "matrix"};
    if (factor.role == Role::View) {
        const double distance = std::clamp(glm::length(dvec3(matrix[3])), 1.0, 1e20);
        sighting.factors.insert(sighting.factors.begin(),
                                {Projection(Perspective{45, 4.0 / 3, rounded(distance / 20, distance / 20, 0),
                                                        rounded(20 * distance, 20 * distance, 0)}),
                                 Role::Projection});
    }
    return sighting;
}

void checkTyped(Factor& factor, Notebook& notebook) {
    if (factor.typed.size() != 16) {
        return;
    }
    const dmat4 matrix = factor.matrix();
    const double error = errorOf(factor.typed, notebook);
    const Analysis analysis = analysed(matrix, error);
    if (!analysis.makesSense() && analysed(glm::transpose(matrix), error).makesSense()) {
        factor.taint.add(notebook.note(
            transposedFinding(factor,
                              "This matrix makes sense only when transposed: its numbers are written as on "
                              "paper, but are taken column by column, or the other way round.",
                              notebook)));
    } else if (factor.role != Role::Model) {
        noteSlips(factor, analysis, factor.byRows, notebook);
    }
}

} // namespace frusta::code

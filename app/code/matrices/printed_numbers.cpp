#include "code/matrices/printed_numbers.h"

#include "base/numbers.h"
#include "base/text.h"
#include "code/libraries/calls.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

struct PrintedNumber {
    double value = 0;
    Span span;
};

double valueOfDigits(const std::string& digits) {
    double value = NAN;
    readDouble(digits, value);
    return value;
}

/// Leaves out the indices and the addresses that debuggers print, and the codes for a terminal's colours.
std::vector<PrintedNumber> numbersAmong(const std::vector<Token>& tokens, bool decimalCommas) {
    std::vector<PrintedNumber> numbers;
    for (std::size_t i = 0; i + 1 < tokens.size() && numbers.size() <= 16; ++i) {
        const Token& token = tokens[i];
        const Token& before = tokens[i == 0 ? tokens.size() - 1 : i - 1];
        const Token& next = tokens[i + 1];
        if (token.is("buffer") && next.is(":")) {
            break; // A browser goes on with the properties of a typed array.
        }
        const bool index = (before.is("[") && next.is("]")) || before.is("$") || next.isAnyOf({":", "="}) ||
                           before.is("<") || (before.is("(") && next.is(")")) ||
                           token.text.starts_with("0x") || token.text.ends_with('m');
        std::string digits(token.text);
        if (!token.isAnyOf({"nan", "NaN", "NAN", "inf", "Inf", "INF", "Infinity", "∞"}) &&
            (token.kind != Token::Kind::Number || index)) {
            continue;
        }
        if (next.is("#") && next.span.begin == token.span.end) { // As in 1.#QNAN and 1.#INF.
            digits = "nan";
        } else if (decimalCommas && next.is(",") && tokens[i + 2].kind == Token::Kind::Number &&
                   tokens[i + 2].span.begin == token.span.end + 1) {
            i += 2;
            digits.append(".").append(tokens[i].text);
        }
        const double size = valueOfDigits(digits);
        numbers.push_back(
            {before.is("-") ? 0.0 - size : size,
             {(before.is("-") ? before : token).span.begin, tokens[i].span.end, token.span.line}});
    }
    return numbers;
}

/// NumPy, cglm, Qt and people write rows; GLM, OpenTK, debuggers and flat lists have columns.
bool isWrittenByRows(std::span<const PrintedNumber> numbers, std::string_view text) {
    const bool inFourLines =
        numbers[0].span.line == numbers[3].span.line && numbers[3].span.line != numbers[4].span.line;
    const std::string_view start = trimmed(text.substr(0, numbers[0].span.begin));
    const std::string_view firstRow =
        text.substr(numbers[0].span.begin, numbers[4].span.begin - numbers[0].span.begin);
    const bool columns = mentions(start, {"mat4", "matrix4", "{", "float"}) ||
                         mentions(firstRow, {"=", "{"}) || start.ends_with('(') ||
                         (mentions(start, {"="}) && start.ends_with('['));
    return mentions(text, {"[[", "|", "qmatrix"}) || (inFourLines && !columns);
}

} // namespace

bool isCode(const std::vector<Token>& tokens) {
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (token.isAnyOf({"function", "return", "void", "def", "include", "import", "THREE"}) ||
            (token.is("gl") && tokens[i + 1].is(".")) ||
            (token.isName() && tokens[i + 1].is("(") &&
             (soundsLikeCamera(token.text) || token.text.starts_with("gl")))) {
            return true;
        }
    }
    return false;
}

std::optional<PrintedNumbers> printedNumbers(const std::vector<Token>& tokens, const Notebook& notebook) {
    std::vector<PrintedNumber> numbers = numbersAmong(tokens, false);
    if (numbers.size() != 16) {
        numbers = numbersAmong(tokens, true);
    }
    if (numbers.size() != 16 || isCode(tokens)) {
        return std::nullopt;
    }
    PrintedNumbers printed{.byRows = isWrittenByRows(numbers, notebook.text)};
    for (int i = 0; const PrintedNumber& number : numbers) {
        (printed.byRows ? printed.matrix[i % 4][i / 4] : printed.matrix[i / 4][i % 4]) = number.value;
        printed.places.push_back(number.span);
        ++i;
    }
    return printed;
}

double printingError(std::span<const Span> numbers, const Notebook& notebook) {
    std::size_t decimals = 0;
    for (const Span& span : numbers) {
        const std::string text = notebook.textOf(span);
        if (const std::size_t point = text.find_first_of(".,"); point != std::string::npos) {
            const std::size_t end = std::min(text.find_first_not_of("0123456789", point + 1), text.size());
            decimals = std::max(decimals, end - point - 1);
        }
    }
    return decimals < 3 ? 1e-7
                        : 0.5 * std::pow(10.0, -static_cast<double>(std::min<std::size_t>(decimals, 7)));
}

std::vector<TextEdit> rewritten(const PrintedNumbers& numbers, const dmat4& matrix,
                                const Notebook& notebook) {
    const bool commas = std::ranges::any_of(numbers.places, [&](const Span& span) {
        return notebook.textOf(span).find(',') != std::string::npos;
    });
    std::vector<TextEdit> edits;
    for (int i = 0; const Span& span : numbers.places) {
        const double cell = numbers.byRows ? matrix[i % 4][i / 4] : matrix[i / 4][i % 4];
        const std::string digits = fmt::format("{:.6f}{}", std::abs(cell) < 5e-7 ? 0 : cell,
                                               notebook.textOf(span).ends_with('f') ? "f" : "");
        edits.push_back({span.begin, span.end, commas ? replaced(digits, ".", ",") : digits});
        ++i;
    }
    return edits;
}

std::vector<TextEdit> transposing(std::span<const Span> numbers, const Notebook& notebook) {
    std::vector<TextEdit> edits;
    edits.reserve(16);
    for (std::size_t i = 0; i < 16; ++i) {
        edits.push_back(notebook.swapping(numbers[i], numbers[i % 4 * 4 + i / 4])[0]);
    }
    return edits;
}

} // namespace frusta::code

#include "code/evaluate/tangents.h"

#include "base/numbers.h"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

namespace frusta::code {
namespace {

/// The usual field of view that comes to twice `half` when it is turned into radians twice.
std::optional<double> convertedTwice(double half) {
    const double meant = glm::degrees(glm::degrees(2 * half));
    return meant > 19 && meant < 121 && std::abs(std::remainder(meant, 5)) < 0.02 ? std::optional(meant)
                                                                                  : std::nullopt;
}

} // namespace

void checkTangent(Value& angle, Notebook& notebook) {
    if (notebook.restsOnGuess(angle.taint)) {
        return;
    }
    const Number x = *angle.as<Number>();
    const Span& span = angle.span;
    if (const auto meant = convertedTwice(x.value)) {
        angle.taint.add(notebook.note(
            {"radians-as-degrees", Severity::Warning,
             fmt::format("{} is half of {}°, which is {}° in radians: the angle looks converted twice.",
                         notebook.textOf(span), shortText(glm::radians(*meant), 3), shortText(*meant, 3)),
             "Pass this function degrees.", span.line}));
    }
    if (std::abs(x.value) < 6.3 || std::abs(x.value) > 180) {
        return;
    }
    // One that came from pi may be the rest of a right angle, as in tan(pi / 2 - fov / 2).
    const double half = x.radians && x.value < 0 ? std::numbers::pi / 2 - x.value : x.value;
    if (x.radians && std::abs(std::remainder(2 * half, 5)) > 0.02) {
        return;
    }
    const double acts = glm::degrees(2 * std::atan(std::tan(half)));
    Finding finding{
        "degrees-as-radians", acts > 20 && acts < 120 ? Severity::Warning : Severity::Error,
        fmt::format("tan takes radians, but {} is {}, which looks like degrees. As half a field of "
                    "view, it makes that {}°.",
                    notebook.textOf(span), shortText(x.value, 4), shortText(acts, 3)),
        x.radians ? "Convert the field of view to radians." : "Multiply it by pi / 180.", span.line};
    if (!x.radians) {
        finding.edits = {
            {span.begin, span.begin, "("},
            {span.end, span.end,
             notebook.language == Language::JavaScript ? ") * Math.PI / 180" : ") * 3.14159265f / 180"}};
    }
    angle.taint.add(notebook.note(std::move(finding)));
}

std::optional<std::size_t> checkLens(const dmat4& matrix, int line, Notebook& notebook) {
    const double half =
        std::atan2(glm::length(dvec3(rowOf(matrix, 3))), glm::length(dvec3(rowOf(matrix, 1))));
    const auto meant = convertedTwice(half);
    if (!meant) {
        return std::nullopt;
    }
    return notebook.note(
        {"radians-as-degrees", Severity::Warning,
         fmt::format("This matrix has a field of view of {}°, which is {}° in radians: the angle "
                     "looks converted twice.",
                     shortText(glm::radians(*meant), 3), shortText(*meant, 3)),
         "Pass degrees to the function that makes it.", line});
}

} // namespace frusta::code

#include "code/libraries/matrix/slips.h"

#include "base/numbers.h"
#include "scene/thin_volume.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

std::string_view suffixOfReal(const Notebook& notebook) {
    return notebook.language == Language::JavaScript || notebook.language == Language::Python ? "" : "f";
}

void addSlip(NumberedCall& read, Finding finding, Notebook& notebook) {
    finding.line = read.call.span.line;
    read.taint.add(notebook.fault(std::move(finding)));
}

void checkForDegrees(NumberedCall& read, bool isFovy, Notebook& notebook) {
    const Number angle = *read.values[0].as<Number>();
    const Span& span = read.values[0].span;
    const double meant = glm::degrees(angle.value);
    const bool round = meant > 19 && std::abs(std::remainder(meant, 5)) < 0.23;
    // A small turn is common, so only an exact multiple of 15° that came from pi gives one away.
    const bool suspect = isFovy ? angle.value > 0 && angle.value < 3.15 && (angle.radians || round)
                                : angle.radians && std::abs(meant) > 1 && std::abs(meant) < 361 &&
                                      std::abs(std::remainder(meant, 15)) < 0.01;
    if (suspect && isFovy && angle.radians && !read.knows(1)) {
        read.taint.add(notebook.note(
            {"radians-as-degrees", Severity::Note,
             fmt::format("{} takes degrees, but {} looks converted to radians. Its value is not known.",
                         read.call.name, notebook.textOf(span)),
             "If it is, leave the conversion out.", read.call.span.line}));
    }
    if (!suspect || !read.knows(1)) {
        return;
    }
    // Whoever knows today's GLM would not believe it otherwise.
    const char* reason = read.row.habits.isGlm ? " in this program's own GLM, which is older than 0.9.6" : "";
    addSlip(read,
            {.id = "radians-as-degrees",
             .severity = Severity::Warning,
             .message = fmt::format(
                 "{} takes degrees{}, but {} looks like radians: the angle is {}°, not {}°.", read.call.name,
                 reason, notebook.textOf(span), shortText(angle.value, 3), shortText(meant, 3)),
             .fix = fmt::format("Pass {}.", shortText(meant, 3)),
             .edits = {{span.begin, span.end, fmt::format("{:#.4g}{}", meant, suffixOfReal(notebook))}}},
            notebook);
}

/// A lens of a degree or so is rare, and one that is a round number of degrees converted twice is no
/// accident.
void checkForTwice(NumberedCall& read, double radians, Notebook& notebook) {
    const double meant = glm::degrees(glm::degrees(radians));
    if (meant < 19 || meant > 179 || std::abs(std::remainder(meant, 5)) > 0.02) {
        return;
    }
    const Span& span = read.values[0].span;
    const auto& [opening, closing] = read.row.habits.toRadians;
    addSlip(read,
            {.id = "radians-as-degrees",
             .severity = Severity::Warning,
             .message =
                 fmt::format("{} looks converted to radians twice: the angle is {}°, not {}°.",
                             notebook.textOf(span), shortText(glm::degrees(radians), 3), shortText(meant, 3)),
             .fix = "Convert it once.",
             .edits = {{span.begin, span.end,
                        fmt::format("{}{:#.4g}{}{}", opening, meant, suffixOfReal(notebook), closing)}}},
            notebook);
}

/// Returns the angle in radians that is to be used.
double checkForRadians(NumberedCall& read, bool isFovy, Notebook& notebook) {
    const Number angle = *read.values[0].as<Number>();
    const Span& span = read.values[0].span;
    const double size = std::abs(angle.value);
    // An angle that came from pi is trusted further, but no lens is more than a turn and a half wide.
    const bool suspect =
        isFovy ? size > (angle.radians ? 10 : 3.15) : !angle.radians && size >= 10 && std::fmod(size, 5) == 0;
    if (!read.knows(1)) {
        // Frusta's own guess must not be what spoils the picture.
        const double taken = suspect && isFovy && size < 180 ? glm::radians(angle.value) : angle.value;
        if (!angle.radians && span.end > span.begin && (isFovy || suspect || size == 0)) {
            read.taint.add(notebook.assumption(
                read.call.span.line,
                fmt::format("{} is not known, and {} needs it in radians; the angle is taken as {}°.",
                            notebook.textOf(span), read.call.name, shortText(glm::degrees(taken), 3)),
                "If it is in degrees, convert it."));
        }
        // The Camera class of learnopengl.com, which many programs include, has 45 there.
        if (const std::string name = notebook.textOf(span);
            isFovy && (name.ends_with(".Zoom") || name.ends_with("->Zoom"))) {
            read.taint.add(notebook.note(
                {"degrees-as-radians", Severity::Note,
                 fmt::format("If {} is that of LearnOpenGL's Camera, it is in degrees, but {} takes radians.",
                             name, read.call.name),
                 "If so, convert it to radians.", read.call.span.line}));
        }
        return taken;
    }
    if (suspect) {
        const double acts = std::remainder(glm::degrees(angle.value), 360);
        // Any turn still shows something, and so does a lens that happens to come out upright and usual.
        const Severity ofLens = acts > 20 && acts < 120 ? Severity::Warning : Severity::Error;
        const auto& [opening, closing] = read.row.habits.toRadians;
        const bool needsType = read.row.habits.isGlm && angle.integer;
        addSlip(
            read,
            {.id = "degrees-as-radians",
             .severity = isFovy ? ofLens : Severity::Note,
             .message = fmt::format("{} takes radians, but {} looks like degrees: it acts as {}°.",
                                    read.call.name, shortText(angle.value), shortText(acts, 3)),
             .fix = read.row.habits.isGlm ? "Convert it to radians, unless your GLM is older than 0.9.6."
                                          : "Convert it to radians.",
             .edits = {{span.begin, span.begin, std::string(needsType ? "glm::radians<float>(" : opening)},
                       {span.end, span.end, std::string(closing)}}},
            notebook);
    } else if (isFovy) {
        checkForTwice(read, angle.value, notebook);
    }
    return angle.value;
}

bool liesBehind(const NumberedCall& read) {
    return read.row.output == Output::Stack && read.row.action == Action::Frustum &&
           (read.numbers[4] <= 0 || read.numbers[5] <= 0);
}

std::vector<TextEdit> editsForRefused(const NumberedCall& read, const Projection& projection) {
    std::vector<TextEdit> edits;
    const auto set = [&](std::size_t i, double value) {
        edits.push_back({read.values[i].span.begin, read.values[i].span.end, shortText(value)});
    };
    const Volume volume = volumeOf(projection);
    const ProjectionFault fault = faultOf(projection);
    const std::size_t last = read.values.size() - 1;
    if (liesBehind(read)) {
        const double least = std::max(volume.zNear, 1.0);
        set(last - 1, volume.zNear > 0 ? volume.zNear : 1);
        set(last, volume.zFar > least ? volume.zFar : 100 * least);
    } else if (fault == ProjectionFault::NoWidth || fault == ProjectionFault::NoHeight) {
        const std::size_t high = fault == ProjectionFault::NoWidth ? 1 : 3;
        set(high, read.numbers[high] + std::max(std::abs(volume.size().x + volume.size().y), 1.0));
    } else if (fault == ProjectionFault::NoDepth) {
        set(last, 100 * std::max(std::abs(volume.zNear), 1.0));
    } else if (fault == ProjectionFault::ZeroAspect) {
        set(1, 1.333);
    } else {
        set(0, 45);
    }
    return edits;
}

} // namespace

double degreesOf(NumberedCall& read, bool isFovy, Notebook& notebook) {
    if (!read.row.radians) {
        checkForDegrees(read, isFovy, notebook);
        return read.numbers[0];
    }
    const double degrees = glm::degrees(checkForRadians(read, isFovy, notebook));
    return isFovy && std::abs(degrees) > 360 ? std::remainder(degrees, 360) : rounded(degrees, 100, 11);
}

bool noteSwapped(NumberedCall& read, Notebook& notebook) {
    const std::vector<double>& n = read.numbers;
    if (read.row.radians || !read.knows(0b11) || n[0] <= 0.2 || n[0] >= 4 || n[1] < 15 || n[1] >= 180) {
        return false;
    }
    addSlip(read,
            {.id = "swapped-arguments",
             .severity = Severity::Warning,
             .message = fmt::format("fovy is {} and aspect is {}, which look swapped.", shortText(n[0]),
                                    shortText(n[1])),
             .fix = "Give the angle first.",
             .edits = notebook.swapping(read.values[0].span, read.values[1].span)},
            notebook);
    return true;
}

std::optional<dmat4> wholeMatrix(NumberedCall& read, const Projection& projection,
                                 const Convention& convention, Notebook& notebook) {
    const Call& call = read.call;
    if (!read.row.habits.isGlm || !call.templateArgument.empty() ||
        !std::ranges::all_of(read.values, [](const Value& value) { return value.as<Number>()->integer; })) {
        return std::nullopt;
    }
    const dmat4 exact = projectionMatrix(projection, convention).value_or(dmat4(0));
    dmat4 cells = exact;
    for (int column = 0; column < 4; ++column) {
        cells[column] = glm::trunc(cells[column] * (1 + 1e-12)) + 0.0;
    }
    if (cells == exact) {
        return std::nullopt;
    }
    const bool known = read.assumed == 0;
    addSlip(read,
            {.id = "integer-arguments",
             .severity = known ? Severity::Error : Severity::Note,
             .message =
                 known ? fmt::format("All the arguments of {} are whole numbers, so GLM builds a matrix of "
                                     "int, in which {} becomes {}.",
                                     call.name, shortText(exact[0][0], 3), shortText(cells[0][0]))
                       : fmt::format("If all the arguments of {} are of type int, GLM builds a matrix of "
                                     "int, and its fractions are lost.",
                                     call.name),
             .fix = fmt::format("Write {}<float>, or give the numbers a decimal point.", call.name),
             .edits = {{call.callee.end, call.callee.end, "<float>"}}},
            notebook);
    return known ? std::optional(cells) : std::nullopt;
}

bool noteGuardedLookAt(NumberedCall& read, Notebook& notebook) {
    if (!read.row.habits.guardsLookAt || notebook.language != Language::JavaScript ||
        read.call.name != "lookAt" || !read.knows(0b111111)) {
        return false;
    }
    addSlip(read,
            {.id = "eye-at-center",
             .severity = Severity::Warning,
             .message = "eye and center are one point, so this lookAt gives the identity: a camera at the "
                        "origin that looks along -z.",
             .fix = "If that is not meant, move the eye away from the center."},
            notebook);
    return true;
}

void noteZeroAxis(NumberedCall& read, Notebook& notebook) {
    const std::vector<double>& n = read.numbers;
    if (read.row.habits.isGlm && read.call.name == "rotate" && read.knows(0b1110) &&
        dvec3(n[1], n[2], n[3]) == dvec3(0)) {
        addSlip(read,
                {.id = "not-a-number",
                 .severity = Severity::Warning,
                 .message =
                     "The axis of this rotate is (0, 0, 0), which makes the matrix NaN at any angle, so "
                     "nothing is drawn with it. It is left out here.",
                 .fix = "Give it an axis, such as (0, 1, 0)."},
                notebook);
    }
}

void noteNearAndFar(const NumberedCall& read, const Projection& projection, Notebook& notebook) {
    const auto* lens = std::get_if<Perspective>(&projection);
    if (lens != nullptr && lens->zNear <= 0 && read.row.action == Action::Perspective && read.knows(0b100)) {
        notebook.note({"near-not-positive", Severity::Error,
                       fmt::format("near is {}, but a perspective needs it in front of the eye.",
                                   shortText(lens->zNear)),
                       "Make near positive.", read.call.statement.line});
    }
    const Volume volume = volumeOf(projection);
    const std::size_t count = read.values.size();
    if (auto thin = isConverging(projection) && count >= 4 && read.knows(0b11U << (count - 2))
                        ? thinVolume(volume.zNear, volume.zFar)
                        : std::nullopt) {
        const Span& last = read.values.back().span;
        thin->line = read.call.statement.line;
        thin->edits = {
            {last.begin, last.end, fmt::format("{:#.4g}{}", 100 * volume.zNear, suffixOfReal(notebook))}};
        notebook.note(std::move(*thin));
    }
}

unsigned faultyNumbers(const NumberedCall& read, const Projection& projection) {
    if (liesBehind(read)) {
        return read.numbers[4] <= 0 ? 0b010000 : 0b100000;
    }
    switch (faultOf(projection)) {
    case ProjectionFault::None: break;
    case ProjectionFault::NoWidth: return 0b0011;
    case ProjectionFault::NoHeight: return 0b1100;
    case ProjectionFault::NoDepth: return 0b11U << (read.numbers.size() - 2);
    case ProjectionFault::ZeroAspect: return read.row.action == Action::PerspectiveFov ? 0b110 : 0b010;
    case ProjectionFault::FlatFovy: return 0b1;
    }
    return 0;
}

bool noteRefused(NumberedCall& read, const Projection& projection, Notebook& notebook) {
    const unsigned faulty = faultyNumbers(read, projection);
    if (read.row.output != Output::Stack || faulty == 0 || !read.knows(faulty) ||
        (faulty == 1 && read.numbers[0] != 0)) {
        return false;
    }
    constexpr std::array<std::string_view, 6> causes{"",
                                                     "left and right are equal",
                                                     "bottom and top are equal",
                                                     "near and far are equal",
                                                     "aspect is 0",
                                                     "fovy is 0"};
    const bool behind = liesBehind(read);
    const std::string_view ofVolume = faulty == 1 ? "fovy-out-of-range" : "empty-volume";
    const std::string cause = behind ? fmt::format("near is {} and far is {}", shortText(read.numbers[4]),
                                                   shortText(read.numbers[5]))
                                     : std::string(causes[static_cast<std::size_t>(faultOf(projection))]);
    addSlip(read,
            {.id = behind ? "near-not-positive" : ofVolume,
             .severity = Severity::Error,
             .message = fmt::format("{}, so {} {} and leaves the matrix as it was.", cause, read.call.name,
                                    read.row.action == Action::Perspective ? "silently does nothing"
                                                                           : "raises GL_INVALID_VALUE"),
             .fix = behind ? "Make near and far positive." : "Give the volume a size in every direction.",
             .edits = editsForRefused(read, projection)},
            notebook);
    return true;
}

} // namespace frusta::code

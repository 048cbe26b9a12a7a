#include "cli/report.h"

#include "base/numbers.h"
#include "base/overloaded.h"
#include "base/text.h"
#include "scene/parameters.h"

#include <fmt/format.h>

namespace frusta {
namespace {

constexpr int digits = 6;

std::string matrixText(std::string_view heading, const std::optional<dmat4>& matrix) {
    if (!matrix) {
        return fmt::format("  {}: does not exist\n", heading);
    }
    std::string text = fmt::format("  {}\n", heading);
    for (int row = 0; row < 4; ++row) {
        text += "    [";
        for (int column = 0; column < 4; ++column) {
            text += fmt::format(" {:>12}",
                                fixedText((*matrix)[column][row], digits, noiseOf(*matrix, row, column)));
        }
        text += " ]\n";
    }
    return text;
}

std::string stepsText(const std::vector<Step>& steps) {
    std::vector<std::string> parts;
    for (const Step& step : steps) {
        if (step.enabled) {
            const std::string vector = shortText(step.vector, digits);
            parts.push_back(
                step.kind == Step::Kind::Rotate
                    ? fmt::format("rotate({}, {}", shortText(step.angle, digits), vector.substr(1))
                    : fmt::format("{}{}", nameOf(step), vector));
        }
    }
    return fmt::format("{}", fmt::join(parts, " * "));
}

/// Such as "perspective(fovy 70, aspect 1, near 1, far 50)".
std::string callText(std::string_view name, const Parameters& arguments) {
    std::vector<std::string> parts;
    for (const Parameter& argument : arguments) {
        match(
            argument.slot,
            [&](double* number) {
                parts.push_back(fmt::format("{} {}", argument.key, shortText(*number, digits)));
            },
            [&](dvec3* vector) {
                parts.push_back(fmt::format("{} {}", argument.key, shortText(*vector, digits)));
            },
            [&](std::vector<Step>* steps) { parts.push_back(stepsText(*steps)); }, [](const auto&) {});
    }
    return parts.empty() ? std::string(name) : fmt::format("{}({})", name, fmt::join(parts, ", "));
}

std::string objectText(const Instance& instance) {
    Object object = instance.object;
    std::string text = fmt::format("object \"{}\": {}, {}\n", object.name,
                                   callText(shapeNames[object.shape.index()], argumentsOf(object.shape)),
                                   counted(instance.body.mesh->triangles.size(), "triangle"));
    if (!instance.bounds.empty()) {
        text += fmt::format("  bounds {} to {}\n", shortText(instance.bounds.low, digits),
                            shortText(instance.bounds.high, digits));
    }
    if (instance.worldFromObject != dmat4(1)) {
        text += matrixText("M = " + stepsText(object.transform), instance.worldFromObject);
    }
    return text;
}

std::string viewText(Shot shot, const Diagnosis& diagnosis) {
    View& view = shot.view;
    std::string text =
        fmt::format("view \"{}\": glViewport({}, {}, {}, {})\n", view.name, shot.viewport.origin.x,
                    shot.viewport.origin.y, shot.viewport.size.x, shot.viewport.size.y);
    if (shot.turntable != dmat4(1)) {
        text +=
            matrixText(fmt::format("T = turntable(tilt {}, angle {})", shortText(view.turntable.tilt, digits),
                                   shortText(view.turntable.angle, digits)),
                       shot.turntable);
    }
    text += matrixText("V = " + callText(cameraTypeNames[view.camera.index()], argumentsOf(view.camera)),
                       shot.eyeFromTurned);
    text += matrixText(fmt::format("P = {}{}", callText(nameOf(shot.used), argumentsOf(shot.used)),
                                   shot.used == view.projection ? "" : ", expanded to the viewport"),
                       shot.clipFromEye);
    text += matrixText(shot.turntable == dmat4(1) ? "P * V" : "P * V * T", shot.clipFromWorld());
    for (const Finding& finding : diagnosis.findings) {
        text += fmt::format("  {} [{}]: {} {}\n", nameOf(finding.severity), finding.id, finding.message,
                            finding.fix);
    }
    return text;
}

} // namespace

std::string textReport(const Survey& survey) {
    std::vector<std::string> blocks;
    for (const Instance& instance : survey.world->instances) {
        blocks.push_back(objectText(instance));
    }
    for (std::size_t i = 0; i < survey.shots.size(); ++i) {
        if (survey.arrangement.shows(i)) {
            blocks.push_back(viewText(survey.shots[i], survey.diagnoses[i]));
        }
    }
    return fmt::format("{}", fmt::join(blocks, "\n"));
}

} // namespace frusta

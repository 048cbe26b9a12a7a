#include "scene/call_text.h"

#include "base/numbers.h"
#include "base/overloaded.h"

#include <fmt/ranges.h>

namespace frusta {
namespace {

std::string callOf(std::string_view name, const Parameters& arguments, int digits) {
    std::vector<std::string> parts;
    for (const Parameter& argument : arguments) {
        const bool plain =
            std::holds_alternative<double*>(argument.slot) || std::holds_alternative<dvec3*>(argument.slot);
        if (plain && !argument.omitted) {
            parts.push_back(argumentText(argument, digits));
        }
    }
    return parts.empty() ? std::string(name) : fmt::format("{}({})", name, fmt::join(parts, ", "));
}

} // namespace

std::string argumentText(const Parameter& argument, int digits) {
    return match(
        argument.slot,
        [&](double* number) { return fmt::format("{} {}", argument.key, shortText(*number, digits)); },
        [&](dvec3* vector) { return fmt::format("{} {}", argument.key, shortText(*vector, digits)); },
        [&](std::vector<Step>* steps) { return stepsText(*steps, digits); },
        [&](const auto&) { return std::string(argument.key); });
}

std::string callText(Camera camera, int digits) {
    const auto* steps = std::get_if<CameraSteps>(&camera);
    return steps != nullptr ? stepsText(steps->steps, digits)
                            : callOf(cameraTypeNames[camera.index()], argumentsOf(camera), digits);
}

std::string callText(Projection projection, int digits) {
    return callOf(nameOf(projection), argumentsOf(projection), digits);
}

std::string callText(Shape shape, int digits) {
    return callOf(shapeNames[shape.index()], argumentsOf(shape), digits);
}

std::string stepsText(const std::vector<Step>& steps, int digits) {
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
    return parts.empty() ? "identity" : fmt::format("{}", fmt::join(parts, " * "));
}

std::string callText(const std::vector<Turntable>& turntables, int digits) {
    std::vector<std::string> parts;
    parts.reserve(turntables.size());
    for (const Turntable& any : turntables) {
        parts.push_back(fmt::format("turntable(tilt {}, angle {})", shortText(any.tilt, digits),
                                    shortText(any.angle, digits)));
    }
    return fmt::format("{}", fmt::join(parts, " * "));
}

} // namespace frusta

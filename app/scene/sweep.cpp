#include "scene/sweep.h"

#include "base/numbers.h"
#include "base/text.h"
#include "scene/settings.h"

#include <fmt/ranges.h>

#include <cmath>

namespace frusta {
namespace {

std::vector<double> numbersIn(std::string_view text) {
    const std::string plain = replaced(replaced(text, "[", ""), "]", "") + ",";
    std::vector<double> numbers;
    for (std::size_t start = 0; start < plain.size(); start = plain.find(',', start) + 1) {
        const std::string word = plain.substr(start, plain.find(',', start) - start);
        const auto number = parseNumber(word);
        if (!number || std::isinf(*number)) {
            throw Error("\"{}\" is not a finite number.", word);
        }
        numbers.push_back(*number);
    }
    return numbers;
}

} // namespace

Sweep sweepFrom(std::string_view text, const Scene& scene) {
    try {
        const std::size_t equals = text.rfind('=');
        const std::size_t colon = text.find(':', equals);
        if (colon == std::string_view::npos) {
            throw Error("write PATH=FROM:TO, as in perspective.turntable.angle=0:360.");
        }
        Sweep sweep{std::string(trimmed(text.substr(0, equals))),
                    numbersIn(text.substr(equals + 1, colon - equals - 1)),
                    numbersIn(text.substr(colon + 1))};
        Scene copy = scene;
        const Parameter parameter = parameterAt(copy, sweep.path);
        const Slot& slot = parameter.slot;
        const bool single = std::holds_alternative<double*>(slot) || std::holds_alternative<Derived>(slot);
        const std::size_t count =
            single
                ? 1
                : (std::holds_alternative<dvec3*>(slot) ? 3 : (std::holds_alternative<dvec4*>(slot) ? 4 : 0));
        if (count == 0) {
            throw Error("{} is not a number or a vector, so it cannot be swept.", parameter.key);
        }
        if (sweep.from.size() != count || sweep.to.size() != count) {
            throw Error("{} takes {} at each end, with points and no decimal commas.", parameter.key,
                        counted(count, "number"));
        }
        for (std::size_t i = 0; i < 2 * count; ++i) {
            if (const auto objection =
                    objectionTo((i < count ? sweep.from : sweep.to)[i % count], parameter)) {
                throw Error("{}", *objection);
            }
        }
        sweep.wholeTurns =
            parameter.unit == Unit::Degrees && std::fmod(sweep.to[0] - sweep.from[0], 360) == 0;
        return sweep;
    } catch (const Error& error) {
        throw Error("--animate {}: {}", text, error.what());
    }
}

Scene sweptTo(Scene scene, std::span<const Sweep> sweeps, double share) {
    std::vector<std::string> settings;
    for (const Sweep& sweep : sweeps) {
        std::vector<std::string> numbers;
        for (std::size_t i = 0; i < sweep.from.size(); ++i) {
            const double value = std::lerp(sweep.from[i], sweep.to[i], share);
            numbers.push_back(fmt::format("{:.17e}", share == 0 || share == 1
                                                         ? value
                                                         : rounded(value, sweep.to[i] - sweep.from[i], 12)));
        }
        settings.push_back(fmt::format("{}={}", sweep.path, fmt::join(numbers, ",")));
    }
    Progress progress;
    ModelSource models({}, progress);
    applySettings(scene, settings, models);
    return scene;
}

} // namespace frusta

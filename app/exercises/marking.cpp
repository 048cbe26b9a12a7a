#include "exercises/marking.h"

#include "base/expression.h"
#include "base/text.h"
#include "exercises/slips.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// A reply as numbers: those typed, with NaN for an empty cell, or the place of the choice.
struct Try {
    const Answer* answer;
    std::vector<double> numbers;

    [[nodiscard]] bool complete() const {
        return !numbers.empty() && std::ranges::none_of(numbers, [](double any) { return std::isnan(any); });
    }
    [[nodiscard]] bool is(Quantity quantity) const { return answer->quantity == quantity; }
    [[nodiscard]] dvec3 vector() const { return {numbers[0], numbers[1], numbers[2]}; }

    [[nodiscard]] bool cellFits(std::size_t cell, double value) const {
        const double off = numbers[cell] - value;
        const bool turns = is(Quantity::Yaw) || is(Quantity::Pitch) || is(Quantity::Roll);
        return std::abs(turns ? std::remainder(off, 360) : off) <= answer->tolerances[cell] * (1 + 1e-9);
    }

    [[nodiscard]] bool fits(std::span<const double> value) const {
        if (answer->isChosen()) {
            return complete() && std::ranges::count(value, numbers[0]) > 0;
        }
        bool all = value.size() == numbers.size();
        for (std::size_t cell = 0; all && cell < value.size(); ++cell) {
            all = cellFits(cell, value[cell]);
        }
        return all;
    }
};

Try tryOf(const Answer& answer, const Reply& reply) {
    Try read{&answer};
    if (reply.choice) {
        read.numbers = {static_cast<double>(*reply.choice)};
    }
    for (const std::string& cell : reply.cells) {
        try {
            read.numbers.push_back(trimmed(cell).empty() ? std::nan("") : evaluated(cell));
        } catch (const Error& error) {
            throw Error("{}: {} is not a number: {}.", answer.label,
                        cell.size() <= 40 ? '"' + asWords(cell) + '"' : "that", asWords(error.what()));
        }
    }
    return read;
}

/// Other Euler angles may turn the camera the same way, as any do at a pole that have the right sum.
bool turnsAlike(std::span<const Try> tries, const Situation& situation, double degrees) {
    Euler typed = situation.angles;
    for (const Try& any : tries) {
        for (const auto& [quantity, angle] :
             {std::pair(Quantity::Yaw, &typed.yaw), std::pair(Quantity::Pitch, &typed.pitch),
              std::pair(Quantity::Roll, &typed.roll)}) {
            *angle = any.is(quantity) ? any.numbers[0] : *angle;
        }
    }
    const dmat3 difference = dmat3(productOf(stepsOf(typed))) - dmat3(productOf(stepsOf(situation.angles)));
    return std::ranges::all_of(std::array{0, 1, 2},
                               [&](int i) { return glm::length(difference[i]) <= glm::radians(degrees); });
}

/// Any center on the line of sight gives the same V, and any up that gives the same u.
bool isRight(const Try& one, std::span<const Try> all, const Situation& situation) {
    if (!one.complete() || one.fits(one.answer->value)) {
        return one.complete();
    }
    const Frame frame = frameOf(situation.pose);
    const double slack =
        one.answer->isChosen() ? 0 : std::min(std::ranges::min(one.answer->tolerances), 0.01);
    if (one.is(Quantity::Center)) {
        return glm::distance(unitOr(situation.pose.eye - one.vector(), dvec3(0)), frame.n) < slack;
    }
    if (one.is(Quantity::Up)) {
        return glm::distance(unitOr(glm::cross(one.vector(), frame.n), dvec3(0)), frame.u) < slack;
    }
    return (one.is(Quantity::Yaw) || one.is(Quantity::Pitch) || one.is(Quantity::Roll)) &&
           turnsAlike(all, situation, one.answer->tolerances[0]);
}

/// Of those that give the wrong answer, the one that also gives most of the others. `wrong` is one of `all`.
std::string_view slipBehind(const Try& wrong, std::span<const Try> all, std::span<const Slip> slips,
                            const Situation& right) {
    std::pair<std::ptrdiff_t, std::string_view> best;
    for (const Slip& slip : slips) {
        const auto follows = [&slip](const Try& any) {
            return any.answer->quantity && any.fits(valueOf(*any.answer->quantity, slip.situation));
        };
        // A point's numbers are few, and may fit a wrong matrix by chance: not so if those before them are
        // right.
        const auto disproves = [&](const Try& earlier) {
            return earlier.fits(earlier.answer->value) && !follows(earlier);
        };
        if (wrong.answer->quantity && isOfPoint(*wrong.answer->quantity) &&
            slip.situation.shot != right.shot && std::any_of(all.data(), &wrong, disproves)) {
            continue;
        }
        if (const std::ptrdiff_t count = follows(wrong) ? std::ranges::count_if(all, follows) : 0;
            count > best.first) {
            best = {count, slip.name};
        }
    }
    return best.second;
}

/// The slips that any numbers can have.
std::string_view plainSlipBehind(const Try& wrong) {
    const Answer& answer = *wrong.answer;
    if (answer.isChosen()) {
        const auto converges = [](double place) {
            return choicesFor(Quantity::Kind)[static_cast<std::size_t>(place)].ends_with("point");
        };
        return wrong.is(Quantity::Kind) && converges(wrong.numbers[0]) != converges(answer.value[0])
                   ? "other-family"
                   : "";
    }
    const auto columns = static_cast<std::size_t>(answer.columns);
    std::vector<double> transposed = answer.value;
    std::vector<double> withItsSigns = answer.value;
    for (std::size_t i = 0; i < answer.value.size(); ++i) {
        transposed[i] = answer.value[answer.isMatrix() ? i % columns * columns + i / columns : i];
        withItsSigns[i] = std::copysign(answer.value[i], wrong.numbers[i]);
    }
    if (wrong.fits(transposed) || wrong.fits(withItsSigns)) {
        return wrong.fits(withItsSigns) ? "sign" : "transposed";
    }
    const bool isAxis = wrong.is(Quantity::U) || wrong.is(Quantity::V) || wrong.is(Quantity::N);
    const dvec3 unit = isAxis ? unitOr(wrong.vector(), dvec3(0)) : dvec3(0);
    return isAxis && Try{&answer, {unit.x, unit.y, unit.z}}.fits(answer.value) ? "not-unit" : "";
}

Marking::Part partOf(const Try& one, bool right) {
    Marking::Part part{right};
    const bool mayDiffer = one.is(Quantity::Center) || one.is(Quantity::Up);
    for (std::size_t cell = 0; cell < one.numbers.size(); ++cell) {
        const bool whole = one.answer->isChosen() || mayDiffer;
        part.wrongCells.push_back(!right && (whole ? one.complete()
                                                   : !std::isnan(one.numbers[cell]) &&
                                                         !one.cellFits(cell, one.answer->value[cell])));
    }
    return part;
}

} // namespace

std::vector<Reply> blankReplies(std::span<const Answer> answers) {
    std::vector<Reply> replies;
    for (const Answer& answer : answers) {
        replies.push_back({std::vector<std::string>(answer.isChosen() ? 0 : answer.value.size())});
    }
    return replies;
}

Marking markedWork(const Scene& scene, const Task& task, std::span<const Reply> replies,
                   const Wording& wording) {
    const Situation situation = situationOf(scene, task);
    const std::vector<Answer> answers = answersOf(task, situation, wording);
    std::vector<Try> tries;
    try {
        for (std::size_t i = 0; i < answers.size(); ++i) {
            tries.push_back(tryOf(answers[i], replies[i]));
        }
    } catch (const Error& error) {
        return {.message = error.what()};
    }
    const std::vector<Slip> slips = slipsIn(situation);
    Marking marking{.solved = true};
    bool anyWrong = false;
    bool anyGiven = false;
    for (const Try& one : tries) {
        const Marking::Part& part = marking.parts.emplace_back(partOf(one, isRight(one, tries, situation)));
        marking.solved = marking.solved && part.right;
        anyWrong = anyWrong || std::ranges::count(part.wrongCells, true) > 0;
        anyGiven = anyGiven || std::ranges::any_of(one.numbers, [](double any) { return !std::isnan(any); });
        if (!part.right && one.complete() && marking.cause.empty()) {
            const std::string_view slip = slipBehind(one, tries, slips, situation);
            marking.cause = slip.empty() ? plainSlipBehind(one) : slip;
            marking.message = marking.cause.empty() ? ""
                                                    : fmt::format("{}: {}", one.answer->label,
                                                                  wording("slip." + marking.cause));
        }
    }
    if (marking.cause.empty() && anyWrong) {
        marking.message = wording("marking.wrong") + (task.hint.empty() ? "" : "\n" + task.hint);
    } else if (marking.cause.empty()) {
        marking.message =
            wording(marking.solved ? "marking.right" : (anyGiven ? "marking.unfinished" : "marking.empty"));
    }
    return marking;
}

} // namespace frusta

#include "exercises/answers.h"

#include "exercises/by_hand.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// It forgives working to three decimals all the way, but never lets a small number pass for 0, or 0 for one
/// of the others in `all`.
double usualTolerance(const std::optional<Quantity>& quantity, double value, std::span<const double> all) {
    using enum Quantity;
    if (quantity == PointPixel) {
        return 1;
    }
    const bool isAngle = quantity == Fovy || quantity == Yaw || quantity == Pitch || quantity == Roll;
    double small = value != 0 ? std::abs(value) : infinity;
    for (const double other : all) {
        small = value == 0 && other != 0 ? std::min(small, std::abs(other)) : small;
    }
    return isAngle ? 0.2 : std::min(0.01 * std::max(1.0, std::abs(value)), small / 4);
}

Answer typedAnswer(Answer answer, const Task& task) {
    const auto count = static_cast<int>(answer.value.size());
    answer.columns = count > 4 ? static_cast<int>(std::lround(std::sqrt(count))) : count;
    for (double& number : answer.value) {
        number = settled(number);
    }
    for (const double number : answer.value) {
        answer.tolerances.push_back(
            task.tolerance.value_or(usualTolerance(answer.quantity, number, answer.value)));
    }
    return answer;
}

Error lackOf(Quantity quantity, const Situation& situation) {
    if (isOfPoint(quantity) && !situation.point) {
        return Error("it asks for {}, and the scene has no traced point.", nameOf(quantity));
    }
    return Error("it asks for {}, which the view \"{}\" does not have.", nameOf(quantity),
                 situation.shot.view.name);
}

Answer answerFor(Quantity quantity, const Task& task, const Situation& situation, const Wording& wording) {
    const std::string name(nameOf(quantity));
    Answer answer{name, wording("label." + name), quantity, valueOf(quantity, situation)};
    if (answer.value.empty()) {
        throw lackOf(quantity, situation);
    }
    for (const std::string_view choice : choicesFor(quantity)) {
        answer.choices.push_back(wording(fmt::format("choice.{}", choice)));
    }
    return answer.isChosen() ? answer : typedAnswer(answer, task);
}

} // namespace

std::string Answer::text() const {
    if (!isChosen()) {
        return withDecimals(value, columns);
    }
    std::vector<std::string> right(value.size());
    std::ranges::transform(value, right.begin(),
                           [this](double place) { return choices[static_cast<std::size_t>(place)]; });
    return fmt::format("{}", fmt::join(right, ", "));
}

std::vector<Answer> answersOf(const Task& task, const Situation& situation, const Wording& wording) {
    std::vector<Answer> answers(task.ask.size());
    std::ranges::transform(task.ask, answers.begin(),
                           [&](Quantity quantity) { return answerFor(quantity, task, situation, wording); });
    if (!task.value.empty()) {
        answers.push_back(
            typedAnswer({.name = "value", .label = wording("label.value"), .value = task.value}, task));
    }
    if (!task.choices.empty() || !task.right.empty()) {
        const auto right = std::ranges::find(task.choices, task.right);
        if (right == task.choices.end()) {
            throw Error("right must be one of its choices.");
        }
        answers.push_back({.name = "choice",
                           .label = wording("label.choice"),
                           .value = {static_cast<double>(right - task.choices.begin())},
                           .choices = task.choices});
    }
    if (answers.empty()) {
        throw Error("it asks for nothing. Give it ask, value or choices.");
    }
    return answers;
}

} // namespace frusta

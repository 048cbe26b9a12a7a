#pragma once

#include "exercises/situation.h"
#include "exercises/wording.h"

namespace frusta {

/// One thing that a task asks to be worked out.
struct Answer {
    std::string name;
    std::string label;
    std::optional<Quantity> quantity; ///< Nothing for the author's own.
    /// Its numbers, row by row, or the places of the choices that are right.
    std::vector<double> value;
    int columns = 1;
    std::vector<double> tolerances;   ///< For each number.
    std::vector<std::string> choices; ///< As they are shown; none where numbers are typed.

    [[nodiscard]] bool isChosen() const { return !choices.empty(); }
    [[nodiscard]] bool isMatrix() const { return !isChosen() && std::ssize(value) > columns; }
    /// As a key gives it, with its formulas between dollar signs.
    [[nodiscard]] std::string text() const;
    /// The same after its label, where that says anything.
    [[nodiscard]] std::string line() const { return quantity ? label + ":  " + text() : text(); }
};

/// Throws an Error, whose message can follow a colon, if the task asks for nothing or for what does not
/// exist.
[[nodiscard]] std::vector<Answer> answersOf(const Task& task, const Situation& situation,
                                            const Wording& wording);

} // namespace frusta

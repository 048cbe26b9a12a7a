#pragma once

#include "exercises/situation.h"
#include "exercises/wording.h"

// A task in words: what is given, and the steps to its answers.

namespace frusta {

/// The numbers on the way to every quantity, by the names that the wording has for them.
[[nodiscard]] Fillers fillersOf(const Situation& situation);

/// A line for each of its `given`. Throws an Error if one does not exist.
[[nodiscard]] std::string givenText(const Task& task, const Situation& situation, const Wording& wording);

/// Frusta's own steps to those quantities, as far as it has steps for that camera and projection.
[[nodiscard]] std::string workingFor(std::span<const Quantity> asked, const Situation& situation,
                                     const Wording& wording);

/// The author's solution, or else Frusta's. It does not repeat the answers that are to be typed.
[[nodiscard]] std::string solutionOf(const Scene& scene, const Task& task, const Wording& wording);

} // namespace frusta

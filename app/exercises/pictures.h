#pragma once

#include "exercises/marking.h"
#include "scene/finding.h"

#include <functional>

// The tasks that are judged by what a camera shows.

namespace frusta {

/// Paints a view's objects alone, on nothing, and returns the pixels.
using PictureTaker = std::function<std::vector<Color>(const Scene& scene, std::size_t view, ivec2 size)>;

/// Pictures are compared and not cameras, so any camera that gives the target's is right.
[[nodiscard]] Marking markedMatch(const Scene& scene, const Task& task, const PictureTaker& take,
                                  const Wording& wording);

/// The findings that keep a view from counting as mended, the gravest first.
[[nodiscard]] std::vector<Finding> faultsToMend(const Task& task, const Situation& situation);
/// `start` is the view as it was set, whose up says which way up the picture is meant.
[[nodiscard]] Marking markedMending(const Scene& scene, const Task& task, const View& start,
                                    const Wording& wording);

} // namespace frusta

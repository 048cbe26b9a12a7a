#pragma once

#include "code/evaluate/notebook.h"
#include "code/sighting.h"
#include "code/syntax/macros.h"

namespace frusta::code {

/// What a program draws in its first picture, and then in the later ones that use its other camera calls.
/// Each camera call before `mainEnd` that is in none of them gets a note.
[[nodiscard]] std::vector<Sighting> picturesOf(const Preprocessed& expanded, std::size_t mainEnd,
                                               Notebook& notebook);

/// The frame that follows the first when nothing is touched.
[[nodiscard]] std::vector<Sighting> nextFrameOf(const Preprocessed& expanded, Notebook& notebook);

} // namespace frusta::code

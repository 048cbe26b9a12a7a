#pragma once

#include "scene/source.h"

namespace frusta::code {

/// A printed matrix through which nothing can be seen.
struct Breakage {
    Finding finding;
    std::optional<LookAt> lookAt; ///< A call that breaks in just this way.
};

/// For one with NaN or infinity, or with the zeros that a bad call leaves; nothing for any other.
[[nodiscard]] std::optional<Breakage> breakageOf(const dmat4& matrix);

} // namespace frusta::code

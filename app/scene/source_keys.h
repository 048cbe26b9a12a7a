#pragma once

#include "scene/parameters.h"

namespace frusta {

/// A program may bring no more files than this, and no more bytes in them.
inline constexpr std::size_t mostCarriedFiles = 64;
inline constexpr std::size_t mostCarriedBytes = std::size_t{1} << 20;

/// The keys of the `source` table. Asking for them brings the source into being.
[[nodiscard]] Parameters sourceParameters(std::optional<Source>& source);

} // namespace frusta

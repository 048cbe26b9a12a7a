#pragma once

#include "platform/system/web/script.h"

namespace frusta::web {

/// For files that were dropped or chosen, by their relative paths and their size in all: the `folder` to put
/// them in and the one to `open`, or the `refusal` of them.
[[nodiscard]] Json placeFor(const std::vector<std::string>& names, std::uintmax_t bytes);

} // namespace frusta::web

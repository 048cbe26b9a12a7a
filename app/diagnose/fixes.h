#pragma once

#include "diagnose/survey.h"

namespace frusta {

/// The view with the finding called `id` cleared, by the smallest change that does it: a nudge to the
/// arguments that are to blame, or failing that, framing the scene anew.
[[nodiscard]] std::optional<View> mended(std::string_view id, const World& world, const Shot& shot);

} // namespace frusta

#pragma once

#include "diagnose/survey.h"

namespace frusta {

/// The changes of the view that clear the finding called `id`: a nudge to the arguments that are to blame,
/// and framing the scene anew. The best is first: one that leaves a picture, and then the smaller.
[[nodiscard]] std::vector<View> mendings(std::string_view id, const World& world, const Shot& shot);

} // namespace frusta

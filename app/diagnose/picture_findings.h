#pragma once

#include "diagnose/coverage.h"

namespace frusta {

/// What spoils a picture that does show something. Each is judged against the scene's own size, so it holds
/// at any scale.
[[nodiscard]] std::vector<Finding> pictureFindings(const World& world, const Shot& shot,
                                                   const Coverage& coverage);

/// The solid object that holds both the eye and the middle of the near plane, if one does.
[[nodiscard]] std::optional<Finding> eyeInsideObject(const World& world, const Shot& shot);

} // namespace frusta

#pragma once

#include "scene/parameters.h"

// Calls as a person reads them, such as "perspective(fovy 70, aspect 1, near 1, far 50)".

namespace frusta {

/// Such as "eye (0, 0, 5)".
[[nodiscard]] std::string argumentText(const Parameter& argument, int digits);

[[nodiscard]] std::string callText(Camera camera, int digits);
[[nodiscard]] std::string callText(Projection projection, int digits);
[[nodiscard]] std::string callText(Shape shape, int digits);

/// Such as "translate(1, 0, 0) * rotate(90, 0, 1, 0)", without the steps that are switched off.
[[nodiscard]] std::string stepsText(const std::vector<Step>& steps, int digits);

[[nodiscard]] std::string callText(const std::vector<Turntable>& turntables, int digits);

} // namespace frusta

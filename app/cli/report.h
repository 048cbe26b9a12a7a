#pragma once

#include "diagnose/survey.h"
#include "scene/trace.h"

// What `inspect` prints, for the views that the survey's arrangement shows.
namespace frusta {

[[nodiscard]] std::string textReport(const Survey& survey, const std::optional<TracedPoint>& point);
[[nodiscard]] std::string jsonReport(const Survey& survey, const std::optional<TracedPoint>& point);

} // namespace frusta

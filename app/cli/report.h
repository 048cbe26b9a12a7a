#pragma once

#include "diagnose/survey.h"

// What `inspect` prints, for the views that the survey's arrangement shows.
namespace frusta {

[[nodiscard]] std::string textReport(const Survey& survey);
[[nodiscard]] std::string jsonReport(const Survey& survey);

} // namespace frusta

#pragma once

#include "diagnose/survey.h"

namespace frusta {

/// The diagnosis of a view with its verdict, and with the faults of the code that it was read from, if
/// `reading` is not null. No error or warning in it rests on an assumption.
[[nodiscard]] Diagnosis judged(const WorldPtr& world, const Shot& shot, const Reading* reading);

/// Whether it is one of the ways in which a whole scene is lost.
[[nodiscard]] bool losesPicture(const Finding& finding);

} // namespace frusta

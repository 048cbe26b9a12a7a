#pragma once

#include "exercises/situation.h"

namespace frusta {

/// A mistake that students make, with all that follows from it.
struct Slip {
    std::string_view name; ///< Its hint is slip.NAME in the wording.
    Situation situation;
};

/// Those that can be made in `situation`, the likelier first. One name may come in several forms.
[[nodiscard]] std::vector<Slip> slipsIn(const Situation& situation);

} // namespace frusta

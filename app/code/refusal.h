#pragma once

#include "base/error.h"

namespace frusta::code {

/// Text that cannot be read at all.
struct Refusal : Error {
    Refusal(int lineNumber, std::string_view message) : Error("{}", message), line(lineNumber) {}

    int line; ///< 0 where no one line is to blame.
};

} // namespace frusta::code

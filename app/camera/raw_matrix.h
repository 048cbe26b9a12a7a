#pragma once

#include "base/geometry.h"

namespace frusta {

/// A matrix typed cell by cell.
struct RawMatrix {
    dmat4 matrix{1};

    bool operator==(const RawMatrix&) const = default;
};

} // namespace frusta

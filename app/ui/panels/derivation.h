#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// The selected view's V, built as lookAt builds it: n, u, v, and then R times T.
void lookAtDerivation(Context& ui);

} // namespace frusta::ui

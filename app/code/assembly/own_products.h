#pragma once

#include "code/assembly/passes.h"

namespace frusta::code {

/// Where a program's own arithmetic has multiplied a perspective by more, that one matrix becomes a P and a
/// V. Only then do near, far and distances mean anything.
void splitOwnProduct(Pass& pass, Notebook& notebook);

} // namespace frusta::code

#pragma once

#include "code/syntax/macros.h"
#include "code/text/dossier.h"

namespace frusta::code {

/// The tokens of a program that is not in C: each script, module and class before the text that needs it.
/// All share one scope, so a module's names are changed where they would clash, and imports are resolved.
[[nodiscard]] Preprocessed joinedModules(const Dossier& dossier);

} // namespace frusta::code

#pragma once

#include "base/files.h"
#include "base/progress.h"
#include "mesh/mesh.h"

namespace frusta {

/// Whether a model format has this ending, given in lower case with its dot.
[[nodiscard]] bool isModelEnding(const std::string& ending);

/// Everything in the file as one mesh, with node transforms applied and plain colours kept.
/// Throws an Error that names the file and the cause, or Cancelled.
[[nodiscard]] MeshPtr loadModel(const Path& path, Progress& progress);

} // namespace frusta

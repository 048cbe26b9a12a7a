#pragma once

#include "base/progress.h"
#include "mesh/shapes.h"

#include <map>

namespace frusta {

/// Loads the models that one scene names, each file once.
class ModelSource {
public:
    /// Relative paths start at `folder`.
    ModelSource(Path folder, Progress& progress) : folder_(std::move(folder)), progress_(progress) {}

    [[nodiscard]] Model load(const Path& path);

private:
    Path folder_;
    Progress& progress_;
    std::map<Path, MeshPtr> loaded_;
};

} // namespace frusta

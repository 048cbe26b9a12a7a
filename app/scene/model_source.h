#pragma once

#include "base/progress.h"
#include "mesh/shapes.h"

#include <map>

namespace frusta {

/// Loads the models that one scene names, each file once.
class ModelSource {
public:
    /// Relative paths start at `folder`.
    /// A `forgiving` one warns of a model that cannot be read, and gives it an empty mesh.
    ModelSource(Path folder, Progress& progress, bool forgiving = false)
        : folder_(std::move(folder)), progress_(progress), forgiving_(forgiving) {}

    [[nodiscard]] Model load(const Path& path);

private:
    Path folder_;
    Progress& progress_;
    bool forgiving_;
    std::map<Path, MeshPtr> loaded_;
};

} // namespace frusta

#include "scene/model_source.h"

#include "base/limits.h"
#include "mesh/model_file.h"

namespace frusta {

Model ModelSource::load(const Path& path) {
    const Path named = folder_ / path;
    checkReadable(named, limits::modelBytes);
    // Only the folder is resolved: a link to the file may have an ending that its target lacks.
    const Path absolute =
        std::filesystem::canonical(std::filesystem::absolute(named).parent_path()) / named.filename();
    MeshPtr& mesh = loaded_[absolute];
    if (!mesh) {
        mesh = loadModel(named, progress_);
    }
    return {absolute, mesh};
}

} // namespace frusta

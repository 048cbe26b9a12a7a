#pragma once

#include "code/libraries/library.h"
#include "code/libraries/three.h"
#include "code/libraries/three_objects.h"

namespace frusta::code {

/// The libraries that keep a camera and draw by themselves.
class SceneLibraries : public Library {
public:
    /// `record` takes what is drawn. A sighting without a viewport is given OpenGL's.
    SceneLibraries(Notebook& notebook, std::function<void(std::vector<Sighting>)> record)
        : notebook_(notebook), record_(std::move(record)), three_(notebook), meshes_(notebook) {}

    /// Whether a call of that name may set a camera or draw.
    [[nodiscard]] static bool knows(std::string_view qualifier, std::string_view name, Language language);
    std::optional<Value> call(const Call& call) override;
    void assigned(const std::string& name, const Value& value);
    /// Records the cameras that were never drawn with.
    void finish();

    [[nodiscard]] bool sawCamera() const { return sawCamera_; }

private:
    void recordSeenBy(const Sighting& camera, bool rendered);

    Notebook& notebook_;
    std::function<void(std::vector<Sighting>)> record_;
    ThreeCameras three_;
    ThreeObjects meshes_;
    bool sawCamera_ = false;
};

} // namespace frusta::code

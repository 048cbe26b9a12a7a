#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/library.h"
#include "code/sighting.h"

#include <memory>

namespace frusta::code {

/// The libraries that keep a camera and draw by themselves.
class SceneLibraries : public Library {
public:
    /// `record` takes what is drawn. A sighting without a viewport is given OpenGL's.
    SceneLibraries(Notebook& notebook, std::function<void(std::vector<Sighting>)> record);
    SceneLibraries(const SceneLibraries&) = delete;
    SceneLibraries& operator=(const SceneLibraries&) = delete;
    ~SceneLibraries() override;

    /// Whether a call of that name may set a camera or draw.
    [[nodiscard]] static bool knows(std::string_view qualifier, std::string_view name, Language language);
    std::optional<Value> call(const Call& call) override;
    std::optional<Value> constant(std::string_view name) override;
    std::optional<Value> declared(const Declaration& declaration) override;
    void assigned(const std::string& name, const Value& value);
    /// Records all that was drawn, or failing that the cameras that stand ready.
    void finish();

    [[nodiscard]] bool sawCamera() const;
    void beginFrame();

private:
    struct Parts;

    std::function<void(std::vector<Sighting>)> record_;
    std::unique_ptr<Parts> parts_;
};

} // namespace frusta::code

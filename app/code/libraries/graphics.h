#pragma once

#include "code/libraries/matrix_libraries.h"
#include "code/libraries/opengl/machine.h"
#include "code/libraries/scene_libraries.h"

namespace frusta::code {

/// Stands in for the graphics libraries: it takes their calls, and records what would be drawn with what.
class Graphics : public Library {
public:
    /// `macros` are those that the text defines; some of them change what GLM computes.
    Graphics(Notebook& notebook, const std::set<std::string_view>& macros);

    /// Whether a call of that name has to do with cameras or with drawing.
    [[nodiscard]] static bool knows(std::string_view qualifier, std::string_view name, Language language);
    std::optional<Value> call(const Call& call) override;
    std::optional<Value> constant(std::string_view name) override;
    std::optional<Value> declared(const Declaration& declaration) override;

    /// The window that calls go to. A callback runs with the one that it was registered under.
    [[nodiscard]] std::size_t window() const { return machine_.windows().index(); }
    void selectWindow(std::size_t window) { machine_.windows().select(window); }

    /// Any other call of a function that the text does not define. It may draw, or name a shader.
    void pass(const Call& call);

    void assigned(const std::string& name, const Value& value);
    void expectRepeats() {
        machine_.windows().current().stacks.expectRepeats();
        scenes_.beginFrame();
    }
    [[nodiscard]] bool sawCamera() const {
        return machine_.loadedMatrix() || matrices_.sawCamera() || scenes_.sawCamera();
    }
    [[nodiscard]] bool glmStartsAsIdentity() const { return matrices_.glmStartsAsIdentity(); }

    void forgetPicture() { sightings_.forget(); }
    [[nodiscard]] std::vector<Sighting> finish();

private:
    Notebook& notebook_;
    MatrixVariables variables_;
    opengl::Sightings sightings_;
    opengl::Machine machine_;
    MatrixLibraries matrices_;
    SceneLibraries scenes_;
};

} // namespace frusta::code

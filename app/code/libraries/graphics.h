#pragma once

#include "code/libraries/matrix_libraries.h"
#include "code/libraries/scene_libraries.h"
#include "code/libraries/stacks.h"
#include "code/libraries/variables.h"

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
    [[nodiscard]] std::size_t window() const { return window_; }
    void selectWindow(std::size_t window) { window_ = window; }

    /// Any other call of a function that the text does not define. It may upload a matrix, or draw.
    void pass(const Call& call);

    void assigned(const std::string& name, const Value& value);
    void expectRepeats() { stacks_.expectRepeats(); }
    [[nodiscard]] bool sawCamera() const {
        return sawCamera_ || matrices_.sawCamera() || scenes_.sawCamera();
    }
    [[nodiscard]] bool glmStartsAsIdentity() const { return matrices_.glmStartsAsIdentity(); }

    [[nodiscard]] std::vector<Sighting> finish();

private:
    void stateCall(const CallRow& row, const Call& call);
    void setViewport(const Call& call);
    void draw(const std::optional<Object>& object);
    void record(std::vector<Sighting> sightings, bool drawn);
    /// Records the cameras that stand ready, for code that leaves the drawing out.
    void recordReady(bool lastChance);
    [[nodiscard]] std::vector<double> numbersOf(const Call& call, Taint& taint);

    Notebook& notebook_;
    Stacks stacks_;
    MatrixVariables variables_;
    MatrixLibraries matrices_;
    SceneLibraries scenes_;
    std::size_t window_ = 0;
    bool sawCamera_ = false;
    std::optional<Viewport> viewport_;
    Taint viewportTaint_;
    std::optional<Color> color_;
    std::vector<Sighting> sightings_;
    std::map<std::string, std::vector<Sighting>> lists_;
    std::optional<std::pair<std::string, Stacks>> openList_;
};

} // namespace frusta::code

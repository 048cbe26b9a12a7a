#pragma once

#include "code/libraries/stacks.h"
#include "code/libraries/three.h"
#include "code/libraries/three_objects.h"
#include "code/libraries/variables.h"

namespace frusta::code {

/// Stands in for the graphics libraries: it takes their calls, and records what would be drawn with what.
class Graphics {
public:
    /// `macros` are those that the text defines; some of them change what GLM computes.
    Graphics(Notebook& notebook, const std::set<std::string_view>& macros);

    /// Nothing if the call is in no row of the table.
    std::optional<Value> call(const Call& call);
    /// Any other call of a function that the text does not define. It may upload a matrix, or draw.
    void pass(const Call& call);

    void assigned(const std::string& name, const Value& value);
    void expectRepeats() { stacks_.expectRepeats(); }
    [[nodiscard]] bool sawCamera() const { return sawCamera_; }
    [[nodiscard]] bool glmStartsAsIdentity() const { return glmStartsAsIdentity_; }

    [[nodiscard]] std::vector<Sighting> finish();

private:
    // matrix_calls.cpp
    Value matrixCall(const CallRow& listed, const Call& call);
    [[nodiscard]] Matrix input(const Value& value, const CallRow& row, const Call& call);
    [[nodiscard]] std::optional<Matrix> computed(const CallRow& row, const Call& call,
                                                 std::vector<Value> arguments,
                                                 const std::optional<Value>& output);
    std::optional<Value> matrixMethod(const Call& call);

    // graphics.cpp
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
    ThreeCameras three_;
    ThreeObjects meshes_;
    GlmOptions configured_;
    bool glmStartsAsIdentity_;
    bool sawCamera_ = false;
    std::optional<Viewport> viewport_;
    Taint viewportTaint_;
    std::optional<Color> color_;
    std::vector<Sighting> sightings_;
    std::map<std::string, std::vector<Sighting>> lists_;
    std::optional<std::pair<std::string, Stacks>> openList_;
};

} // namespace frusta::code

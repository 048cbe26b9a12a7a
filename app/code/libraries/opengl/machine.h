#pragma once

#include "code/libraries/opengl/nio_buffers.h"
#include "code/libraries/opengl/programs.h"
#include "code/libraries/opengl/sightings.h"
#include "code/libraries/opengl/windows.h"

namespace frusta::code::opengl {

/// OpenGL's state, which turns each draw into a sighting.
class Machine {
public:
    Machine(Notebook& notebook, MatrixVariables& variables, Sightings& sightings)
        : notebook_(notebook), variables_(variables), sightings_(sightings), windows_(notebook),
          programs_(notebook, variables) {}

    /// Whether a call of that name may draw, or change where things are drawn.
    [[nodiscard]] static bool knows(std::string_view qualifier, std::string_view name);
    [[nodiscard]] std::optional<Value> constant(std::string_view name) const;
    std::optional<Value> call(const Call& call);
    /// A call that nobody knows. It may draw, or change the matrices.
    void pass(const Call& call);
    void assigned(const Value& value) { programs_.assigned(value); }
    void multiply(Matrix matrix, const Call& call);

    [[nodiscard]] Windows& windows() { return windows_; }
    [[nodiscard]] const Windows& windows() const { return windows_; }
    [[nodiscard]] bool loadedMatrix() const { return loadedMatrix_; }
    /// Whether the text is OpenGL at all, and does not just have a function called "draw".
    [[nodiscard]] bool used() const { return used_; }

    /// Records the cameras that stand ready, for code that leaves the drawing out.
    void recordReady(bool lastChance);
    void finish() { programs_.finish(); }

private:
    using Deed = std::function<void()>;

    struct OpenList {
        std::string key;
        bool alsoNow = false;
        std::vector<Deed> deeds;
        std::optional<Color> color;
    };

    // machine.cpp
    bool refusedInBatch(const Call& call);
    bool stackCall(const Command& command);
    bool targetCall(const Command& command);
    void setViewport(const Command& command);
    std::optional<Value> query(const Command& command);
    std::optional<Value> helperCall(const Command& command);
    void doubtStack(const Call& call, bool projectionToo);

    // drawing.cpp
    /// Now, or when the open display list is called.
    void perform(Deed deed);
    bool vertexCall(const Command& command);
    std::optional<Value> listCall(const Command& command);
    bool drawCall(const Command& command);
    void callList(const std::string& key, int line);
    void drawArrays(const Command& command);
    void draw(const Geometry& geometry);
    [[nodiscard]] std::vector<Pipeline> pipelines(int line);
    void record(Pipeline pipeline, Geometry geometry, bool drawn);
    [[nodiscard]] Stacks& stacks() { return windows_.current().stacks; }
    [[nodiscard]] std::optional<Color>& color() {
        return list_ ? list_->color : windows_.current().now.color;
    }

    Notebook& notebook_;
    MatrixVariables& variables_;
    Sightings& sightings_;
    Windows windows_;
    Programs programs_;
    VertexArrays arrays_;
    NioBuffers nio_;
    std::optional<Batch> batch_;
    std::optional<OpenList> list_;
    std::map<std::pair<std::size_t, std::string>, std::vector<Deed>> lists_; ///< By window and name.
    std::set<std::string> wireQuadrics_;
    std::size_t nextList_ = 5000;
    int listDepth_ = 0;
    bool used_ = false;
    bool loadedMatrix_ = false;
    bool placedRaster_ = false;
    bool setUpElsewhere_ = false; ///< A function that is not in the text may have set the projection.
};

} // namespace frusta::code::opengl

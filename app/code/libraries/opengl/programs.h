#pragma once

#include "code/libraries/opengl/shader.h"
#include "code/libraries/opengl/uploads.h"
#include "code/libraries/stacks.h"
#include "code/libraries/variables.h"

namespace frusta::code::opengl {

/// A camera, with what its shader says about the vertices.
struct Pipeline {
    Sighting sighting;
    Attribute position;
    Attribute color;
    dmat4 first{1};             ///< What is done to a position before the factors.
    bool placesVertices = true; ///< False if where they end up is not known.
};

/// Shader programs, and the uniforms of each.
class Programs {
public:
    Programs(Notebook& notebook, MatrixVariables& variables) : notebook_(notebook), variables_(variables) {}

    /// OpenGL's own calls.
    std::optional<Value> call(const Command& command);
    /// Those of classes and helpers that are not in the text, such as Shader::setMat4 or twgl.setUniforms.
    std::optional<Value> helperCall(const Command& command);
    /// Looks for a shader, or for the name of one, in what is given to a function that is not followed.
    void passed(const Call& call);
    void assigned(const Value& value);

    /// Whether draws go through a shader of which anything is known.
    [[nodiscard]] bool inUse(bool stacksUsed);
    /// Whether a matrix has been sent since the last sighting.
    [[nodiscard]] bool hasFresh() const { return fresh_; }
    [[nodiscard]] Pipeline sight(Stacks& stacks, int line);
    /// Reports the uniforms that were drawn with but never set.
    void finish();

private:
    /// Also for a shader object, which holds only its source.
    struct Program {
        const Shader* shader = nullptr;
        bool reshapes = false; ///< It has a geometry or tessellation shader.
        bool own = false;      ///< It comes from glCreateProgram, so all that is done to it is in the text.
        bool linked = false;
        std::vector<Upload> uploads;                          ///< The newest is last.
        std::map<std::string, Finding, std::less<>> refusals; ///< Of uploads, by the uniform's name.
        std::map<std::string, Value, std::less<>> values;
    };

    struct Location {
        std::string program;
        std::string name;
        std::optional<Finding> fault; ///< Why OpenGL gives -1 for it.
    };

    // programs.cpp
    [[nodiscard]] const Shader* shaderOf(const Text& text);
    void mention(const Value& value, int depth = 0);
    void takeMentioned(Program& program);
    Value newProgram(const Command& command);
    Value locate(const std::string& program, const std::string& name);
    [[nodiscard]] Upload addressed(const Value& location);
    void upload(Program& program, Upload upload, const Value& data, const Call& call);
    void uniform(const Command& command);
    void setUniforms(const Command& command);
    std::optional<Value> setter(const Command& command);

    // program_refusals.cpp
    std::optional<Value> locateAmiss(const Command& command);
    [[nodiscard]] bool isIdle(const Location& location);
    bool refuses(const Command& command, const Location& location);
    void noteRefusals(Taint& taint);

    // uniform_blocks.cpp
    bool blockCall(const Command& command);
    [[nodiscard]] const Upload* inBlock(const Shader& shader, const Shader::Variable& variable) const;

    // program_sight.cpp
    [[nodiscard]] const Shader* shaderInUse();
    [[nodiscard]] Upload uploadFor(const Shader& shader, std::string_view name, Stacks& stacks, int line);
    [[nodiscard]] std::vector<Link> usualLinks();

    Notebook& notebook_;
    MatrixVariables& variables_;
    std::map<std::string, Shader, std::less<>> shaders_; ///< By their text.
    std::deque<const Shader*> mentioned_;                ///< Named, and not yet given to a program.
    bool mentionedReshaping_ = false;
    std::map<std::string, Program> programs_;
    std::map<std::string, Location> locations_;
    Program blocks_; ///< What went into uniform buffers.
    bool blocksBound_ = false;
    std::string current_;
    std::size_t linked_ = 0;
    std::size_t room_ = 3'000'000; ///< How much more of shaders' text may be read or followed.
    bool readCarried_ = false;
    bool fresh_ = false;
    bool anyUpload_ = false;
    bool opaque_ = false; ///< A matrix may have been sent in a way that was not followed.
    std::set<std::size_t> uploadSites_;
    std::map<std::pair<std::string, std::string>, int>
        unset_; ///< A program, a uniform, and the line of a draw.
};

} // namespace frusta::code::opengl

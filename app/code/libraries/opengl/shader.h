#pragma once

#include "code/libraries/opengl/vertex_arrays.h"

#include <functional>

namespace frusta::code::opengl {

/// A vertex shader's text, split into words, and what it declares.
class Shader {
public:
    struct Variable {
        std::string_view type;
        bool uniform = false; ///< Or else an attribute.
        bool inBlock = false;
        std::optional<int> location;
        std::optional<int> offset; ///< Of a matrix in its block, where only matrices stand before it.
        bool initialised = false;
        bool startsAsIdentity = false;
    };

    explicit Shader(const Text& text);
    Shader(const Shader&) = delete;
    Shader& operator=(const Shader&) = delete;
    ~Shader() = default;

    /// Where a run of tokens stands in the program's text. Only the line is given if it is not there as is.
    [[nodiscard]] Span placeOf(std::size_t first, std::size_t last, std::string_view program) const;
    [[nodiscard]] Attribute colorAttribute() const;
    /// The work of following it once.
    [[nodiscard]] std::size_t cost() const { return tokens.size() + source_.size() / 16; }

    std::vector<Token> tokens;
    std::map<std::string_view, Variable, std::less<>> variables;
    std::size_t body = 0;     ///< The first token within main; 0 if there is none.
    bool conditional = false; ///< The preprocessor chooses between parts of main.

private:
    void declare(std::size_t first, std::size_t end, bool inBlock);

    std::string source_;
    Span span_;
    std::optional<int> blockOffset_; ///< Of the next member of the block that is being read.
};

[[nodiscard]] bool isVertexShader(std::string_view text);

/// One matrix of the product that gives gl_Position.
struct Term {
    Matrix matrix;
    std::string_view uniform; ///< Empty for one that the shader builds.
    std::size_t token = 0;
    bool transposed = false;   ///< By the shader, or in effect by a vector on its left.
    bool rotationOnly = false; ///< It went through mat3.
};

/// What a shader does to a vertex.
struct Route {
    std::vector<Term> terms;
    dmat4 first{1}; ///< What is done to the attribute before the terms.
    Attribute position;
    Taint taint;
    bool vectorOnLeft = false;
    bool sideKnown = false; ///< It shows on which side of the terms the vertex stands.
    bool atFarPlane = false;
    bool exact = false;    ///< Nothing was left out, and no branch was chosen.
    bool followed = false; ///< gl_Position comes from an attribute.
};

/// Gives a uniform's value: a Matrix, a list of numbers, or an Open.
using UniformValue = std::function<Value(std::string_view name, std::string_view type)>;

/// Follows main. What cannot be followed is left out, with an assumption.
[[nodiscard]] Route routeThrough(const Shader& shader, const UniformValue& uniform, Notebook& notebook);

} // namespace frusta::code::opengl

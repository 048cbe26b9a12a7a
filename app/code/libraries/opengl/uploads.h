#pragma once

#include "code/evaluate/notebook.h"

namespace frusta::code::opengl {

/// Which parts of P·V·M a matrix holds.
struct Parts {
    bool projection = false;
    bool view = false;
    bool model = false;

    [[nodiscard]] bool any() const { return projection || view || model; }
    [[nodiscard]] Role first() const;
    bool operator==(const Parts&) const = default;
};

/// What a uniform's name says, as "u_worldViewProjection" or "uMVMatrix" does.
[[nodiscard]] Parts partsNamed(std::string_view name);
/// Without what tells a uniform from its location: "mvp" for "u_mvpMatrix" and for "this.mvpLoc".
[[nodiscard]] std::string bareName(std::string_view name);

/// A matrix that has been sent to a uniform.
struct Upload {
    std::string name;
    bool exact = false; ///< The name is the uniform's, and not that of a variable with its location.
    Matrix matrix;
    bool byRows = false;     ///< It lies in memory row by row.
    bool transposed = false; ///< What the call's flag says.
    bool unset = false;      ///< The shader declares it, and nothing was sent.
    Span flag;
    Span data;
    int line = 0;
    std::optional<int> offset; ///< In a uniform buffer.

    /// By its name, or failing that by what it holds.
    [[nodiscard]] Parts parts() const;
};

/// An upload's place in the product that gives gl_Position.
struct Link {
    Upload upload;
    Span place; ///< In the shader, if that is known.
    bool turnedByShader = false;
    bool rotationOnly = false;
    bool sideOpen = false; ///< The shader is in the text, but does not show which way it multiplies.
};

/// The product, each factor with the role of its uniform, and with remarks on order and transposes.
[[nodiscard]] Matrix chained(const std::vector<Link>& links, bool vectorOnLeft, Notebook& notebook);

} // namespace frusta::code::opengl

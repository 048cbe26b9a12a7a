#pragma once

#include "code/evaluate/values.h"

#include <array>
#include <functional>

namespace frusta::code {

enum class Action {
    // These make a camera.
    LookAt,
    Perspective,
    PerspectiveFov,
    InfinitePerspective,
    Frustum,
    Ortho,
    Ortho2d,
    LookTo,       ///< An eye, a direction and an up.
    SizedFrustum, ///< A width and a height about the line of sight, near and far.
    SizedOrtho,

    // These make or change a matrix.
    Translate,
    Rotate,
    RotateX,
    RotateY,
    RotateZ,
    Scale,
    Identity,
    Copy,
    Multiply,
    Inverse,
    Transpose,
    Pose,       ///< The inverse of a lookAt.
    Steps,      ///< Several transforms, by a recipe.
    Quaternion, ///< From its four numbers.
    Linear,     ///< The upper left three by three.
    Unset,      ///< What a constructor without arguments gives.
    Pick,
    Origin, ///< The point to which a matrix takes the origin.
    // These work on vectors and numbers.
    Vector,
    Add,
    Subtract,
    Times,
    Divide,
    AddScaled,
    Mix,
    Negate,
    Normalize,
    Cross,
    Dot,
    Length,
    Distance,
    Radians
};

/// Where a call leaves its matrix.
enum class Output {
    Returned,
    Stack,       ///< Multiplied onto the current one.
    First,       ///< In its first argument; gl-matrix 1 had it last.
    WithOffsets, ///< In its first argument, and each array is followed by an offset.
    Receiver     ///< In the object that it is a method of.
};

/// A library's units and conventions, and how a fix is spelled in it.
struct Habits {
    bool radians = false;
    bool zeroToOne = false;    ///< Its depth, unless a name's suffix says otherwise.
    bool rowVectors = false;   ///< Its products read from left to right.
    bool typedByRows = false;  ///< Sixteen numbers are given as on paper.
    bool keptByRows = false;   ///< They lie so in memory too, and are uploaded with the transpose flag.
    bool isGlm = false;        ///< It obeys GLM_FORCE_*, and deduces a matrix's type from the arguments.
    bool guardsLookAt = false; ///< In JavaScript, its lookAt gives the identity where eye and center are one.
    std::array<std::string_view, 2> vector{"vec3(", ")"};
    std::array<std::string_view, 2> toRadians{"(", ") * Math.PI / 180"};
};

/// A call that is known. Those of the matrix libraries are listed in the folder "matrix".
struct CallRow {
    std::string_view qualifier; ///< What must stand before the name; "*" for anything or nothing.
    std::string_view name;
    Action action;
    Output output = Output::Stack;
    bool radians = false;
    bool replaces = false; ///< A transform that starts from the identity, and not from its output.
    Habits habits{};

    [[nodiscard]] bool makesCamera() const { return action <= Action::SizedOrtho; }
};

/// Whether the name is that of a camera call, in the table or not.
[[nodiscard]] bool soundsLikeCamera(std::string_view name);

/// A call with its arguments worked out.
struct Call {
    std::string_view qualifier;
    std::string_view name;
    std::string_view templateArgument;
    std::vector<Value> arguments;
    Value receiver;
    Span span;
    Span callee;
    Span statement;
    /// Assigns to what an argument names; one past the last is the receiver.
    std::function<void(std::size_t, const Value&)> store;
    /// Calls one of the text's own functions now.
    std::function<Value(const Value& function, std::vector<Value>)> invoke;
    std::vector<std::string_view> keywords; ///< For each argument, the name that it was passed by, if any.
};

} // namespace frusta::code

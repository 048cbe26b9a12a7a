#pragma once

#include "code/evaluate/values.h"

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
    ThreePerspective,
    ThreeOrtho,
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
    // These set or use the state of the API.
    Load,
    MultiplyOnto,
    MatrixMode,
    Push,
    Pop,
    Viewport,
    Window,
    Color,
    Draw,
    Shape,
    NewList,
    EndList,
    CallList
};

/// Where a call leaves its matrix.
enum class Output {
    Returned,
    Stack,       ///< Multiplied onto the current one.
    First,       ///< In its first argument; gl-matrix 1 had it last.
    WithOffsets, ///< In its first argument, and each array is followed by an offset.
    Receiver     ///< In the object that it is a method of.
};

/// One row of the table of calls. Another library is a few more rows.
struct CallRow {
    std::string_view qualifier; ///< What must stand before the name; "*" for anything or nothing.
    std::string_view name;
    Action action;
    Output output = Output::Stack;
    bool radians = false;
    bool replaces = false; ///< A transform that starts from the identity, and not from its output.

    [[nodiscard]] bool makesCamera() const { return action <= Action::ThreeOrtho; }
};

/// GLM's suffixes such as RH_ZO, and OpenGL's such as f and d, are no part of a row's name.
[[nodiscard]] const CallRow* findCall(std::string_view qualifier, std::string_view name, Language language);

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

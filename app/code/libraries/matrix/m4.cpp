#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// The m4 of WebGL Fundamentals, and twgl's m4 and v3: radians, and the result is returned and may go last.
/// Their lookAt gives the camera's pose, of which V is the inverse.
std::span<const Dialect> m4Dialects() {
    using enum Action;
    constexpr Habits habits{.radians = true, .vector = {"[", "]"}};
    static constexpr auto matrices = std::to_array<Signature>({
        {"identity", Identity, "|o"},
        {"copy", Copy, "m|o"},
        {"lookAt", Pose, "vvv|o"},
        {"perspective", Perspective, "nnnn|o"},
        {"frustum", Frustum, "nnnnnn|o"},
        {"orthographic ortho", Ortho, "nnnnnn|o"},
        {"translation", Translate, "x|o"},
        {"translate", Translate, "mx|o"},
        {"scaling", Scale, "x|o"},
        {"scale", Scale, "mx|o"},
        {"xRotation rotationX", RotateX, "a|o"},
        {"yRotation rotationY", RotateY, "a|o"},
        {"zRotation rotationZ", RotateZ, "a|o"},
        {"xRotate rotateX", RotateX, "ma|o"},
        {"yRotate rotateY", RotateY, "ma|o"},
        {"zRotate rotateZ", RotateZ, "ma|o"},
        {"axisRotation", Rotate, "va|o"},
        {"axisRotate", Rotate, "mva|o"},
        {"compose", Steps, "vqv|o", "t0q1s2"},
        {"multiply", Multiply, "mm|o"},
        {"inverse", Inverse, "m|o"},
        {"transpose", Transpose, "m|o"},
        {"transformPoint transformVector", Copy, "mp|o"},
        {"getTranslation", Origin, "m|o"},
        {"transformDirection", Copy, "md|o"},
    });
    static constexpr auto vectors = std::to_array<Signature>({
        {"create", Vector, "*", "xyz"},
        {"copy", Vector, "v|o", "xyz"},
        {"add addVectors", Add, "vv|o"},
        {"subtract subtractVectors", Subtract, "vv|o"},
        {"multiply", Times, "vv|o"},
        {"mulScalar scaleVector", Times, "vn|o"},
        {"divScalar", Divide, "vn|o"},
        {"lerp", Mix, "vvn|o"},
        {"negate", Negate, "v|o"},
        {"normalize", Normalize, "v|o"},
        {"cross", Cross, "vv|o"},
        {"dot", Dot, "vv"},
        {"length", Length, "v"},
        {"distance", Distance, "vv"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "m4", .habits = habits, .forms = matrices},
        {.qualifiers = "v3 m4", .habits = habits, .forms = vectors},
    });
    return dialects;
}

} // namespace frusta::code

#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// Qt's QMatrix4x4: degrees. It starts as the identity, and each method multiplies onto it.
std::span<const Dialect> qtDialects() {
    using enum Action;
    constexpr Habits habits{.typedByRows = true, .vector = {"QVector3D(", ")"}};
    static constexpr auto constructors = std::to_array<Signature>({
        {"QMatrix4x4 QQuaternion", Identity, ""},
        {"QMatrix4x4", Copy, "*"},
        {"QQuaternion", Quaternion, "nnnn", "wxyz"},
        {"QVector3D", Vector, "*", "xyz"},
    });
    static constexpr auto statics = std::to_array<Signature>({
        {"fromAxisAndAngle", Rotate, "xa"},
        {"fromEulerAngles", Steps, "e", "y1x0z2"},
        {"crossProduct", Cross, "vv"},
        {"dotProduct", Dot, "vv"},
    });
    static constexpr auto methods = std::to_array<Signature>({
        {"setToIdentity", Identity, "o"},
        {"lookAt", LookAt, "Mvvv"},
        {"perspective", Perspective, "Mnnnn"},
        {"frustum", Frustum, "Mnnnnnn"},
        {"ortho", Ortho, "Mnnnnnn"},
        {"translate", Translate, "Mx"},
        {"scale", Scale, "Mx"},
        {"scale", Steps, "Mn", "s0"},
        {"rotate", Rotate, "Max"},
        {"rotate", Steps, "Mq", "q0"},
        {"inverted", Inverse, "m|_"},
        {"transposed", Transpose, "m"},
        {"data constData", Copy, "k"},
        {"map", Copy, "kp"},
        {"mapVector rotatedVector", Copy, "kd"},
        {"normalized", Normalize, "v"},
        {"x", Dot, "v", "x"},
        {"y", Dot, "v", "y"},
        {"z", Dot, "v", "z"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "- QtGui",
         .habits = habits,
         .forms = constructors,
         .identityTypes = "QMatrix4x4 QQuaternion"},
        {.qualifiers = "QQuaternion QVector3D", .forms = statics},
        {.qualifiers = ".", .signs = "QMatrix4x4 QVector3D QOpenGL", .habits = habits, .forms = methods},
    });
    return dialects;
}

} // namespace frusta::code

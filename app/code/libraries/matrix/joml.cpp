#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// JOML: radians. A method changes its object, vectors too, unless a destination is given last.
std::span<const Dialect> jomlDialects() {
    using enum Action;
    constexpr Habits habits{
        .radians = true, .vector = {"new Vector3f(", ")"}, .toRadians = {"(float) Math.toRadians(", ")"}};
    static constexpr auto constructors = std::to_array<Signature>({
        {"Matrix4f Matrix4d Quaternionf Quaterniond", Identity, ""},
        {"Quaternionf Quaterniond", Quaternion, "nnnn", "xyzw"},
        {"Matrix4f Matrix4d Quaternionf Quaterniond", Copy, "*"},
        {"Vector3f Vector3d", Vector, "*", "xyz"},
    });
    static constexpr auto matrices = std::to_array<Signature>({
        {"identity setIdentity", Identity, "o"},
        {"set", Copy, "om"},
        {"set", Copy, "onnnnnnnnnnnnnnnn"},
        {"get", Copy, "k|o"},
        {"lookAt", LookAt, "Mxxx|o"},
        {"setLookAt", LookAt, "oxxx"},
        {"perspective", Perspective, "Mnnnn|o"},
        {"setPerspective", Perspective, "onnnn"},
        {"frustum", Frustum, "Mnnnnnn|o"},
        {"setFrustum", Frustum, "onnnnnn"},
        {"ortho", Ortho, "Mnnnnnn|o"},
        {"setOrtho", Ortho, "onnnnnn"},
        {"ortho2D", Ortho2d, "Mnnnn|o"},
        {"setOrtho2D", Ortho2d, "onnnn"},
        {"orthoSymmetric", SizedOrtho, "Mnnnn|o"},
        {"setOrthoSymmetric", SizedOrtho, "onnnn"},
        {"translate", Translate, "Mx|o"},
        {"translation", Translate, "ox"},
        {"translateLocal", Translate, "Mx|o", "", true},
        {"scale", Scale, "Mx|o"},
        {"scale", Steps, "Mn|o", "s0"},
        {"scaling", Scale, "ox"},
        {"scaling", Steps, "on", "s0"},
        {"rotate rotateAxis", Rotate, "Max|o"},
        {"rotate", Steps, "Mq|o", "q0"},
        {"rotation rotationAxis", Rotate, "oax"},
        {"fromAxisAngleRad", Rotate, "oxa"},
        {"rotateX", RotateX, "Ma|o"},
        {"rotateY", RotateY, "Ma|o"},
        {"rotateZ", RotateZ, "Ma|o"},
        {"rotateLocalX", RotateX, "Ma|o", "", true},
        {"rotateLocalY", RotateY, "Ma|o", "", true},
        {"rotateLocalZ", RotateZ, "Ma|o", "", true},
        {"rotationX", RotateX, "oa"},
        {"rotationY", RotateY, "oa"},
        {"rotationZ", RotateZ, "oa"},
        {"rotateXYZ", Steps, "Me|o", "x0y1z2"},
        {"rotationXYZ", Steps, "oe", "x0y1z2"},
        {"rotateYXZ", Steps, "Mnnn|o", "y0x1z2"},
        {"rotateZYX", Steps, "Mnnn|o", "z0y1x2"},
        {"translationRotateScale", Steps, "ovqv", "t0q1s2"},
        {"translationRotateScale", Steps, "ovqn", "t0q1s2"},
        {"mul mulAffine", Multiply, "Mm|o"},
        {"mulLocal", Multiply, "Mm|o", "", true},
        {"invert invertAffine", Inverse, "M|o"},
        {"transpose", Transpose, "M|o"},
        {"transform transformPosition", Copy, "mP|o"},
        {"transformDirection", Copy, "mD|o"},
    });
    static constexpr auto vectors = std::to_array<Signature>({
        {"set", Vector, "ox", "xyz"},    {"zero", Vector, "o", "xyz"}, {"add", Add, "Vx|o"},
        {"sub", Subtract, "Vx|o"},       {"mul", Times, "Vn|o"},       {"mul", Times, "Vx|o"},
        {"div", Divide, "Vn|o"},         {"lerp", Mix, "Vvn|o"},       {"negate", Negate, "V|o"},
        {"normalize", Normalize, "V|o"}, {"cross", Cross, "Vx|o"},     {"dot", Dot, "vx"},
        {"length", Length, "v"},         {"distance", Distance, "vx"}, {"rotateX", RotateX, "Da|o"},
        {"rotateY", RotateY, "Da|o"},    {"rotateZ", RotateZ, "Da|o"}, {"rotate", Copy, "Dq|o"},
        {"mulPosition", Copy, "Pm|o"},
    });
    static constexpr auto statics = std::to_array<Signature>({
        // LWJGL 2's class of the same name.
        {"translate", Translate, "vmo"},
        {"scale", Scale, "vmo"},
        {"rotate", Rotate, "avmo"},
        {"mul", Multiply, "mmo"},
        {"invert", Inverse, "mo"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "- joml", .habits = habits, .forms = constructors},
        {.qualifiers = "Matrix4f", .habits = habits, .forms = statics},
        {.qualifiers = ".", .languages = "java kotlin", .habits = habits, .forms = matrices},
        {.qualifiers = ".", .signs = "Matrix4f joml", .habits = habits, .forms = matrices},
        {.qualifiers = ".", .signs = "Vector3f Vector3d joml", .habits = habits, .forms = vectors},
    });
    return dialects;
}

} // namespace frusta::code

#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// gl-matrix. Since version 2 the result goes first, and every angle but those of quat.fromEuler is in
/// radians. Version 1 put it last or worked in place, and took fovy in degrees.
// NOLINTNEXTLINE(readability-function-size): it holds nothing but tables.
std::span<const Dialect> glMatrixDialects() {
    using enum Action;
    constexpr Habits habits{.radians = true, .guardsLookAt = true, .vector = {"[", "]"}};
    static constexpr auto matrices = std::to_array<Signature>({
        {"create", Identity, ""},
        {"identity", Identity, "o"},
        {"clone fromValues", Copy, "*"},
        {"copy", Copy, "om"},
        {"set", Copy, "onnnnnnnnnnnnnnnn"},
        {"lookAt", LookAt, "ovvv"},
        {"targetTo", Pose, "ovvv"},
        {"perspective", Perspective, "onnnn"},
        {"perspective", InfinitePerspective, "onnn"},
        {"frustum", Frustum, "onnnnnn"},
        {"ortho", Ortho, "onnnnnn"},
        {"translate", Translate, "omv"},
        {"scale", Scale, "omv"},
        {"rotate", Rotate, "omav"},
        {"rotateX", RotateX, "oma"},
        {"rotateY", RotateY, "oma"},
        {"rotateZ", RotateZ, "oma"},
        {"fromTranslation", Translate, "ov"},
        {"fromScaling", Scale, "ov"},
        {"fromRotation", Rotate, "oav"},
        {"fromXRotation", RotateX, "oa"},
        {"fromYRotation", RotateY, "oa"},
        {"fromZRotation", RotateZ, "oa"},
        {"fromQuat", Copy, "oq"},
        {"fromRotationTranslation", Steps, "oqv", "t1q0"},
        {"fromRotationTranslationScale", Steps, "oqvv", "t1q0s2"},
        {"fromRotationTranslationScaleOrigin", Steps, "oqvvv", "t1t3q0s2T3"},
        {"getTranslation", Origin, "om"},
        {"multiply mul", Multiply, "omm"},
        {"invert", Inverse, "om"},
        {"transpose", Transpose, "om"},
    });
    static constexpr auto quaternions = std::to_array<Signature>({
        {"create", Identity, ""},
        {"identity", Identity, "o"},
        {"fromValues", Quaternion, "nnnn", "xyzw"},
        {"clone", Copy, "q"},
        {"copy normalize", Copy, "oq"},
        {"setAxisAngle", Rotate, "ova"},
        {"rotateX", RotateX, "oqa"},
        {"rotateY", RotateY, "oqa"},
        {"rotateZ", RotateZ, "oqa"},
        {"multiply mul", Multiply, "oqq"},
        {"invert conjugate", Inverse, "oq"},
    });
    static constexpr auto euler = std::to_array<Signature>({
        {"fromEuler", Steps, "onnn", "z2y1x0"},
    });
    static constexpr auto vectors = std::to_array<Signature>({
        {"create fromValues clone", Vector, "*", "xyz"},
        {"copy set", Vector, "ox", "xyz"},
        {"add", Add, "ovv"},
        {"subtract sub", Subtract, "ovv"},
        {"multiply mul", Times, "ovv"},
        {"divide div", Divide, "ovv"},
        {"scale", Times, "ovn"},
        {"scaleAndAdd", AddScaled, "ovvn"},
        {"lerp", Mix, "ovvn"},
        {"negate", Negate, "ov"},
        {"normalize", Normalize, "ov"},
        {"cross", Cross, "ovv"},
        {"dot", Dot, "vv"},
        {"length len", Length, "v"},
        {"distance dist", Distance, "vv"},
        {"transformMat4", Copy, "opm"},
        {"transformQuat", Copy, "odq"},
        {"rotateX", Steps, "opvn", "t0x1T0"},
        {"rotateY", Steps, "opvn", "t0y1T0"},
        {"rotateZ", Steps, "opvn", "t0z1T0"},
        {"zero", Vector, "o", "xyz"},
    });
    static constexpr auto points = std::to_array<Signature>({
        {"create fromValues clone", Vector, "*", "xyzw"},
        {"transformMat4", Copy, "opm"},
    });
    static constexpr auto oldLens = std::to_array<Signature>({
        {"perspective", Perspective, "nnnn|o"},
    });
    static constexpr auto oldMatrices = std::to_array<Signature>({
        {"lookAt", LookAt, "vvv|o"},
        {"frustum", Frustum, "nnnnnn|o"},
        {"ortho", Ortho, "nnnnnn|o"},
        {"create", Copy, "m"},
        {"set", Copy, "mo"},
        {"translate", Translate, "Mv|o"},
        {"scale", Scale, "Mv|o"},
        {"rotate", Rotate, "Mav|o"},
        {"rotateX", RotateX, "Ma|o"},
        {"rotateY", RotateY, "Ma|o"},
        {"rotateZ", RotateZ, "Ma|o"},
        {"multiply", Multiply, "Mm|o"},
        {"inverse", Inverse, "M|o"},
        {"transpose", Transpose, "M|o"},
        {"toRotationMat", Linear, "m|o"},
        {"multiplyVec3 multiplyVec4", Copy, "mP|o"},
    });
    static constexpr auto oldVectors = std::to_array<Signature>({
        {"set", Vector, "vo", "xyz"},
        {"add", Add, "Vv|o"},
        {"subtract", Subtract, "Vv|o"},
        {"scale", Times, "Vn|o"},
        {"negate", Negate, "V|o"},
        {"normalize", Normalize, "V|o"},
        {"cross", Cross, "Vv|o"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "mat4", .habits = habits, .forms = matrices},
        {.qualifiers = "quat", .habits = habits, .forms = quaternions},
        {.qualifiers = "quat", .forms = euler},
        {.qualifiers = "vec3", .habits = habits, .forms = vectors},
        {.qualifiers = "vec4", .forms = points},
        {.qualifiers = "mat4", .forms = oldLens, .superseded = true},
        {.qualifiers = "mat4", .habits = habits, .forms = oldMatrices, .superseded = true},
        {.qualifiers = "vec3", .forms = oldVectors, .superseded = true},
    });
    return dialects;
}

} // namespace frusta::code

#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// GLM since 0.9.9, and PyGLM: radians, columns, and every result is returned.
std::span<const Dialect> glmDialects() {
    using enum Action;
    constexpr Habits habits{
        .radians = true, .isGlm = true, .vector = {"glm::vec3(", ")"}, .toRadians = {"glm::radians(", ")"}};
    constexpr Habits python{
        .radians = true, .vector = {"glm.vec3(", ")"}, .toRadians = {"glm.radians(", ")"}};
    // The same names in a text that never mentions GLM.
    constexpr Habits lookalike{.radians = true, .toRadians = {"radians(", ")"}};
    static constexpr auto forms = std::to_array<Signature>({
        {"lookAt", LookAt, "vvv"},
        {"perspective", Perspective, "nnnn"},
        {"perspectiveFov", PerspectiveFov, "nnnnn"},
        {"infinitePerspective", InfinitePerspective, "nnn"},
        {"frustum", Frustum, "nnnnnn"},
        {"ortho", Ortho, "nnnnnn"},
        {"ortho", Ortho2d, "nnnn"},
        {"translate", Translate, "mv"},
        {"translate", Translate, "v"},
        {"scale", Scale, "mv"},
        {"scale", Scale, "v"},
        {"rotate", Rotate, "mav"},
        {"rotate", Rotate, "av"},
        {"rotate", Rotate, "dav"},
        {"rotate", Copy, "qd"},
        {"rotateX", RotateX, "da"},
        {"rotateY", RotateY, "da"},
        {"rotateZ", RotateZ, "da"},
        {"mat4 dmat4 fmat4 mat4x4 mat3 dmat3 mat3x3", Unset, ""},
        {"mat3 dmat3 mat3x3", Linear, "m"},
        {"mat4 dmat4 fmat4 mat4x4 make_mat4 make_mat4x4 mat3 dmat3 mat3x3", Copy, "*"},
        {"identity quat dquat", Identity, ""},
        {"inverse affineInverse", Inverse, "m"},
        {"transpose", Transpose, "m"},
        {"eulerAngleX", RotateX, "a"},
        {"eulerAngleY", RotateY, "a"},
        {"eulerAngleZ", RotateZ, "a"},
        {"eulerAngleXY", Steps, "nn", "x0y1"},
        {"eulerAngleYX", Steps, "nn", "y0x1"},
        {"eulerAngleXZ", Steps, "nn", "x0z1"},
        {"eulerAngleZX", Steps, "nn", "z0x1"},
        {"eulerAngleYZ", Steps, "nn", "y0z1"},
        {"eulerAngleZY", Steps, "nn", "z0y1"},
        {"eulerAngleXYZ", Steps, "nnn", "x0y1z2"},
        {"eulerAngleXZY", Steps, "nnn", "x0z1y2"},
        {"eulerAngleYXZ yawPitchRoll", Steps, "nnn", "y0x1z2"},
        {"eulerAngleYZX", Steps, "nnn", "y0z1x2"},
        {"eulerAngleZXY", Steps, "nnn", "z0x1y2"},
        {"eulerAngleZYX", Steps, "nnn", "z0y1x2"},
        {"quat dquat", Quaternion, "nnnn", "wxyz"},
        {"quat dquat quat_cast normalize", Copy, "k"},
        {"quat dquat", Steps, "e", "z2y1x0"},
        {"angleAxis", Rotate, "av"},
        {"conjugate", Inverse, "k"},
        {"mat4_cast mat3_cast toMat4 toMat3", Copy, "q"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "glm", .languages = "python", .habits = python, .forms = forms},
        {.qualifiers = "glm", .habits = habits, .forms = forms},
        {.qualifiers = "-", .languages = "python", .signs = "glm", .habits = python, .forms = forms},
        {.qualifiers = "-", .languages = "c++", .signs = "glm", .habits = habits, .forms = forms},
        {.qualifiers = "-", .languages = "c++", .habits = lookalike, .forms = forms},
    });
    return dialects;
}

} // namespace frusta::code

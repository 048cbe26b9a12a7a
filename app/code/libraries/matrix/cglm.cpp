#include "code/libraries/matrix/dialect.h"

#include <numbers>

namespace frusta::code {

/// cglm: radians and columns. The result goes last, but a transform changes its first argument.
std::span<const Dialect> cglmDialects() {
    using enum Action;
    constexpr double pi = std::numbers::pi;
    constexpr Habits habits{.radians = true, .vector = {"(vec3){", "}"}, .toRadians = {"glm_rad(", ")"}};
    static constexpr auto constants = std::to_array<Constant>({
        {"GLM_MAT4_IDENTITY GLM_MAT4_IDENTITY_INIT"},
        {"GLM_PI GLM_PIf", 1, {pi}},
        {"GLM_PI_2 GLM_PI_2f", 1, {pi / 2}},
        {"GLM_PI_4 GLM_PI_4f", 1, {pi / 4}},
        {"GLM_XUP", 3, {1, 0, 0}},
        {"GLM_YUP", 3, {0, 1, 0}},
        {"GLM_ZUP", 3, {0, 0, 1}},
        {"GLM_FORWARD", 3, {0, 0, -1}},
        {"GLM_VEC3_ZERO GLM_VEC3_ZERO_INIT", 3},
        {"GLM_VEC3_ONE GLM_VEC3_ONE_INIT", 3, {1, 1, 1}},
    });
    static constexpr auto forms = std::to_array<Signature>({
        {"glm_lookat", LookAt, "vvvo"},
        {"glm_look", LookTo, "vvvo"},
        {"glm_perspective", Perspective, "nnnno"},
        {"glm_frustum", Frustum, "nnnnnno"},
        {"glm_ortho", Ortho, "nnnnnno"},
        {"glm_mat4_identity glm_quat_identity", Identity, "o"},
        {"glm_mat4_copy glm_mat4_ucopy", Copy, "mo"},
        {"glm_mat4_mul glm_mul", Multiply, "mmo"},
        {"glm_mat4_inv glm_mat4_inv_fast", Inverse, "mo"},
        {"glm_inv_tr", Inverse, "M"},
        {"glm_mat4_transpose glm_mat4_transpose_to", Transpose, "M|o"},
        {"glm_translate glm_translate_to", Translate, "Mv|o"},
        {"glm_translate_make", Translate, "ov"},
        {"glm_translated", Translate, "Mv", "", true},
        {"glm_scale glm_scale_to", Scale, "Mv|o"},
        {"glm_scale_make", Scale, "ov"},
        {"glm_scale_uni", Steps, "Mn", "s0"},
        {"glm_rotate", Rotate, "Mav"},
        {"glm_rotate_make glm_quatv", Rotate, "oav"},
        {"glm_rotate_x", RotateX, "mao"},
        {"glm_rotate_y", RotateY, "mao"},
        {"glm_rotate_z", RotateZ, "mao"},
        {"glm_euler glm_euler_xyz", Steps, "eo", "x0y1z2"},
        {"glm_quat_mat4", Copy, "qo"},
        {"glm_mat4_mulv", Copy, "mpo"},
        {"glm_vec3_rotate", Rotate, "Dav"},
        {"glm_vec3_copy", Vector, "vo", "xyz"},
        {"glm_vec3_zero", Vector, "o", "xyz"},
        {"glm_vec3_add", Add, "vvo"},
        {"glm_vec3_sub", Subtract, "vvo"},
        {"glm_vec3_mul", Times, "vvo"},
        {"glm_vec3_scale", Times, "vno"},
        {"glm_vec3_negate glm_vec3_negate_to", Negate, "V|o"},
        {"glm_vec3_normalize glm_normalize glm_vec3_normalize_to glm_normalize_to", Normalize, "V|o"},
        {"glm_vec3_cross glm_cross", Cross, "vvo"},
        {"glm_vec3_dot glm_dot", Dot, "vv"},
        {"glm_vec3_norm", Length, "v"},
        {"glm_rad", Radians, "n"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "-", .habits = habits, .forms = forms, .constants = constants},
    });
    return dialects;
}

} // namespace frusta::code

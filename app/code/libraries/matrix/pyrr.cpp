#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// pyrr: row vectors. fovy is in degrees and the other angles in radians, and a turn about x, y or z goes the
/// other way from OpenGL's.
std::span<const Dialect> pyrrDialects() {
    using enum Action;
    constexpr Habits habits{
        .radians = true, .rowVectors = true, .vector = {"[", "]"}, .toRadians = {"np.radians(", ")"}};
    constexpr std::string_view keywords =
        "fovy aspect left right bottom top near far eye target up axis theta m1 m2 mat vec scale dtype";
    static constexpr auto lenses = std::to_array<Signature>({
        {"create_perspective_projection create_perspective_projection_matrix perspective_projection",
         Perspective, "nnnn|_"},
    });
    static constexpr auto matrices = std::to_array<Signature>({
        {"create_identity identity", Identity, "|_"},
        {"create_look_at look_at", LookAt, "vvv|_"},
        {"create_perspective_projection_from_bounds create_perspective_projection_matrix_from_bounds",
         Frustum, "nnnnnn|_"},
        {"perspective_projection_bounds", Frustum, "nnnnnn|_"},
        {"create_orthogonal_projection create_orthogonal_projection_matrix orthogonal_projection", Ortho,
         "nnnnnn|_"},
        {"create_from_translation from_translation", Translate, "v|_"},
        {"create_from_scale from_scale", Scale, "v|_"},
        {"create_from_axis_rotation", Rotate, "va|_"},
        {"create_from_x_rotation from_x_rotation", Steps, "n|_", "X0"},
        {"create_from_y_rotation from_y_rotation", Steps, "n|_", "Y0"},
        {"create_from_z_rotation from_z_rotation", Steps, "n|_", "Z0"},
        {"multiply", Multiply, "mm"},
        {"inverse", Inverse, "m"},
        {"apply_to_vector", Copy, "mp"},
    });
    static constexpr auto vectors = std::to_array<Signature>({
        {"normalise normalize", Normalize, "v"},
        {"cross", Cross, "vv"},
    });
    static constexpr auto constructors = std::to_array<Signature>({
        {"Vector3", Vector, "*", "xyz"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "matrix44 Matrix44",
         .habits = {.rowVectors = true},
         .forms = lenses,
         .keywords = keywords},
        {.qualifiers = "matrix44 Matrix44", .habits = habits, .forms = matrices, .keywords = keywords},
        {.qualifiers = "vector vector3", .languages = "python", .forms = vectors},
        {.qualifiers = "- pyrr", .signs = "pyrr", .forms = constructors},
    });
    return dialects;
}

} // namespace frusta::code

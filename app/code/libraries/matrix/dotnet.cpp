#include "code/libraries/matrix/dialect.h"

#include <numbers>

namespace frusta::code {

/// OpenTK's Matrix4 and the Matrix4x4 of System.Numerics: radians, row vectors and a right hand. OpenTK's
/// depth is OpenGL's, and that of System.Numerics runs from 0 to 1.
std::span<const Dialect> dotNetDialects() {
    using enum Action;
    constexpr double pi = std::numbers::pi;
    constexpr Habits openTk{.radians = true,
                            .rowVectors = true,
                            .vector = {"new Vector3(", ")"},
                            .toRadians = {"MathHelper.DegreesToRadians(", ")"}};
    constexpr Habits numerics{.radians = true,
                              .zeroToOne = true,
                              .rowVectors = true,
                              .vector = {"new Vector3(", ")"},
                              .toRadians = {"(", ") * MathF.PI / 180"}};
    // Quaternions multiply from right to left even here.
    constexpr Habits quaternion{.radians = true, .toRadians = numerics.toRadians};
    static constexpr auto constants = std::to_array<Constant>({
        {"Matrix4.Identity Matrix4d.Identity Matrix4x4.Identity Quaternion.Identity"},
        {"MathHelper.Pi", 1, {pi}},
        {"MathHelper.TwoPi", 1, {2 * pi}},
        {"MathHelper.PiOver2", 1, {pi / 2}},
        {"MathHelper.PiOver3", 1, {pi / 3}},
        {"MathHelper.PiOver4", 1, {pi / 4}},
        {"MathHelper.PiOver6", 1, {pi / 6}},
        {"Vector3.Zero", 3},
        {"Vector3.One", 3, {1, 1, 1}},
        {"Vector3.UnitX", 3, {1, 0, 0}},
        {"Vector3.UnitY", 3, {0, 1, 0}},
        {"Vector3.UnitZ", 3, {0, 0, 1}},
    });
    static constexpr auto matrices = std::to_array<Signature>({
        {"LookAt", LookAt, "xxx"},
        {"CreateLookAt", LookAt, "vvv"},
        {"CreateLookTo", LookTo, "vvv"},
        {"CreatePerspectiveFieldOfView", Perspective, "nnnn|o"},
        {"CreatePerspective", SizedFrustum, "nnnn"},
        {"CreatePerspectiveOffCenter", Frustum, "nnnnnn|o"},
        {"CreateOrthographic", SizedOrtho, "nnnn|o"},
        {"CreateOrthographicOffCenter", Ortho, "nnnnnn|o"},
        {"CreateTranslation", Translate, "x|o"},
        {"CreateScale", Scale, "x|o"},
        {"CreateScale", Steps, "n|o", "s0"},
        {"CreateRotationX", RotateX, "a|o"},
        {"CreateRotationY", RotateY, "a|o"},
        {"CreateRotationZ", RotateZ, "a|o"},
        {"CreateFromAxisAngle FromAxisAngle", Rotate, "va|o"},
        {"CreateFromYawPitchRoll", Steps, "nnn", "y0x1z2"},
        {"CreateFromQuaternion", Copy, "q|o"},
        {"Mult Multiply", Multiply, "mm|o"},
        {"Invert", Inverse, "m|o"},
        {"Transpose", Transpose, "m|o"},
    });
    static constexpr auto quaternions = std::to_array<Signature>({
        {"CreateFromAxisAngle FromAxisAngle", Rotate, "va"},
        {"CreateFromYawPitchRoll", Steps, "nnn", "y0x1z2"},
    });
    static constexpr auto methods = std::to_array<Signature>({
        {"Inverted", Inverse, "k"},
        {"Invert", Inverse, "K"},
        {"ClearTranslation", Linear, "k"},
        {"Normalized", Normalize, "v"},
        {"Normalize", Normalize, "V"},
    });
    static constexpr auto vectors = std::to_array<Signature>({
        {"Add", Add, "vv"},
        {"Subtract", Subtract, "vv"},
        {"Multiply", Times, "vn"},
        {"Lerp", Mix, "vvn"},
        {"Normalize", Normalize, "v"},
        {"Cross", Cross, "vv"},
        {"Dot", Dot, "vv"},
        {"Distance", Distance, "vv"},
        {"Transform TransformPosition", Copy, "pm"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "Matrix4 Matrix4d", .habits = openTk, .forms = matrices, .constants = constants},
        {.qualifiers = "Matrix4x4 Matrix4X4", .habits = numerics, .forms = matrices},
        {.qualifiers = "Quaternion", .habits = quaternion, .forms = quaternions},
        {.qualifiers = "Vector3 Vector3d", .forms = vectors},
        {.qualifiers = ".", .languages = "c#", .habits = openTk, .forms = methods},
    });
    return dialects;
}

} // namespace frusta::code

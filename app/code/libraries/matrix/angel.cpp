#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// The helpers of Angel and Shreiner's book: degrees, and matrices of rows. MV.js's flatten hands them over
/// as columns; mat.h leaves that to the transpose flag.
std::span<const Dialect> angelDialects() {
    using enum Action;
    constexpr Habits rows{.typedByRows = true, .keptByRows = true};
    static constexpr auto script = std::to_array<Signature>({
        {"lookAt", LookAt, "vvv"},
        {"perspective", Perspective, "nnnn"},
        {"frustum", Frustum, "nnnnnn"},
        {"ortho", Ortho, "nnnnnn"},
        {"mat4", Identity, ""},
        {"mat4", Copy, "*"},
        {"translate", Translate, "x"},
        {"rotate", Rotate, "ax"},
        {"rotateX", RotateX, "a"},
        {"rotateY", RotateY, "a"},
        {"rotateZ", RotateZ, "a"},
        {"scalem", Scale, "x"},
        {"scale", Scale, "nnn"},
        {"mult", Multiply, "mm"},
        {"mult", Copy, "mp"},
        {"inverse inverse4", Inverse, "m"},
        {"transpose", Transpose, "m"},
    });
    static constexpr auto vectors = std::to_array<Signature>({
        {"add", Add, "vv"},
        {"subtract", Subtract, "vv"},
        {"mult", Times, "vv"},
        {"scale", Times, "nv"},
        {"mix", Mix, "vvn"},
        {"negate", Negate, "v"},
        {"normalize", Normalize, "Vn"},
    });
    static constexpr auto header = std::to_array<Signature>({
        {"LookAt", LookAt, "vvv"},
        {"Perspective", Perspective, "nnnn"},
        {"Frustum", Frustum, "nnnnnn"},
        {"Ortho", Ortho, "nnnnnn"},
        {"Ortho2D", Ortho2d, "nnnn"},
        {"Translate", Translate, "x"},
        {"Scale", Scale, "x"},
        {"RotateX", RotateX, "a"},
        {"RotateY", RotateY, "a"},
        {"RotateZ", RotateZ, "a"},
    });
    static constexpr auto types = std::to_array<Signature>({
        {"mat4", Identity, ""},
        {"mat4", Copy, "*"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "- Angel",
         .languages = "c++",
         .signs = "Angel.h Angel:: \"mat.h",
         .habits = rows,
         .forms = types,
         .identityTypes = "mat4"},
        {.qualifiers = "-", .habits = {.typedByRows = true, .guardsLookAt = true}, .forms = script},
        {.qualifiers = "-", .languages = "javascript", .forms = vectors},
        {.qualifiers = "- Angel", .habits = rows, .forms = header},
    });
    return dialects;
}

} // namespace frusta::code

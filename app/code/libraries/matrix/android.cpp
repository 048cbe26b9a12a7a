#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// android.opengl.Matrix: degrees; the result goes first, and an offset follows each array.
std::span<const Dialect> androidDialects() {
    using enum Action;
    static constexpr auto forms = std::to_array<Signature>({
        {"setIdentityM", Identity, "o0"},
        {"setLookAtM", LookAt, "o0nnnnnnnnn"},
        {"perspectiveM", Perspective, "o0nnnn"},
        {"frustumM", Frustum, "o0nnnnnn"},
        {"orthoM", Ortho, "o0nnnnnn"},
        {"translateM", Translate, "M0nnn"},
        {"translateM", Translate, "o0m0nnn"},
        {"scaleM", Scale, "M0nnn"},
        {"scaleM", Scale, "o0m0nnn"},
        {"rotateM", Rotate, "M0annn"},
        {"rotateM", Rotate, "o0m0annn"},
        {"setRotateM", Rotate, "o0annn"},
        {"multiplyMM", Multiply, "o0m0m0"},
        {"multiplyMV", Copy, "o0m0p0"},
        {"invertM", Inverse, "o0m0"},
        {"transposeM", Transpose, "o0m0"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "Matrix -", .forms = forms, .output = Output::WithOffsets},
    });
    return dialects;
}

} // namespace frusta::code

#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// OpenGL and GLU: degrees, and each matrix is multiplied onto the current one.
std::span<const Dialect> fixedFunctionDialects() {
    using enum Action;
    static constexpr auto forms = std::to_array<Signature>({
        // Android's GLU takes the context first.
        {"gluLookAt", LookAt, "_nnnnnnnnn"},
        {"gluPerspective", Perspective, "_nnnn"},
        {"gluOrtho2D", Ortho2d, "_nnnn"},
        {"gluLookAt", LookAt, "*"},
        {"gluPerspective", Perspective, "*"},
        {"gluOrtho2D", Ortho2d, "*"},
        {"gluPickMatrix", Pick, "nnnnv|0"},
        {"glFrustum", Frustum, "*"},
        {"glOrtho", Ortho, "*"},
        {"glTranslate", Translate, "*"},
        {"glRotate", Rotate, "*"},
        {"glScale", Scale, "*"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "*", .forms = forms, .output = Output::Stack},
    });
    return dialects;
}

} // namespace frusta::code

#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// vmath.h of the OpenGL Programming Guide and the SuperBible: degrees, columns, and every result is
/// returned. Its lookat is left out, since it leaves the side vector short and so is not the usual matrix.
std::span<const Dialect> vmathDialects() {
    using enum Action;
    static constexpr auto forms = std::to_array<Signature>({
        {"perspective", Perspective, "nnnn"},
        {"frustum", Frustum, "nnnnnn"},
        {"translate", Translate, "x"},
        {"scale", Scale, "x"},
        {"rotate", Rotate, "ax"},
        {"identity", Identity, ""},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "- vmath mat4", .languages = "c++", .signs = "vmath:: vmath;", .forms = forms},
    });
    return dialects;
}

} // namespace frusta::code

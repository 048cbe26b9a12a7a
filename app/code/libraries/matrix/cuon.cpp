#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// The Matrix4 of the WebGL Programming Guide's cuon-matrix.js: degrees, and methods that work in place.
/// three.js's class of the same name differs in its methods, and takes radians.
std::span<const Dialect> cuonDialects() {
    using enum Action;
    static constexpr auto constructors = std::to_array<Signature>({
        {"Matrix4", Identity, ""},
        {"Matrix4", Copy, "m"},
    });
    static constexpr auto methods = std::to_array<Signature>({
        {"setIdentity", Identity, "o"},
        {"set", Copy, "om"},
        {"setLookAt", LookAt, "oxxx"},
        {"lookAt", LookAt, "Mnnnnnnnnn"},
        {"setPerspective", Perspective, "onnnn"},
        {"perspective", Perspective, "Mnnnn"},
        {"setFrustum", Frustum, "onnnnnn"},
        {"frustum", Frustum, "Mnnnnnn"},
        {"setOrtho", Ortho, "onnnnnn"},
        {"ortho", Ortho, "Mnnnnnn"},
        {"setTranslate", Translate, "ox"},
        {"translate", Translate, "Mx"},
        {"setRotate", Rotate, "oax"},
        {"rotate", Rotate, "Max"},
        {"setScale", Scale, "ox"},
        {"scale", Scale, "Mx"},
        {"multiply concat", Multiply, "Mm"},
        {"invert", Inverse, "M"},
        {"setInverseOf", Inverse, "om"},
        {"transpose", Transpose, "M"},
    });
    static constexpr auto three = std::to_array<Signature>({
        {"identity", Identity, "o"},
        {"set", Copy, "onnnnnnnnnnnnnnnn"},
        {"copy fromArray", Copy, "om"},
        {"clone", Copy, "k"},
        {"makePerspective", Frustum, "onntnnn|_"},
        {"makeOrthographic", Ortho, "onntnnn|_"},
        {"makeTranslation", Translate, "ox"},
        {"makeScale", Scale, "ox"},
        {"makeRotationX", RotateX, "oa"},
        {"makeRotationY", RotateY, "oa"},
        {"makeRotationZ", RotateZ, "oa"},
        {"makeRotationAxis", Rotate, "ova"},
        {"multiplyMatrices", Multiply, "omm"},
        {"premultiply", Multiply, "Mm", "", true},
        {"getInverse", Inverse, "om"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "- THREE", .languages = "javascript c++", .forms = constructors},
        {.qualifiers = ".", .languages = "javascript c++", .forms = methods},
        {.qualifiers = ".",
         .languages = "javascript c++",
         .habits = {.radians = true, .typedByRows = true},
         .forms = three},
    });
    return dialects;
}

} // namespace frusta::code

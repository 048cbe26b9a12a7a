#include "code/libraries/calls.h"

#include <algorithm>

namespace frusta::code {
namespace {

// A namespace of its own keeps these short names from hiding the types that they stand for.
namespace rows {

using enum Action;
using enum Output;

// clang-format off
constexpr auto table = std::to_array<CallRow>({
    // OpenGL, GLU and GLUT, under any prefix
    {"*", "gluLookAt", LookAt}, {"*", "gluPerspective", Perspective}, {"*", "glFrustum", Frustum},
    {"*", "glOrtho", Ortho}, {"*", "gluOrtho2D", Ortho2d},
    {"*", "glTranslate", Translate}, {"*", "glRotate", Rotate}, {"*", "glScale", Scale},
    {"*", "glLoadIdentity", Load}, {"*", "glLoadMatrix", Load}, {"*", "glMultMatrix", MultiplyOnto},
    {"*", "glMatrixMode", MatrixMode}, {"*", "glPushMatrix", Push}, {"*", "glPopMatrix", Pop},
    {"*", "glViewport", Viewport}, {"gl", "viewport", Viewport}, {"*", "glColor3", Color},
    {"*", "glNewList", NewList}, {"*", "glEndList", EndList}, {"*", "glCallList", CallList},
    {"*", "glBegin", Draw}, {"*", "glDrawArrays", Draw}, {"*", "glDrawElements", Draw},
    {"*", "drawArrays", Draw}, {"*", "drawElements", Draw}, {"*", "glRect", Draw},
    {"*", "glutSolid", Shape}, {"*", "glutWire", Shape}, {"*", "gluSphere", Shape},
    {"*", "gluCylinder", Shape},
    {"*", "glutInitWindowSize", Window}, {"*", "glfwCreateWindow", Window}, {"*", "create_window", Window},
    {"*", "set_mode", Window}, {"*", "setSize", Window},
    // GLM
    {"glm", "lookAt", LookAt, Returned}, {"glm", "perspective", Perspective, Returned, true},
    {"glm", "perspectiveFov", PerspectiveFov, Returned, true},
    {"glm", "infinitePerspective", InfinitePerspective, Returned, true},
    {"glm", "frustum", Frustum, Returned}, {"glm", "ortho", Ortho, Returned},
    {"glm", "translate", Translate, Returned}, {"glm", "rotate", Rotate, Returned, true},
    {"glm", "scale", Scale, Returned}, {"glm", "mat4", Copy, Returned}, {"glm", "dmat4", Copy, Returned},
    {"glm", "make_mat4", Copy, Returned}, {"glm", "identity", Identity, Returned},
    {"glm", "inverse", Inverse, Returned}, {"glm", "transpose", Transpose, Returned},
    // Android
    {"Matrix", "setLookAtM", LookAt, WithOffsets}, {"Matrix", "perspectiveM", Perspective, WithOffsets},
    {"Matrix", "frustumM", Frustum, WithOffsets}, {"Matrix", "orthoM", Ortho, WithOffsets},
    {"Matrix", "translateM", Translate, WithOffsets}, {"Matrix", "rotateM", Rotate, WithOffsets},
    {"Matrix", "setRotateM", Rotate, WithOffsets, false, true}, {"Matrix", "scaleM", Scale, WithOffsets},
    {"Matrix", "setIdentityM", Identity, WithOffsets}, {"Matrix", "multiplyMM", Multiply, WithOffsets},
    {"Matrix", "invertM", Inverse, WithOffsets}, {"Matrix", "transposeM", Transpose, WithOffsets},
    // gl-matrix
    {"mat4", "lookAt", LookAt, First}, {"mat4", "perspective", Perspective, First, true},
    {"mat4", "frustum", Frustum, First}, {"mat4", "ortho", Ortho, First},
    {"mat4", "translate", Translate, First}, {"mat4", "rotate", Rotate, First, true},
    {"mat4", "rotateX", RotateX, First, true}, {"mat4", "rotateY", RotateY, First, true},
    {"mat4", "rotateZ", RotateZ, First, true}, {"mat4", "scale", Scale, First},
    {"mat4", "fromTranslation", Translate, First, false, true}, {"mat4", "identity", Identity, First},
    {"mat4", "multiply", Multiply, First}, {"mat4", "mul", Multiply, First}, {"mat4", "copy", Copy, First},
    {"mat4", "invert", Inverse, First}, {"mat4", "transpose", Transpose, First},
    {"mat4", "create", Identity, Returned}, {"mat4", "clone", Copy, Returned},
    {"mat4", "fromValues", Copy, Returned},
    // three.js; the methods of its cameras are in three.cpp, and its meshes in three_objects.cpp
    {"*", "PerspectiveCamera", ThreePerspective}, {"*", "OrthographicCamera", ThreeOrtho},
    {"*", "setViewport", Viewport},
    // The helpers of WebGL courses
    {"", "lookAt", LookAt, Returned}, {"", "perspective", Perspective, Returned},
    {"", "frustum", Frustum, Returned}, {"", "ortho", Ortho, Returned}, {"", "mat4", Copy, Returned},
    {"", "translate", Translate, Returned}, {"", "rotate", Rotate, Returned},
    {"", "rotateX", RotateX, Returned}, {"", "rotateY", RotateY, Returned},
    {"", "rotateZ", RotateZ, Returned}, {"", "scalem", Scale, Returned}, {"", "mult", Multiply, Returned},
    {"", "LookAt", LookAt, Returned}, {"", "Perspective", Perspective, Returned},
    {"", "Frustum", Frustum, Returned}, {"", "Ortho", Ortho, Returned}, {"", "Matrix4", Identity, Returned},
    {"*", "setLookAt", LookAt, Receiver}, {"*", "setPerspective", Perspective, Receiver},
    {"*", "setFrustum", Frustum, Receiver}, {"*", "setOrtho", Ortho, Receiver},
    // NumPy
    {"np", "eye", Identity, Returned}, {"np", "identity", Identity, Returned},
});
// clang-format on

} // namespace rows

const CallRow* findExactly(std::string_view qualifier, std::string_view name) {
    const auto* found = std::ranges::find_if(rows::table, [&](const CallRow& row) {
        return row.name == name && (row.qualifier == "*" || row.qualifier == qualifier ||
                                    (row.qualifier == "Matrix" && qualifier.empty()));
    });
    return found == rows::table.end() ? nullptr : found;
}

} // namespace

const CallRow* findCall(std::string_view qualifier, std::string_view name, Language language) {
    std::string_view stem = name;
    if (name.starts_with("glutSolid") || name.starts_with("glutWire")) {
        stem = name.starts_with("glutSolid") ? "glutSolid" : "glutWire";
    } else if (name.starts_with("gl")) {
        stem.remove_suffix(
            (name.ends_with('f') || name.ends_with('d')) && findExactly(qualifier, name) == nullptr ? 1 : 0);
    } else {
        for (const std::string_view suffix : {"ZO", "NO", "_", "RH", "LH"}) {
            stem.remove_suffix(stem.ends_with(suffix) ? suffix.size() : 0);
        }
    }
    // C++ leaves out "glm::" after "using namespace glm".
    const CallRow* unqualified =
        qualifier.empty() && language == Language::C ? findExactly("glm", stem) : nullptr;
    return unqualified != nullptr ? unqualified : findExactly(qualifier, stem);
}

bool soundsLikeCamera(std::string_view name) {
    return mentions(name, {"lookat", "look_at", "perspective", "frustum", "ortho"}) &&
           !mentions(name, {"orthon", "cull", "intersect", "enable", "toggle", "helper"});
}

} // namespace frusta::code

#include "code/libraries/calls.h"

#include "code/libraries/matrix/dialect.h"

namespace frusta::code {
namespace {

// A namespace of its own keeps these short names from hiding the types that they stand for.
namespace rows {

using enum Action;

// clang-format off
constexpr auto table = std::to_array<CallRow>({
    // OpenGL, GLU and GLUT, under any prefix
    {"*", "glLoadTransposeMatrix", Load}, {"*", "glMultTransposeMatrix", MultiplyOnto},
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
    // three.js; the methods of its cameras are in three.cpp, and its meshes in three_objects.cpp
    {"*", "PerspectiveCamera", ThreePerspective}, {"*", "OrthographicCamera", ThreeOrtho},
    {"*", "setViewport", Viewport},
});
// clang-format on

} // namespace rows

const CallRow* findExactly(std::string_view qualifier, std::string_view name) {
    for (const CallRow& row : rows::table) {
        if (row.name == name && (row.qualifier == "*" || row.qualifier == qualifier)) {
            return &row;
        }
    }
    return nullptr;
}

} // namespace

const CallRow* findCall(std::string_view qualifier, std::string_view name, Language language) {
    std::string_view stem = name;
    if (name.starts_with("glutSolid") || name.starts_with("glutWire")) {
        stem = name.starts_with("glutSolid") ? "glutSolid" : "glutWire";
    } else if (name.starts_with("gl") && (name.ends_with('f') || name.ends_with('d')) &&
               findExactly(qualifier, name) == nullptr) {
        stem.remove_suffix(1);
    }
    if (const CallRow* row = findExactly(qualifier, stem)) {
        return row;
    }
    for (const Listing& listing : listingsOf(name)) {
        const bool telling = listing.row.action < Action::Vector && !listing.form->takes.starts_with('k');
        if (telling && listing.dialect->answersTo(qualifier, language)) {
            return &listing.row;
        }
    }
    return nullptr;
}

bool soundsLikeCamera(std::string_view name) {
    return mentions(name, {"lookat", "look_at", "perspective", "frustum", "ortho"}) &&
           !mentions(name, {"orthon", "cull", "intersect", "enable", "toggle", "helper"});
}

} // namespace frusta::code

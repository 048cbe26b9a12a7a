#pragma once

#include "base/files.h"
#include "mesh/inline_mesh.h"

#include <string_view>
#include <variant>

// What an object can be. The built-in shapes have GLUT's sizes and orientations.
namespace frusta {

struct Cube {
    double size = 2;
    bool operator==(const Cube&) const = default;
};

struct Teapot {
    double size = 1.5;
    bool operator==(const Teapot&) const = default;
};

struct House {
    double size = 2.4; ///< The width of its front.
    bool operator==(const House&) const = default;
};

struct Sphere {
    double radius = 1;
    bool operator==(const Sphere&) const = default;
};

/// A round base on z = 0, growing along +z.
struct Upright {
    double radius = 1;
    double height = 2;
    bool operator==(const Upright&) const = default;
};
struct Cone : Upright {};
struct Cylinder : Upright {};

/// Around z.
struct Torus {
    double inner = 0.5; ///< The tube's radius.
    double outer = 1.5; ///< The ring's radius.
    bool operator==(const Torus&) const = default;
};

template <int FaceCount>
struct Platonic {
    bool operator==(const Platonic&) const = default;
};

struct Polygon {
    std::vector<dvec3> points{{-1, -1, 0}, {1, -1, 0}, {0, 1, 0}};
    bool lettered = false;
    bool operator==(const Polygon&) const = default;
};

struct Model {
    Path path; ///< Absolute.
    MeshPtr mesh;
    bool operator==(const Model&) const = default;
};

using Shape = std::variant<Cube, Teapot, House, Sphere, Cone, Cylinder, Torus, Platonic<4>, Platonic<8>,
                           Platonic<12>, Platonic<20>, Polygon, Model, InlineMesh>;

/// In the order of Shape's alternatives.
inline constexpr std::array<std::string_view, std::variant_size_v<Shape>> shapeNames{
    "cube",        "teapot",     "house",        "sphere",      "cone",    "cylinder", "torus",
    "tetrahedron", "octahedron", "dodecahedron", "icosahedron", "polygon", "model",    "mesh"};

/// The shape called `shapeNames[index]`, at its default size.
[[nodiscard]] Shape defaultShape(std::size_t index);

/// A shape's mesh. Shapes that differ only in size share one, and scale it.
struct Body {
    MeshPtr mesh;
    dmat4 objectFromMesh{1};
};

[[nodiscard]] Body bodyOf(const Shape& shape);

/// Without building a mesh for each torus or polygon, so that too many of them are refused quickly.
[[nodiscard]] std::size_t triangleCount(const Shape& shape);

} // namespace frusta

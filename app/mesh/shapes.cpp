#include "mesh/shapes.h"

#include "base/overloaded.h"
#include "mesh/curved_shapes.h"
#include "mesh/flat_shapes.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace frusta {
namespace {

/// The mesh that `Make` gives for `Arguments`, built on first use.
template <auto Make, auto... Arguments>
Body shared(const dvec3& scale = dvec3(1)) {
    static const MeshPtr mesh = buildMesh(Make(Arguments...));
    return {mesh, scaling(scale)};
}

MeshPtr unitSphere() {
    static const MeshPtr mesh = [] {
        Mesh fine = *buildMesh(sphereGeometry(64));
        for (const int meridians : {32, 16}) {
            fine.drafts.push_back(
                {buildMesh(sphereGeometry(meridians)), 1 - std::cos(std::numbers::pi / meridians)});
        }
        return std::make_shared<const Mesh>(std::move(fine));
    }();
    return mesh;
}

Body placed(const MeshPtr& mesh) {
    return {mesh, translation(mesh->origin)};
}

template <std::size_t... Indices>
Shape alternativeAt(std::size_t index, std::index_sequence<Indices...> /*all*/) {
    return std::array{Shape(std::in_place_index<Indices>)...}[index];
}

} // namespace

Shape defaultShape(std::size_t index) {
    return alternativeAt(index, std::make_index_sequence<std::variant_size_v<Shape>>());
}

Body bodyOf(const Shape& shape) {
    return match(
        shape, [](const Cube& cube) { return shared<platonicGeometry, 6>(dvec3(cube.size)); },
        [](const Teapot& teapot) {
            static const MeshPtr mesh = teapotMesh();
            return Body{mesh, scaling(dvec3(teapot.size))};
        },
        [](const House& house) { return shared<houseGeometry>(dvec3(house.size / House().size)); },
        [](const Sphere& sphere) { return Body{unitSphere(), scaling(dvec3(sphere.radius))}; },
        [](const Cone& cone) { return shared<coneGeometry>({cone.radius, cone.radius, cone.height}); },
        [](const Cylinder& tube) {
            return shared<cylinderGeometry>({tube.radius, tube.radius, tube.height});
        },
        [](const Torus& torus) { return placed(buildMesh(torusGeometry(torus.inner, torus.outer))); },
        []<int FaceCount>(const Platonic<FaceCount>&) { return shared<platonicGeometry, FaceCount>(); },
        [](const Polygon& polygon) { return placed(buildMesh(polygonGeometry(polygon.points))); },
        [](const InlineMesh& own) { return placed(own.mesh()); },
        [](const Model& model) { return placed(model.mesh ? model.mesh : buildMesh({})); });
}

std::size_t triangleCount(const Shape& shape) {
    if (std::holds_alternative<Torus>(shape)) {
        static const std::size_t count = torusGeometry(1, 2).triangles.size();
        return count;
    }
    if (const auto* polygon = std::get_if<Polygon>(&shape)) {
        return std::max<std::size_t>(polygon->points.size(), 2) - 2;
    }
    return bodyOf(shape).mesh->triangles.size();
}

} // namespace frusta

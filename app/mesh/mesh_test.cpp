#include "mesh/shapes.h"

#include "tests/support.h"

#include <numbers>

namespace frusta::test {
namespace {

/// The area, and the volume that the faces enclose if they look outwards.
dvec2 measure(const Shape& shape) {
    const Body body = bodyOf(shape);
    dvec2 sum(0);
    for (const Triangle& triangle : body.mesh->triangles) {
        const auto at = [&](int i) {
            return transformed(body.objectFromMesh, body.mesh->positions[triangle[i]]);
        };
        const dvec3 area = glm::cross(at(1) - at(0), at(2) - at(0)) / 2.0;
        sum += dvec2(glm::length(area), glm::dot(area, at(0)) / 3);
    }
    return sum;
}

TEST(Mesh, ClosedShapesHaveTheirVolumes) {
    constexpr double pi = std::numbers::pi;
    const std::vector<std::pair<Shape, double>> volumes{{Cube{2}, 8},
                                                        {Sphere{1}, 4 * pi / 3},
                                                        {Cone{{1, 3}}, pi},
                                                        {Cylinder{{1, 3}}, 3 * pi},
                                                        {Torus{0.5, 2}, pi * pi},
                                                        {Platonic<8>(), 4.0 / 3},
                                                        {House(), 2.4 * 3.2 * (1.7 + 1.1 / 2)}};
    for (const auto& [shape, volume] : volumes) {
        EXPECT_NEAR(measure(shape).y / volume, 1, 0.01) << shapeNames[shape.index()];
    }
}

TEST(Mesh, AConcavePolygonIsCoveredOnce) {
    EXPECT_DOUBLE_EQ(measure(Polygon{{{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {2, 1, 0}, {0, 4, 0}}}).x, 10);
}

TEST(Mesh, CreasesAreTheSharpEdgesAlone) {
    EXPECT_EQ(bodyOf(Cube()).mesh->creases.size(), 12);
    EXPECT_EQ(bodyOf(Platonic<12>()).mesh->creases.size(), 30);
    EXPECT_EQ(bodyOf(Platonic<20>()).mesh->creases.size(), 30);
    EXPECT_EQ(bodyOf(Sphere()).mesh->creases.size(), 0);
}

TEST(Mesh, ASpheresOutlineIsWhereTheSightLinesTouchIt) {
    const MeshPtr sphere = bodyOf(Sphere()).mesh;
    const auto outline =
        outlineOf(*sphere, *projectionMatrix(Perspective()) * *viewMatrix(LookAt{{2, 0, 0}}));
    EXPECT_GT(outline.size(), 40);
    for (const Segment& segment : outline) {
        EXPECT_NEAR(sphere->positions[segment[0]].x, 0.5, 0.1);
    }
}

} // namespace
} // namespace frusta::test

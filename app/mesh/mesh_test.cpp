#include "mesh/shapes.h"

#include "mesh/adjacency.h"
#include "tests/support.h"

#include <algorithm>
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

TEST(Mesh, OnlySolidsThatAgreeHaveAWinding) {
    const Geometry cube = *bodyOf(Cube()).mesh;
    EXPECT_EQ(buildMesh(cube)->winding, Winding::CounterClockwise);
    Geometry inverted = cube;
    Geometry both = cube;
    for (glm::vec3& position : inverted.positions) {
        position = 9.0F - position;
    }
    EXPECT_EQ(buildMesh(inverted)->winding, Winding::Clockwise);
    const auto first = static_cast<Index>(cube.positions.size());
    both.normals.clear();
    std::ranges::copy(inverted.positions, std::back_inserter(both.positions));
    for (const auto& [a, b, c] : inverted.triangles) {
        both.triangles.push_back({first + a, first + b, first + c});
    }
    EXPECT_EQ(buildMesh(both)->winding, Winding::Unknown);
    inverted.triangles.pop_back();
    EXPECT_EQ(buildMesh(inverted)->winding, Winding::Unknown);
}

TEST(Mesh, WeldingFindsEqualPlacesAfterItsTableHasGrown) {
    constexpr Index count = 1'500'000;
    std::vector<glm::vec3> positions;
    positions.reserve(count + 2);
    for (Index i = 0; i < count; ++i) {
        positions.emplace_back(i, 1, 2);
    }
    positions.insert(positions.end(), {{5, 1, 2}, {count - 1, 1, 2}});
    const std::vector<Index> welded = weldedIndices(positions);
    EXPECT_EQ(welded[count - 2], count - 2);
    EXPECT_EQ(welded[count], 5);
    EXPECT_EQ(welded[count + 1], count - 1);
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

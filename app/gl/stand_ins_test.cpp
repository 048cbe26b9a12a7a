#include "gl/stand_ins.h"

#include "mesh/shapes.h"
#include "tests/support.h"

namespace frusta::test {
namespace {

TEST(StandIns, AMovingSphereHasFewerTrianglesOnlyWhereThatCannotBeSeen) {
    const MeshPtr fine = bodyOf(Sphere{1}).mesh;
    gl::StandIns standIns(12'000, 1.5);
    for (const int radius : {20, 60, 150, 400, 2000}) {
        Panel panel{.viewport = {{0, 0}, ivec2(2 * radius)}};
        panel.layers = {{.solids = {{.mesh = fine, .clipFromMesh = dmat4(1)}}}};
        standIns.substitute(panel);
        const Mesh& used = *panel.layers[0].solids[0].mesh;
        EXPECT_EQ(used.triangles.size() < fine->triangles.size(), radius <= 150) << radius;
        for (const auto& [from, to] : outlineOf(used, dmat4(1))) {
            const glm::vec2 middle = (used.positions[from] + used.positions[to]) / 2.0F;
            EXPECT_TRUE(&used == fine.get() || (1 - glm::length(middle)) * radius < 1.5) << radius;
        }
    }
}

TEST(StandIns, ASmallMovingTeapotHasFewerTrianglesAndNoNewCreases) {
    const MeshPtr fine = bodyOf(Teapot{1}).mesh;
    gl::StandIns standIns(12'000, 1.5);
    for (const int pixelsPerUnit : {50, 1000}) {
        Panel panel{.viewport = {{0, 0}, ivec2(2 * pixelsPerUnit)}};
        panel.layers = {{.solids = {{.mesh = fine, .clipFromMesh = dmat4(1)}}}};
        standIns.substitute(panel);
        const Mesh& used = *panel.layers[0].solids[0].mesh;
        EXPECT_EQ(used.triangles.size() < fine->triangles.size(), pixelsPerUnit == 50);
        EXPECT_LE(used.creases.size(), fine->creases.size());
    }
}

} // namespace
} // namespace frusta::test

#include "camera/formulas.h"

#include "tests/generators.h"

namespace frusta::test {
namespace {

TEST(Formulas, OfProjectionsEvaluateToGlmsMatrix) {
    forAll([] {
        const Projection projection = anyWhole(0, 5) == 0 ? Perspective{.zFar = infinity} : anyProjection();
        return same(valueOf(formulasOf(projection)), projectionMatrix(projection));
    });
}

TEST(Formulas, OfCamerasEvaluateToGlmsMatrix) {
    forAll([] {
        const dvec3 angles = anyVector(180);
        const std::array<Camera, 3> cameras{anyLookAt(), Euler{anyVector(5), 3, angles.x, angles.y, angles.z},
                                            CameraSteps{anySteps()}};
        const Camera& camera = cameras[anyWhole(0, 2)];
        return same(valueOf(formulasOf(camera)), viewMatrix(camera));
    });
}

TEST(Formulas, BracketWhatNeedsIt) {
    const Formulas formulas = formulasOf(Projection(Frustum{{-1, 3, -1, 2, 5, 50}}));
    EXPECT_EQ(formulas.rows[2][2].symbols, R"(-\frac{f + n}{f - n})");
    EXPECT_EQ(formulas.rows[0][2].numbers, R"(\frac{3 + (-1)}{3 - (-1)})");
    EXPECT_EQ(formulas.rows[2][3].symbols, R"(-\frac{2fn}{f - n})");
    EXPECT_EQ(formulas.rows[2][3].numbers, R"(-\frac{2 \cdot 50 \cdot 5}{50 - 5})");
    EXPECT_EQ(named("n", -2.5e-7).numbers, R"(-2.5{\times}10^{-7})");
}

} // namespace
} // namespace frusta::test

#include "camera/camera_conversion.h"

#include "camera/navigation.h"
#include "tests/generators.h"

namespace frusta::test {
namespace {

TEST(Camera, TheSnowmansLookAtIsFourSteps) {
    const dmat4 rows = fromRows({0, -1, 0, 15}, {0, 0, -1, 0}, {1, 0, 0, -30});
    EXPECT_TRUE(same(viewMatrix(LookAt{{30, 15, 0}, {0, 15, 0}, {0, 0, -1}}), rows));
    EXPECT_TRUE(same(viewMatrix(CameraSteps{{translateStep({0, 0, -30}), rotateStep(90, {0, 0, 1}),
                                             rotateStep(-90, {0, 1, 0}), translateStep({0, -15, 0})}}),
                     rows));
}

TEST(Camera, TheTriangleHasAHorizontalBase) {
    const dmat4 eyeFromWorld = *viewMatrix(LookAt{{3, 5, 7}, {1, 5, 7}, {0, 0, 1}});
    EXPECT_TRUE(same(transformed(eyeFromWorld, {0, 3, 7}), {-2, 0, -3}));
    EXPECT_TRUE(same(transformed(eyeFromWorld, {0, 7, 7}), {2, 0, -3}));
    EXPECT_TRUE(same(transformed(eyeFromWorld, {0, 4, 9}), {-1, 2, -3}));
}

TEST(Camera, ASlantedUpGivesAnOrthonormalFrame) {
    const LookAt lookAt{{6, 9, 10}, {0, 0, 0}, {0, 0, 1}};
    const auto [u, v, n] = frameOf(lookAt);
    EXPECT_TRUE(same(u, {-0.832050, 0.554700, 0}, 1e-6));
    EXPECT_TRUE(same(v, {-0.376555, -0.564833, 0.734282}, 1e-6));
    EXPECT_TRUE(same(n, {0.407307, 0.610960, 0.678844}, 1e-6));
    EXPECT_TRUE(same(rowOf(*viewMatrix(lookAt), 1), v));
}

TEST(Camera, PositiveYawMovesRightAndPositivePitchLifts) {
    EXPECT_TRUE(same(lookAtOf(Euler{{1, 0, 0}, 2, 90, 30}).eye, {1 + std::sqrt(3), 1, 0}));
}

TEST(Camera, DegenerateLookAtsHaveNoMatrix) {
    EXPECT_FALSE(viewMatrix(LookAt{.eye = {0, 0, 0}}));
    EXPECT_FALSE(viewMatrix(LookAt{.up = {0, 0, 0}}));
    EXPECT_FALSE(viewMatrix(LookAt{.eye = {1, 2, 3}, .up = {0.1, 0.2, 0.3}}));
}

TEST(Camera, ConversionsKeepTheMatrixAtThePolesToo) {
    forAll([] {
        const std::array<double, 4> pitches{90, -90, 90 - 1e-7, anyNumber(-180, 180)};
        Camera camera = Euler{anyVector(9), anyNumber(0.1, 30), anyNumber(-180, 180), pitches[anyWhole(0, 3)],
                              anyNumber(-180, 180)};
        const auto matrix = viewMatrix(camera);
        for (int i = 0; i < 4; ++i) {
            camera = converted(camera, static_cast<CameraType>(anyWhole(0, 3)));
        }
        return same(viewMatrix(camera), matrix);
    });
}

TEST(Camera, AnyAffineMatrixBecomesSteps) {
    forAll([] {
        const dmat4 matrix = productOf(anySteps());
        return same(viewMatrix(converted(RawMatrix{matrix}, CameraType::Steps)), matrix);
    });
}

TEST(Camera, OrbitingKeepsTheDistanceAndStopsShortOfThePole) {
    EXPECT_EQ(lookAtOf(orbited(LookAt(), {90, 0})).eye, dvec3(5, 0, 0));
    const Camera high = orbited(LookAt(), {10, 500});
    EXPECT_TRUE(viewMatrix(high));
    EXPECT_NEAR(lookAtOf(high).distance(), 5, 0.002);
}

TEST(Camera, PanningMovesTheCenterByWhatWasAsked) {
    forAll([] {
        const LookAt start = anyLookAt();
        const dmat4 p = *projectionMatrix(anyProjection());
        const auto ndc = [&](const Camera& camera) {
            return transformed(p * *viewMatrix(camera), start.center);
        };
        return same({dvec2(ndc(panned(start, p, {0.3, -0.2})) - ndc(start)), 0}, {0.3, -0.2, 0}, 0.02);
    });
}

} // namespace
} // namespace frusta::test

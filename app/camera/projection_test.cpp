#include "camera/aspect.h"

#include "tests/generators.h"

namespace frusta::test {
namespace {

TEST(Projection, TheCourseExamplesHaveTheirNumbers) {
    EXPECT_TRUE(
        same(projectionMatrix(Perspective{70, 1, 1, 50}),
             fromRows({1.428148, 0, 0, 0}, {0, 1.428148, 0, 0}, {0, 0, -1.040816, -2.040816}, {0, 0, -1, 0}),
             1e-6));
    EXPECT_TRUE(same(projectionMatrix(Ortho{{-3, 3, -3, 3, 1, 50}}),
                     fromRows({0.333333, 0, 0, 0}, {0, 0.333333, 0, 0}, {0, 0, -0.040816, -1.040816}), 1e-6));
    EXPECT_TRUE(same(
        projectionMatrix(Frustum{{-1, 3, -1, 2, 5, 50}}),
        fromRows({2.5, 0, 0.5, 0}, {0, 3.333333, 0.333333, 0}, {0, 0, -1.222222, -11.111111}, {0, 0, -1, 0}),
        1e-6));
}

TEST(Projection, TheVolumesCornersLandOnTheCube) {
    forAll([] {
        const Projection projection = anyProjection();
        const dvec3 corner = Box{dvec3(-1), dvec3(1)}.corners()[anyWhole(0, 7)];
        const double distance = corner.z < 0 ? volumeOf(projection).zNear : volumeOf(projection).zFar;
        const Volume section = sectionAt(projection, distance);
        const dvec3 point(section.center() + section.size() * dvec2(corner) / 2.0, -distance);
        return same(transformed(*projectionMatrix(projection), point), corner);
    });
}

TEST(Projection, AMatrixTimesItsInverseIsTheIdentity) {
    forAll([] {
        const dmat4 matrix = *projectionMatrix(anyProjection()) * *viewMatrix(anyLookAt());
        return same(matrix * *inverseOf(matrix), dmat4(1));
    });
}

TEST(Projection, PerspectiveAndFrustumConvertExactly) {
    forAll([] {
        const Perspective start = anyPerspective();
        const Projection frustum = converted(start, ProjectionType::Frustum, anyNumber(1, 9));
        const Projection back = converted(frustum, ProjectionType::Perspective, anyNumber(1, 9));
        return same(projectionMatrix(anyWhole(0, 1) == 0 ? frustum : back), projectionMatrix(start));
    });
}

TEST(Projection, OrthoKeepsTheSizeAtTheCentersDistance) {
    forAll([] {
        const Projection start = anyProjection();
        const dvec3 point(anyNumber(-3, 3), anyNumber(-3, 3), -anyNumber(1, 20));
        const auto seen = [&](const Projection& p) {
            return dvec3(dvec2(transformed(*projectionMatrix(p), point)), 0);
        };
        const auto type =
            typeOf(start) == ProjectionType::Ortho ? ProjectionType::Frustum : ProjectionType::Ortho;
        return same(seen(converted(start, type, -point.z)), seen(start));
    });
}

TEST(Projection, ExpandingLosesNothingAndStretchesNothing) {
    forAll([] {
        const Projection start = anyProjection();
        const double aspect = anyNumber(0.2, 5);
        const dmat4 before = *projectionMatrix(start);
        const dmat4 after = *projectionMatrix(expandedTo(start, aspect));
        return same({after[1][1] / after[0][0],
                     std::max(after[0][0] / before[0][0], after[1][1] / before[1][1]), after[2][2]},
                    {aspect, 1, before[2][2]});
    });
}

TEST(Projection, LetterboxingCentresTheWindowsShape) {
    EXPECT_EQ(letterboxed({{10, 0}, {400, 100}}, Perspective{.aspect = 2}), Rect({{110, 0}, {200, 100}}));
}

} // namespace
} // namespace frusta::test

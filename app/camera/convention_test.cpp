#include "camera/depth.h"

#include "camera/formulas.h"
#include "camera/recognition.h"
#include "tests/generators.h"

#include <glm/gtc/matrix_transform.hpp>

namespace frusta::test {
namespace {

constexpr Convention vulkan{Api::Vulkan};
constexpr Convention direct3d{Api::Direct3d};

Convention anyConvention() {
    return {static_cast<Api>(anyWhole(0, 2)), anyWhole(0, 1) == 1, anyWhole(0, 1) == 1};
}

TEST(Convention, EachIsGlmsVariant) {
    const double fovy = glm::radians(50.0);
    const Perspective perspective{50, 1.5, 2, 30};
    const Volume v{-1, 3, -2, 1, 2, 30};
    EXPECT_TRUE(same(projectionMatrix(perspective, vulkan), glm::perspectiveZO(fovy, 1.5, 2.0, 30.0)));
    EXPECT_TRUE(same(projectionMatrix(perspective, direct3d), glm::perspectiveLH_ZO(fovy, 1.5, 2.0, 30.0)));
    EXPECT_TRUE(same(projectionMatrix(Ortho{v}, vulkan), glm::orthoZO(-1.0, 3.0, -2.0, 1.0, 2.0, 30.0)));
    EXPECT_TRUE(same(projectionMatrix(Ortho{v}, direct3d), glm::orthoLH_ZO(-1.0, 3.0, -2.0, 1.0, 2.0, 30.0)));
    EXPECT_TRUE(same(projectionMatrix(Frustum{v}, vulkan), glm::frustumZO(-1.0, 3.0, -2.0, 1.0, 2.0, 30.0)));
    EXPECT_TRUE(
        same(projectionMatrix(Frustum{v}, direct3d), glm::frustumLH_ZO(-1.0, 3.0, -2.0, 1.0, 2.0, 30.0)));
    const LookAt c{{3, 4, 5}, {1, 0, 0}};
    EXPECT_TRUE(same(viewMatrix(c, true), glm::lookAtLH(c.eye, c.center, c.up)));
    EXPECT_TRUE(same(viewMatrix(Euler{.yaw = 90}, true), glm::lookAtLH(dvec3(5, 0, 0), dvec3(0), c.up)));
}

TEST(Convention, ReversedAndInfiniteAreGlmsWithSwappedAndDistantPlanes) {
    const std::array builders{glm::perspectiveRH_NO<double>, glm::perspectiveRH_ZO<double>,
                              glm::perspectiveLH_ZO<double>};
    for (int api = 0; api < 3; ++api) {
        for (const double far : {30.0, infinity}) {
            const double distant = std::min(far, 1e13);
            const Perspective p{50, 1.5, 2, far};
            EXPECT_TRUE(same(projectionMatrix(p, {static_cast<Api>(api)}),
                             builders[api](glm::radians(50.0), 1.5, 2, distant)));
            EXPECT_TRUE(same(projectionMatrix(p, {static_cast<Api>(api), true}),
                             builders[api](glm::radians(50.0), 1.5, distant, 2)));
        }
    }
}

Projection anyOfEveryType() {
    const std::array<Projection, 3> projections{
        anyProjection(), Perspective{.zFar = infinity},
        Oblique{anyVolume(), anyNumber(-180, 180), anyNumber(0.1, 1), anyNumber(0, 9)}};
    return projections[std::max(anyWhole(-2, 2), 0)];
}

TEST(Convention, FormulasHoldInEveryOne) {
    forAll([] {
        const Convention convention = anyConvention();
        const Projection projection = anyOfEveryType();
        const Camera camera = anyWhole(0, 1) == 0 ? Camera(anyLookAt()) : Euler{anyVector(3), 4, 20, 30, 40};
        return same(valueOf(formulasOf(projection, convention)) *
                        valueOf(formulasOf(camera, convention.leftHanded())),
                    *projectionMatrix(projection, convention) * *viewMatrix(camera, convention.leftHanded()));
    });
}

TEST(Convention, InverseFormulasAreGlmsInverses) {
    forAll([] {
        const Projection projection = anyWhole(0, 5) == 0 ? Perspective{.zFar = infinity} : anyProjection();
        const LookAt camera = anyLookAt();
        return same(valueOf(*inverseFormulasOf(Camera(camera), false)) *
                        valueOf(*inverseFormulasOf(projection, {})),
                    glm::inverse(*projectionMatrix(projection) * *viewMatrix(camera)), 1e-8);
    });
}

TEST(Convention, AMatrixConvertsBackToItsCall) {
    forAll([] {
        const Convention convention = anyConvention();
        const Projection start = anyOfEveryType();
        const Projection raw = converted(start, ProjectionType::Matrix, 5, convention);
        return same(projectionMatrix(converted(raw, typeOf(start), 5, convention), convention),
                    projectionMatrix(start, convention), 1e-8);
    });
}

TEST(Depth, TheStepIsWhatChangesTheStoredValue) {
    const DepthScale scale(*projectionMatrix(Perspective{45, 1, 0.1, 1000}), {});
    EXPECT_NEAR(scale.stored(0.1), 0, 1e-12);
    EXPECT_NEAR(scale.stored(1000), 1, 1e-12);
    EXPECT_NEAR((scale.stored(50 + scale.step(50, DepthFormat::Bits24)) - scale.stored(50)) * 0xFFFFFF, 1,
                1e-3);
    // Reversed z in floats keeps about seven digits at any distance, but only with depth from 0 to 1.
    const auto reversedStep = [](Api api) {
        return DepthScale(*projectionMatrix(Perspective{45, 1, 0.1, infinity}, {api, true}), {api, true})
            .step(1e5, DepthFormat::Float);
    };
    EXPECT_LT(reversedStep(Api::Vulkan), 0.02);
    EXPECT_GT(reversedStep(Api::OpenGl), 1000);
}

} // namespace
} // namespace frusta::test

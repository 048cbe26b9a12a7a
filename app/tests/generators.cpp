#include "tests/generators.h"

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace frusta::test {

void forAll(const std::function<testing::AssertionResult()>& property, int cases) {
    rc::detail::TestParams settings;
    settings.seed = 1;
    settings.maxSuccess = cases;
    const auto checked = [&property] {
        const testing::AssertionResult result = property();
        if (!result) {
            RC_FAIL(result.message());
        }
    };
    rc::detail::TestListenerAdapter quiet;
    const auto result = rc::detail::checkTestable(checked, rc::detail::TestMetadata(), settings, quiet);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

int anyWhole(int low, int high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

double anyNumber(double low, double high) {
    constexpr int steps = 1'000'003;
    return low + (high - low) * anyWhole(0, steps) / steps;
}

dvec3 anyVector(double reach) {
    return {anyNumber(-reach, reach), anyNumber(-reach, reach), anyNumber(-reach, reach)};
}

std::vector<Step> anySteps() {
    std::vector<Step> steps;
    for (int count = anyWhole(0, 4); count > 0; --count) {
        const std::array<Step, 3> kinds{translateStep(anyVector(5)),
                                        rotateStep(anyNumber(-360, 360), anyVector(1)),
                                        scaleStep(anyVector(1) + (anyWhole(0, 3) == 0 ? -1.5 : 1.5))};
        steps.push_back(kinds[anyWhole(0, 2)]);
    }
    return steps;
}

LookAt anyLookAt() {
    const LookAt lookAt{anyVector(20), anyVector(5), anyVector(2)};
    RC_PRE(glm::length(glm::cross(lookAt.eye - lookAt.center, lookAt.up)) > 0.5);
    return lookAt;
}

Volume anyVolume() {
    const dvec3 low(anyNumber(-5, 2), anyNumber(-5, 2), anyNumber(0.1, 5));
    return {low.x, low.x + anyNumber(0.5, 9), low.y, low.y + anyNumber(0.5, 9),
            low.z, low.z + anyNumber(1, 99)};
}

Perspective anyPerspective() {
    const Volume volume = anyVolume();
    return {anyNumber(5, 160), anyNumber(0.3, 3), volume.zNear, volume.zFar};
}

Projection anyProjection() {
    switch (anyWhole(0, 2)) {
    case 0: return Ortho{anyVolume()};
    case 1: return Frustum{anyVolume()};
    default: return anyPerspective();
    }
}

} // namespace frusta::test

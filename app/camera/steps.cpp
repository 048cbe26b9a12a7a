#include "camera/steps.h"
#include "base/numbers.h"
#include <cmath>

namespace frusta {

std::string_view nameOf(const Step& step) {
    return stepNames[static_cast<std::size_t>(step.kind)];
}

Step translateStep(const dvec3& offset) {
    return {.kind = Step::Kind::Translate, .vector = offset};
}

Step rotateStep(double degrees, const dvec3& axis) {
    return {.kind = Step::Kind::Rotate, .vector = axis, .angle = degrees};
}

Step scaleStep(const dvec3& factors) {
    return {.kind = Step::Kind::Scale, .vector = factors};
}

dmat4 productOf(std::span<const Step> steps) {
    dmat4 product(1);
    for (const Step& step : steps) {
        if (!step.enabled) {
            continue;
        }
        switch (step.kind) {
        case Step::Kind::Translate: product *= translation(step.vector); break;
        case Step::Kind::Rotate: product *= rotation(step.angle, step.vector); break;
        case Step::Kind::Scale: product *= scaling(step.vector); break;
        }
    }
    return product;
}

std::vector<Step> undoing(std::span<const Step> steps) {
    std::vector<Step> result(steps.rbegin(), steps.rend());
    for (Step& step : result) {
        step.angle = 0.0 - step.angle;
        for (int axis = 0; axis < 3 && step.kind != Step::Kind::Rotate; ++axis) {
            double& number = step.vector[axis];
            number = step.kind == Step::Kind::Translate || number == 0 ? 0.0 - number
                                                                       : rounded(1 / number, 1 / number, 14);
        }
    }
    return result;
}

std::vector<Step> partWay(std::vector<Step> steps, double amount) {
    for (Step& step : steps) {
        step.angle *= amount;
        for (int axis = 0; axis < 3 && step.kind != Step::Kind::Rotate; ++axis) {
            double& number = step.vector[axis];
            if (step.kind == Step::Kind::Translate) {
                number *= amount;
            } else {
                number = number > 0 ? std::pow(number, amount) : std::lerp(1.0, number, amount);
            }
        }
    }
    return steps;
}

} // namespace frusta

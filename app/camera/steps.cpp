#include "camera/steps.h"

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

} // namespace frusta

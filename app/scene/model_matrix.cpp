#include "scene/model_matrix.h"

#include <algorithm>

namespace frusta {

ModelMatrix modelMatrixOf(const Shot& shot, const Object* object) {
    const bool turns = shot.turntable != dmat4(1);
    if (object == nullptr || (turns && object->transform.empty())) {
        return {shot.turntable, turns ? "turntable" : "world from object"};
    }
    return {ifFinite(shot.turntable * productOf(object->transform)),
            (turns ? "turntable · " : "world from ") + object->name};
}

Formulas modelFormulasOf(const Shot& shot, const Object* object) {
    const std::vector<Step> steps = object != nullptr ? object->transform : std::vector<Step>();
    if (shot.turntable == dmat4(1)) {
        return stepFormulas(steps);
    }
    if (!steps.empty()) {
        return productFormulas("turntable", shot.turntable, "object", productOf(steps));
    }
    return shot.turntables.size() == 1 ? turntableFormulas(shot.turntables[0].tilt, shot.turntables[0].angle)
                                       : stepFormulas(shot.turntableSteps());
}

const Object* leadingObject(const Scene& scene) {
    if (scene.trace && scene.trace->shown) {
        const auto traced = findObject(scene, scene.trace->object);
        return traced ? &scene.objects[*traced] : nullptr;
    }
    const auto moved =
        std::ranges::find_if(scene.objects, [](const Object& any) { return !any.transform.empty(); });
    return moved != scene.objects.end() ? &*moved : nullptr;
}

} // namespace frusta

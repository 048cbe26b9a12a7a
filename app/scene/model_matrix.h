#pragma once

#include "camera/formulas.h"
#include "scene/shot.h"

namespace frusta {

/// M, world from object, as every panel and card gives it: a view's turntable times an object's steps.
struct ModelMatrix {
    std::optional<dmat4> matrix; ///< Nothing where the steps overflow.
    std::string caption;         ///< What it is made of, such as "turntable · house".
};

/// Without an object, it is the turntable alone.
[[nodiscard]] ModelMatrix modelMatrixOf(const Shot& shot, const Object* object);
[[nodiscard]] Formulas modelFormulasOf(const Shot& shot, const Object* object);

/// The object whose M stands for all where only one can be shown: the traced one, or else the first that has
/// steps. Nothing where there is none, or where the traced point is the scene's own.
[[nodiscard]] const Object* leadingObject(const Scene& scene);

} // namespace frusta

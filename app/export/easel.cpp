#include "export/easel.h"

#include "figure/compose.h"

namespace frusta {

Painter& Easel::painter() {
    if (!painter_) {
        context_ = makeContext_();
        painter_.emplace(typefaces_);
    }
    return *painter_;
}

void Easel::warmUp(ivec2 size) {
    Scene scene = defaultScene();
    scene.objects[0].shape = Sphere();
    const Survey survey = surveyOf(scene, {{64, 64}, scene.views.size() - 1});
    Figure figure = figureOf(scene, survey, {}, typefaces_);
    figure.size = glm::min(size, Painter::usualTileSize);
    painter().render(figure, [](std::span<const Color>) {});
}

} // namespace frusta

#include "platform/desktop/window_size.h"

namespace frusta {

ivec2 leastSizeOn(const Screen& screen) {
    return glm::min(dvec2(smallestWindow) * screen.coordinatesPerUnit(), screen.room);
}

ivec2 openingSizeOn(const Screen& screen, const WindowWish& wish) {
    const dvec2 usual(wish.remembered.value_or(ivec2(1600, 900)));
    const dvec2 belowTitleBar = screen.room * dvec2(1, 0.95);
    const dvec2 size = wish.pixels ? dvec2(*wish.pixels) / (screen.scalesFramebuffer ? screen.scale : 1)
                                   : glm::min(usual * screen.coordinatesPerUnit(), belowTitleBar);
    return glm::max(ivec2(size), leastSizeOn(screen));
}

} // namespace frusta

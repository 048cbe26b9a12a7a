#include "camera/convention.h"

namespace frusta {

dmat4 sightFromEye(const Convention& convention) {
    return scaling({1, 1, convention.leftHanded() ? -1 : 1});
}

dmat4 drawnFromClip(const Convention& convention) {
    return scaling({1, convention.api == Api::Vulkan ? -1 : 1, convention.reversedZ ? -1 : 1}) *
           (convention.zeroToOne() ? translation({0, 0, -1}) * scaling({1, 1, 2}) : dmat4(1));
}

dvec4 storedDepthRow(const Convention& convention) {
    return convention.zeroToOne() ? dvec4(0, 0, 1, 0) : dvec4(0, 0, 0.5, 0.5);
}

std::string_view glmSuffix(const Convention& convention) {
    constexpr std::array<std::string_view, 3> suffixes{"", "RH_ZO", "LH_ZO"};
    return suffixes[static_cast<std::size_t>(convention.api)];
}

} // namespace frusta

#include "camera/clipping.h"

#include <cmath>

namespace frusta {

std::vector<std::string_view> namesOf(PlaneSet planes) {
    std::vector<std::string_view> names;
    for (const Plane plane : allPlanes) {
        if ((planes & bitOf(plane)) != 0) {
            names.push_back(planeNames[static_cast<std::size_t>(plane)]);
        }
    }
    return names;
}

dvec4 equationOf(Plane plane) {
    const int index = static_cast<int>(plane);
    dvec4 equation(0, 0, 0, 1);
    equation[index / 2] = index % 2 == 0 ? 1 : -1;
    return equation;
}

PlaneSet planesOutside(const dvec4& clip, double slack) {
    const double limit = clip.w + slack * std::abs(clip.w);
    PlaneSet planes = 0;
    for (int axis = 0; axis < 3; ++axis) {
        planes |= (clip[axis] < -limit ? 1U : 0U) << (2 * axis);
        planes |= (clip[axis] > limit ? 2U : 0U) << (2 * axis);
    }
    return planes;
}

std::vector<dvec4> clipped(std::span<const dvec4> polygon, const dvec4& plane) {
    std::vector<dvec4> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const dvec4& from = polygon[i];
        const dvec4& to = polygon[(i + 1) % polygon.size()];
        const double here = glm::dot(from, plane);
        const double there = glm::dot(to, plane);
        if (here >= 0) {
            kept.push_back(from);
        }
        const bool segmentsWayBack = polygon.size() == 2 && i == 1;
        if ((here >= 0) != (there >= 0) && !segmentsWayBack) {
            kept.push_back(from + (to - from) * (here / (here - there)));
        }
    }
    return kept;
}

std::vector<dvec4> clippedToVolume(std::span<const dvec4> polygon) {
    std::vector<dvec4> kept(polygon.begin(), polygon.end());
    for (const Plane plane : allPlanes) {
        kept = clipped(kept, equationOf(plane));
    }
    return kept;
}

dvec3 windowFromNdc(const dvec3& ndc, const Rect& viewport) {
    return {dvec2(viewport.origin) + (dvec2(ndc) + 1.0) * dvec2(viewport.size) / 2.0, (ndc.z + 1) / 2};
}

dvec2 ndcFromWindow(dvec2 pixel, const Rect& viewport) {
    return (pixel - viewport.center()) * 2.0 / dvec2(glm::max(viewport.size, 1));
}

} // namespace frusta

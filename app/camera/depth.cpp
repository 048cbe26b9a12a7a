#include "camera/depth.h"

#include <algorithm>
#include <cmath>

namespace frusta {

DepthScale::DepthScale(const dmat4& clipFromEye, const Convention& convention)
    : zeroToOne_(convention.zeroToOne()) {
    const dmat4 clipFromSight = clipFromEye * sightFromEye(convention);
    const dvec4 row = storedDepthRow(convention) * clipFromSight;
    depth_ = {row.w, -row.z};
    w_ = {clipFromSight[3][3], -clipFromSight[2][3]};
}

double DepthScale::stored(double distance) const {
    const double depth = (depth_.x + depth_.y * distance) / (w_.x + w_.y * distance);
    return std::isfinite(depth) ? depth : 0;
}

double DepthScale::step(double distance, DepthFormat format) const {
    const double w = w_.x + w_.y * distance;
    const double slope = std::abs(depth_.y * w_.x - depth_.x * w_.y) / (w * w);
    double quantum = 1.0 / (format == DepthFormat::Bits16 ? 0xFFFF : 0xFFFFFF);
    if (format == DepthFormat::Float) {
        // OpenGL's depth is a float from -1 to 1 first, which wastes the fine steps near 0.
        const double depth = std::abs(stored(distance));
        const double size =
            std::clamp(zeroToOne_ ? depth : std::max(depth, std::abs(depth - 0.5)), 1e-38, 0.99);
        quantum = std::ldexp(1.0, std::ilogb(size) - 23);
    }
    return slope > 0 ? quantum / slope : infinity;
}

} // namespace frusta

#pragma once

#include "camera/convention.h"

namespace frusta {

enum class DepthFormat { Bits16, Bits24, Float };
inline constexpr std::array<std::string_view, 3> depthFormatNames{"16-bit", "24-bit", "float"};

/// What a depth buffer makes of distances along the line of sight.
class DepthScale {
public:
    DepthScale(const dmat4& clipFromEye, const Convention& convention);

    /// From 0 to 1 between the planes.
    [[nodiscard]] double stored(double distance) const;
    /// The smallest change of distance that is sure to change what is stored; infinite if none does.
    [[nodiscard]] double step(double distance, DepthFormat format) const;

private:
    dvec2 depth_; ///< Each of these is a constant and a slope.
    dvec2 w_;
    bool zeroToOne_;
};

} // namespace frusta

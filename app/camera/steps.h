#pragma once

#include "base/geometry.h"

#include <array>
#include <span>
#include <string_view>
#include <vector>

namespace frusta {

/// One call of translate, rotate or scale.
struct Step {
    enum class Kind { Translate, Rotate, Scale };

    Kind kind = Kind::Translate;
    dvec3 vector{0};  ///< The offset, the axis or the factors.
    double angle = 0; ///< Degrees; for a rotation only.
    bool enabled = true;

    bool operator==(const Step&) const = default;
};

/// In the order of Step::Kind.
inline constexpr std::array<std::string_view, 3> stepNames{"translate", "rotate", "scale"};

[[nodiscard]] std::string_view nameOf(const Step& step);
[[nodiscard]] Step translateStep(const dvec3& offset);
[[nodiscard]] Step rotateStep(double degrees, const dvec3& axis);
[[nodiscard]] Step scaleStep(const dvec3& factors);

/// The steps that undo these: each inverted, in reverse order. A factor of 0 stays 0.
[[nodiscard]] std::vector<Step> undoing(std::span<const Step> steps);

/// Each step carried out to `amount`, from 0 to 1.
[[nodiscard]] std::vector<Step> partWay(std::vector<Step> steps, double amount);

/// The product of the enabled steps in the order of the code: the last acts on a vertex first.
[[nodiscard]] dmat4 productOf(std::span<const Step> steps);

} // namespace frusta

#pragma once

#include "base/geometry.h"

#include <string_view>

// What differs between graphics APIs. Two spaces hide those differences from the rest of the program:
// "sight" space is eye space with the camera looking down -z, and "drawn" space is clip space as OpenGL has
// it, with y up and depth from -1 at the near plane to 1 at the far plane.

namespace frusta {

enum class Api { OpenGl, Vulkan, Direct3d };
inline constexpr std::array<std::string_view, 3> apiNames{"opengl", "vulkan", "direct3d"};

struct Convention {
    Api api = Api::OpenGl;
    bool reversedZ = false;
    bool flipY = false; ///< P's second row is negated, as Vulkan programs do to stand upright.

    [[nodiscard]] bool leftHanded() const { return api == Api::Direct3d; }
    [[nodiscard]] bool zeroToOne() const { return api != Api::OpenGl; }
    bool operator==(const Convention&) const = default;
};

/// It is its own inverse.
[[nodiscard]] dmat4 sightFromEye(const Convention& convention);
[[nodiscard]] dmat4 drawnFromClip(const Convention& convention);

/// Its dot product with a point of clip space, over w, is what the depth buffer stores: 0 to 1.
[[nodiscard]] dvec4 storedDepthRow(const Convention& convention);

/// Such as "RH_ZO": what GLM appends to the names of this convention's projections. Empty for OpenGL.
[[nodiscard]] std::string_view glmSuffix(const Convention& convention);

} // namespace frusta

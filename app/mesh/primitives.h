#pragma once

#include "base/color.h"
#include "base/geometry.h"

#include <cstdint>
#include <vector>

namespace frusta {

/// Faces, lines and points as a program hands them to OpenGL.
struct Primitives {
    std::vector<dvec3> positions;
    std::vector<Color> colors; ///< One for each position, or none.
    std::vector<std::array<std::uint32_t, 3>> triangles;
    std::vector<std::array<std::uint32_t, 2>> lines;
    std::vector<std::uint32_t> points;

    bool operator==(const Primitives&) const = default;
};

} // namespace frusta

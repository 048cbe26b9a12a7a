#pragma once

#include "mesh/shapes.h"

namespace frusta {

/// In the object's own coordinates. A polygon's are its points. Those of any other shape are where its sharp
/// edges meet or bend, sorted by z, y and x; one with none, or with very many, has its outermost vertices
/// along the three axes instead.
[[nodiscard]] std::vector<dvec3> cornersOf(const Shape& shape, const Body& body);
[[nodiscard]] std::vector<dvec3> cornersOf(const Shape& shape);

} // namespace frusta

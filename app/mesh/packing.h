#pragma once

#include "mesh/mesh.h"

#include <string>

// Meshes as bytes, on their way from another process of the same program.
namespace frusta {

[[nodiscard]] std::string packed(const Mesh& mesh);
[[nodiscard]] Mesh unpacked(std::string_view bytes);

} // namespace frusta

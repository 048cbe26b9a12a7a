#pragma once

#include "scene/scene.h"

// The scene inside an exported figure. It is the scene file as plain ASCII between two marker lines, with
// every line starting in %, so the same block is a PNG text chunk, SVG metadata and a PDF comment.

namespace frusta {

/// Model paths are relative to `folder`; one that could only be given by way of the root is its name alone.
[[nodiscard]] std::string carriedBlock(Scene scene, const Path& folder);

/// The scene file in the bytes of a figure. Throws an Error if there is none, or only part of one.
[[nodiscard]] std::string carriedText(std::string_view figure);

} // namespace frusta

#pragma once

#include "code/libraries/opengl/arguments.h"

// The module "primitives" of twgl, and of the WebGL Fundamentals lessons.

namespace frusta::code::opengl {

[[nodiscard]] bool isTwglShapeCall(std::string_view name);

/// The arrays of such a call, as createBufferInfoFromArrays takes them. Nothing for arguments that are not
/// followed.
[[nodiscard]] std::optional<Value> twglArrays(const Command& command);

} // namespace frusta::code::opengl

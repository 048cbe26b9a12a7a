#pragma once

#include <functional>
#include <memory>

namespace frusta {

/// Makes an OpenGL context current on the calling thread, for as long as its result lives.
using ContextMaker = std::function<std::shared_ptr<void>()>;

/// Whether the current context draws on the processor, where multisampling costs too much for a moving
/// picture.
[[nodiscard]] bool isSoftwareRenderer();

/// Whether it is OpenGL ES 3, as WebGL 2 is. That has all that Frusta draws with but clip distances.
[[nodiscard]] bool isOpenGlEs();
/// The first line of a shader for it.
[[nodiscard]] const char* shaderVersion();

/// Throws an Error if OpenGL has recorded one.
void checkGlErrors();

} // namespace frusta

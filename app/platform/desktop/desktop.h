#pragma once

#include "platform/platform.h"

namespace frusta {

/// GLFW, threads and the user's folders.
[[nodiscard]] std::unique_ptr<Platform> desktopPlatform();

} // namespace frusta

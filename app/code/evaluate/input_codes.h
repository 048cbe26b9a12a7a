#pragma once

#include <optional>
#include <string_view>

namespace frusta::code {

/// The number of a key or a button of GLUT or GLFW, or of a message of Windows, such as GLFW_KEY_P.
[[nodiscard]] std::optional<int> inputCode(std::string_view name);

} // namespace frusta::code

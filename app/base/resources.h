#pragma once

#include <span>
#include <string_view>

namespace frusta {

/// A file compiled into the program.
struct Resource {
    std::string_view name; ///< Such as "shaders/surface.vert" or "fonts/mono".
    std::string_view bytes;
};

[[nodiscard]] std::span<const Resource> resources();

/// The bytes of the resource called `name`, which must exist.
[[nodiscard]] std::string_view resource(std::string_view name);

} // namespace frusta

#pragma once

#include "scene/scene.h"

namespace frusta {

/// A scene file that is built into the program.
struct Lesson {
    std::string_view name;
    std::string_view text;
};

/// In teaching order.
[[nodiscard]] std::vector<Lesson> lessons();

/// An unknown name is an Error that suggests the nearest.
[[nodiscard]] Scene lessonScene(std::string_view name);

} // namespace frusta

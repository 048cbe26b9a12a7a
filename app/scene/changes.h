#pragma once

#include "scene/scene.h"

namespace frusta {

/// The settings that make `to` of `from`; nothing where --set cannot, as when a view has been added.
[[nodiscard]] std::optional<std::vector<std::string>> settingsBetween(const Scene& from, const Scene& to);

} // namespace frusta

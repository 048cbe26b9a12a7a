#pragma once

#include "scene/model_source.h"
#include "scene/parameters.h"

#include <span>

namespace frusta {

/// What a path such as "front.camera.eye.y" names. Throws an Error that suggests the nearest.
[[nodiscard]] Parameter parameterAt(Scene& scene, std::string_view path);

/// Applies each "PATH=VALUE" in order, then validates the scene. Throws an Error that quotes the bad one.
void applySettings(Scene& scene, std::span<const std::string> settings, ModelSource& models);

} // namespace frusta

#pragma once

#include "scene/model_source.h"
#include "scene/scene.h"

#include <span>

namespace frusta {

/// Applies each "PATH=VALUE" in order, then validates the scene. Throws an Error that quotes the bad one.
void applySettings(Scene& scene, std::span<const std::string> settings, ModelSource& models);

} // namespace frusta

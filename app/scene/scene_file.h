#pragma once

#include "scene/model_source.h"
#include "scene/parameters.h"

namespace frusta {

/// The newest scene format that this program reads, and the one that it writes.
inline constexpr int sceneFormat = 1;

/// Throws an Error that names `source`, the line and the cause.
[[nodiscard]] Scene readScene(std::string_view text, std::string_view source, ModelSource& models);

/// Model paths are written relative to `folder`, or in full where there is none.
[[nodiscard]] std::string sceneText(Scene scene, const std::optional<Path>& folder);

/// A parameter's value as the file has it.
[[nodiscard]] std::string valueText(const Parameter& parameter, const std::optional<Path>& folder = {});

void saveScene(const Scene& scene, const Path& path);

} // namespace frusta

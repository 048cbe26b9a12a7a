#pragma once

#include "scene/scene.h"

namespace frusta {

inline constexpr std::array<std::string_view, 14> presetNames{
    "top",      "bottom",    "left",     "right",   "front",     "back",      "isometric",
    "dimetric", "trimetric", "cavalier", "cabinet", "one-point", "two-point", "three-point"};

/// Gives `view` the camera and projection of `presetNames[preset]`, at a scale that shows `objects`.
void applyPreset(View& view, std::size_t preset, const std::vector<Object>& objects);

} // namespace frusta

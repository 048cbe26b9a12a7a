#pragma once

#include "base/region.h"

#include <imgui.h>

#include <cstdint>

// Dear ImGui describes the whole interface in every frame, and drawing all of it costs a software renderer as
// much as a view does. Regions here count from the bottom left of the window.
namespace frusta::ui {

/// Finds where one frame of the interface differs from the one before.
class DamageFinder {
public:
    /// What is in `glyphs`, as in Dear ImGui's own texture of them, stays as it is.
    [[nodiscard]] Region changesIn(const ImDrawData& frame, ImTextureID glyphs);

private:
    std::vector<std::uint64_t>
        tiles_; ///< For each tile of the window, a hash of the triangles that reach it.
};

/// Rewrites `frame` so that it draws in `region` alone.
void confine(ImDrawData& frame, const Region& region);

} // namespace frusta::ui

#pragma once

#include "base/limits.h"
#include "scene/shot.h"

// The scene inside an exported figure. It is the scene file as plain ASCII between two marker lines, with
// every line starting in %, so the same block is a PNG text chunk, SVG metadata and a PDF attachment.

namespace frusta {

/// The choices that made a figure but are no part of its scene. They travel as a comment on its first line.
struct CarriedChoices {
    Arrangement arrangement; ///< It has no margins if the figure is bare.
    bool transparent = false;
    bool cropped = false;
};

inline constexpr std::size_t longestCarriedBlock = 4 * limits::sceneBytes;

/// Model paths are relative to `folder`; one that could only be given by way of the root is its name alone.
[[nodiscard]] std::string carriedBlock(Scene scene, const CarriedChoices& choices, const Path& folder);

/// Whether a block starts somewhere in `bytes`.
[[nodiscard]] bool holdsCarriedBlock(std::string_view bytes);

/// The scene file in the bytes of a figure. Throws an Error if there is none, or only part of one.
[[nodiscard]] std::string carriedText(std::string_view figure);

/// From what `carriedText` returns; nothing if that line is missing or makes no sense.
[[nodiscard]] std::optional<CarriedChoices> carriedChoices(std::string_view text);

} // namespace frusta

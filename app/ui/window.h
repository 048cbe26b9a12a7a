#pragma once

#include "figure/compose.h"
#include "opening/opening.h"
#include "platform/platform.h"

namespace frusta {

struct WindowOptions {
    OpenRequest open;
    std::optional<ivec2> size;
    std::optional<std::string> view; ///< Starts maximised.
    FigureOptions figure;
    bool fit = false;
    bool present = false;
    std::optional<std::vector<std::string>> embedded; ///< As Display has it.
    std::optional<double> textSize;                   ///< For this run alone.
    std::optional<Path> widgetMap;                    ///< These two are explained in probes.h.
    int timedFrames = 0;
};

/// Opens the window and hands it to `platform` to run. Throws an Error if there is no display, or if what
/// `options` ask for cannot be opened.
void runWindow(Platform& platform, const WindowOptions& options);

} // namespace frusta

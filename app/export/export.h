#pragma once

#include "base/progress.h"
#include "export/easel.h"
#include "figure/compose.h"

namespace frusta {

enum class Format { Png, Svg, Pdf, Gif };
inline constexpr std::array<std::string_view, 4> formatNames{"png", "svg", "pdf", "gif"};

struct ExportRequest {
    /// Its ending chooses the format. For numbered files it holds %d or such as %02d.
    Path output;
    Arrangement arrangement;
    FigureOptions figure;
    bool withScene = true;
    std::vector<std::string> sweeps; ///< Each is PATH=FROM:TO.
    std::optional<int> frames;
    double framesPerSecond = 25;
    bool bounce = false; ///< A GIF runs back again from its last frame.
    bool crop = false;   ///< To what is drawn in any frame.
};

/// Throws an Error for a request that no scene could satisfy, so that it can be refused before one is loaded.
void checkRequest(const ExportRequest& request);

/// Writes the file or files. They appear together at the end, or not at all. Throws an Error or Cancelled.
void exportFigure(const Scene& scene, const ExportRequest& request, Easel& easel, Progress& progress);

} // namespace frusta

#pragma once

#include "base/files.h"
#include "export/pixels.h"

namespace frusta {

struct GifJob {
    std::function<Figure(int)> figureAt;
    int frames;
    double framesPerSecond;
    bool transparent;
    const Rasteriser& rasterise;
    Progress& progress;
};

/// A looping GIF with one palette. Only two frames are ever in memory.
void writeGif(WholeFile& file, const GifJob& job);

} // namespace frusta

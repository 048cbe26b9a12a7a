#pragma once

#include "code/write/writer.h"
#include "export/export.h"
#include "opening/opening.h"
#include "worksheet/worksheet.h"

namespace frusta {

enum class Command { Window, Render, Inspect, Check, Print, Worksheet, Topics, PrintWording, Lessons, Keys };

/// The command line, checked as far as it can be without the scene.
struct Options {
    Command command = Command::Window;
    OpenRequest open;
    std::optional<ivec2> size;
    std::optional<std::string> view;
    bool fit = false;
    std::optional<dvec2> pixel;
    std::optional<double> depth; ///< Of that pixel.

    bool json = false;
    ExportRequest exported;         ///< Without its arrangement, which needs the scene.
    std::optional<code::Form> form; ///< Nothing for TOML.
    WorksheetRequest worksheet;
    bool seeded = false;

    std::optional<double> textSize;
    bool present = false;
    std::optional<Path> widgetMap;
    int timedFrames = 0;
};

/// The options, or the text that --help or --version asks for. Throws an Error for bad usage.
[[nodiscard]] std::variant<Options, std::string> parseOptions(std::vector<std::string> arguments);

} // namespace frusta

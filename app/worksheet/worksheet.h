#pragma once

#include "export/export.h"

namespace frusta {

enum class Paper { A4, Letter };
inline constexpr std::array<std::string_view, 2> paperNames{"a4", "letter"};

struct WorksheetRequest {
    Path output;                     ///< Its ending chooses the format: .pdf, .tex, .xml or .json.
    Path key;                        ///< .pdf or .tex; empty for none.
    std::vector<std::string> topics; ///< They take turns. None stands for all.
    std::optional<int> count;        ///< Nothing for one of each topic.
    std::uint32_t seed = 0;
    Paper paper = Paper::A4;
    std::string title; ///< Empty for that of the wording.
    std::optional<Path> wording;
};

/// One that the user did not choose, and can note down.
[[nodiscard]] std::uint32_t freshSeed();

/// Throws an Error that names the cause, before any work is done.
void checkRequest(const WorksheetRequest& request);

/// Writes the sheet, its key and any figures beside them. They appear together at the end, or not at all.
/// Throws an Error or Cancelled.
void writeWorksheet(const WorksheetRequest& request, Easel& easel, Progress& progress);

} // namespace frusta

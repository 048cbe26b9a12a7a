#pragma once

#include "export/pixels.h"
#include "worksheet/sheet.h"

namespace frusta {

/// Which of the two printed parts is wanted. The students' has neither scenes nor answers.
enum class SheetPart { Questions, Key };

struct SheetJob {
    const Worksheet& sheet;
    const Typefaces& typefaces;
    const Rasteriser& rasterise;
    Progress& progress;
};

[[nodiscard]] std::string sheetAsPdf(const SheetJob& job, SheetPart part);

/// The figure of each question is the PDF file of that name, which needs no escaping.
[[nodiscard]] std::string sheetAsLatex(const Worksheet& sheet, SheetPart part,
                                       std::span<const std::string> figures);

/// A question with embedded answers (Cloze) for each exercise, with its figure inside.
[[nodiscard]] std::string sheetAsMoodle(const SheetJob& job);

[[nodiscard]] std::string sheetAsJson(const Worksheet& sheet);

} // namespace frusta

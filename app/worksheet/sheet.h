#pragma once

#include "exercises/answers.h"
#include "exercises/exercise.h"
#include "worksheet/worksheet.h"

// A worksheet as a value, which each format lays out in its own way.

namespace frusta {

struct SheetItem {
    Exercise exercise;
    std::vector<Answer> answers;
    std::string working;
};

struct Worksheet {
    Wording wording;
    std::string title; ///< Like all text here, with formulas between dollar signs.
    std::uint32_t seed;
    /// It pairs a sheet with its key. The seed stays off the sheet, since it would give anyone the key.
    std::string code;
    Paper paper;
    std::vector<SheetItem> items;

    /// A template of the sheet's own table. `page` and `item` are for those that need them.
    [[nodiscard]] std::string say(std::string_view key, std::string page = {},
                                  const SheetItem* item = nullptr) const;
};

[[nodiscard]] Worksheet worksheetFor(const WorksheetRequest& request, Progress& progress);

/// What a student may see of an exercise. At a `zoom` of 1, it has the pixels of a page.
[[nodiscard]] Figure figureFor(const Exercise& exercise, Theme theme, const Typefaces& typefaces,
                               int zoom = 1);
inline constexpr double pixelsPerPoint = 2;
/// It stands under its question, and not beside it.
[[nodiscard]] bool hasWideFigure(const Exercise& exercise);

/// The points of height that are left free to work in.
[[nodiscard]] double roomToWork(const SheetItem& item);

/// A run of a text: words, or a formula without its dollar signs.
struct TextRun {
    std::string text;
    bool formula = false;
};
/// Each line of `text`, as its runs.
[[nodiscard]] std::vector<std::vector<TextRun>> linesOfRuns(std::string_view text);

} // namespace frusta

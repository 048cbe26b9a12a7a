#pragma once

#include <cstddef>
#include <cstdint>

/// Past one of these, input is refused.
namespace frusta::limits {

inline constexpr std::size_t views = 16;
inline constexpr std::size_t objects = 10'000;
inline constexpr std::size_t triangles = 20'000'000;
inline constexpr std::size_t modelParts = 1'000'000; ///< Meshes in one file, with every copy counted.
inline constexpr std::size_t polygonPoints = 1'000;
inline constexpr std::size_t annotations = 500; ///< And as many objects with a label.
inline constexpr std::size_t annotationPoints = 64;
inline constexpr std::size_t labelLength = 1'000; ///< Characters.
inline constexpr std::size_t tasks = 100;
inline constexpr std::size_t taskWords = 30;         ///< In each of a task's lists.
inline constexpr std::size_t passageLength = 10'000; ///< Characters of a question, a hint or a solution.
inline constexpr int exercises = 500;                ///< On one worksheet.
inline constexpr std::size_t sheetTitleLength = 200;
inline constexpr std::uint32_t seed = 999'999'999;
inline constexpr std::uintmax_t wordingBytes = std::uintmax_t{256} << 10;
inline constexpr std::size_t placeMappings = 4;
inline constexpr double labelOffset = 4'000;
inline constexpr std::size_t projectors = 400; ///< Further corners go without.
inline constexpr int pixelsPerSide = 16'384;
inline constexpr int frames = 2'000;
inline constexpr int nesting = 200;
inline constexpr std::size_t expressionLength = 200; ///< Characters typed into a number's field.
inline constexpr std::size_t formulaLength = 2'000;  ///< Characters of TeX.
inline constexpr int formulaNesting = 40;
inline constexpr std::uintmax_t modelBytes = std::uintmax_t{2} << 30;
inline constexpr std::uintmax_t sceneBytes = std::uintmax_t{4} << 20;
inline constexpr std::size_t linkLength = 200'000; ///< Characters after the "#".
inline constexpr std::size_t embeddedArguments = 16;
inline constexpr std::uintmax_t pageBytes = std::uintmax_t{64} << 20; ///< Of the files in a saved page.
inline constexpr std::uintmax_t givenBytes = std::uintmax_t{256}
                                             << 20; ///< Of the files that a page is given at once.
inline constexpr std::size_t givenFiles = 2'000;
inline constexpr std::uintmax_t preferencesBytes = std::uintmax_t{32} << 10;
/// Leaves room to multiply several numbers together without overflow.
inline constexpr double magnitude = 1e30;

} // namespace frusta::limits

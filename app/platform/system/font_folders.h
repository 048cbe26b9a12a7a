#pragma once

#include "platform/system/system_files.h"
#include "platform/system/system_fonts.h"

#include <span>
#include <vector>

namespace frusta {

/// For a system without Fontconfig: the files of outline fonts in `folders`. Those whose names start with one
/// of `preferred` come first, in that order.
[[nodiscard]] std::vector<Path> fontFilesIn(std::span<const Path> folders,
                                            std::span<const std::string_view> preferred);

/// The first of them that has `letter` in that weight, or else in any.
[[nodiscard]] std::optional<FontPlace> fontAmong(std::span<const Path> files, char32_t letter, bool bold);

} // namespace frusta

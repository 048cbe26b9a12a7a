#pragma once

#include <optional>
#include <string>

// All that the program asks of the system's fonts.
namespace frusta {

struct FontPlace {
    std::string path;
    int index = 0; ///< Within the file, as FreeType counts.

    auto operator<=>(const FontPlace&) const = default;
};

/// The installed outline font that the system prefers for `letter`. Fonts are first listed on the first call.
[[nodiscard]] std::optional<FontPlace> systemFontWith(char32_t letter, bool bold);

/// A page does not; it has only those that it is given.
[[nodiscard]] bool seesInstalledFonts();

} // namespace frusta

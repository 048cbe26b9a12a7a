#include "code/text/glm_version.h"

#include <fmt/format.h>

#include <array>

namespace frusta::code {
namespace {

constexpr std::array<std::string_view, 3> versionParts{
    "#define GLM_VERSION_MAJOR", "#define GLM_VERSION_MINOR", "#define GLM_VERSION_PATCH"};

std::optional<int> digitAfter(std::string_view words, std::string_view text) {
    const std::size_t start = text.find(words);
    const std::size_t place =
        start == std::string_view::npos ? start : text.find_first_not_of(" \t", start + words.size());
    return place != std::string_view::npos && text[place] >= '0' && text[place] <= '9'
               ? std::optional(text[place] - '0')
               : std::nullopt;
}

} // namespace

std::string glmVersionLines(std::string_view setup) {
    std::string lines;
    for (const std::string_view part : versionParts) {
        if (const auto digit = digitAfter(part, setup)) {
            lines += fmt::format("{} {}\n", part, *digit);
        }
    }
    return lines;
}

std::optional<int> glmVersionIn(std::string_view text) {
    int version = 0;
    for (const std::string_view part : versionParts) {
        const auto digit = digitAfter(part, text);
        if (!digit) {
            return std::nullopt;
        }
        version = 10 * version + *digit;
    }
    return version;
}

} // namespace frusta::code

#pragma once

#include <array>
#include <string>
#include <string_view>

namespace frusta {

enum class Severity { Error, Warning, Note };
inline constexpr std::array<std::string_view, 3> severityNames{"error", "warning", "note"};

/// Something that is wrong with a view, or worth knowing about it, told in the user's own numbers.
struct Finding {
    std::string_view id;
    Severity severity;
    std::string message;
    std::string fix;
};

[[nodiscard]] inline std::string_view nameOf(Severity severity) {
    return severityNames[static_cast<std::size_t>(severity)];
}

} // namespace frusta

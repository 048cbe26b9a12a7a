#pragma once

#include <optional>
#include <string>
#include <string_view>

// Bytes as they are written in links and in the URIs of model files.

namespace frusta {

/// With the digits that are safe in a link, and without padding.
[[nodiscard]] std::string inBase64(std::string_view bytes);
/// With the usual digits, as XML and mail have it.
[[nodiscard]] std::string inPaddedBase64(std::string_view bytes);
/// Takes either set of digits. Nothing for text that has any other character before its padding.
[[nodiscard]] std::optional<std::string> fromBase64(std::string_view text);

[[nodiscard]] std::string percentEncoded(std::string_view text);
/// A percent sign that starts no escape stays as it is.
[[nodiscard]] std::string percentDecoded(std::string_view text);

} // namespace frusta

#include "base/escapes.h"

#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace frusta {
namespace {

/// RFC 4648's for addresses.
constexpr std::string_view base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

} // namespace

std::string inBase64(std::string_view bytes) {
    std::string text;
    unsigned bits = 0;
    int count = 0;
    for (const char byte : bytes) {
        bits = bits << 8 | static_cast<unsigned char>(byte);
        for (count += 8; count >= 6; count -= 6) {
            text += base64Digits[bits >> (count - 6) & 63];
        }
    }
    return count > 0 ? text + base64Digits[bits << (6 - count) & 63] : text;
}

std::string inPaddedBase64(std::string_view bytes) {
    std::string text = inBase64(bytes);
    std::ranges::replace(text, '-', '+');
    std::ranges::replace(text, '_', '/');
    return text.append((4 - text.size() % 4) % 4, '=');
}

std::optional<std::string> fromBase64(std::string_view text) {
    constexpr unsigned none = 64;
    std::array<unsigned, 256> values{};
    values.fill(none);
    for (unsigned value = 0; value < none; ++value) {
        values[static_cast<unsigned char>(base64Digits[value])] = value;
    }
    values['+'] = values['-'];
    values['/'] = values['_'];

    std::string bytes;
    unsigned bits = 0;
    int count = 0;
    for (const char digit : text.substr(0, text.find('='))) {
        const unsigned value = values[static_cast<unsigned char>(digit)];
        if (value == none) {
            return std::nullopt;
        }
        bits = bits << 6 | value;
        count += 6;
        if (count >= 8) {
            count -= 8;
            bytes += static_cast<char>(bits >> count & 255);
        }
    }
    return bytes;
}

std::string percentEncoded(std::string_view text) {
    std::string encoded;
    for (const char c : text) {
        const bool plain = c == '.' || base64Digits.find(c) != std::string_view::npos;
        encoded += plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return encoded;
}

std::string percentDecoded(std::string_view text) {
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::string digits(text.substr(i + 1, 2));
        unsigned code = 0;
        const bool escape =
            text[i] == '%' && digits.size() == 2 &&
            std::from_chars(digits.data(), digits.data() + 2, code, 16).ptr == digits.data() + 2;
        bytes += escape ? static_cast<char>(code) : text[i];
        i += escape ? 2 : 0;
    }
    return decodedText(std::move(bytes));
}

} // namespace frusta

#pragma once

#include <cstdint>
#include <string_view>

namespace frusta {

/// FNV-1a, which unlike std::hash is the same on every platform.
[[nodiscard]] constexpr std::uint32_t fingerprintOf(std::string_view bytes) {
    std::uint32_t hash = 2166136261U;
    for (const char byte : bytes) {
        hash = (hash ^ static_cast<unsigned char>(byte)) * 16777619U;
    }
    return hash;
}

} // namespace frusta

#pragma once

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <memory>
#include <string>
#include <string_view>

// What every caller of Windows needs. Only the functions for wide text are called, so no code page matters.
namespace frusta::win32 {

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

/// Windows has two values for no handle.
[[nodiscard]] inline Handle owned(HANDLE handle) {
    return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle};
}

[[nodiscard]] inline std::wstring wide(std::string_view text) {
    std::wstring result(text.size(), L'\0');
    const auto size = static_cast<int>(text.size());
    result.resize(
        static_cast<std::size_t>(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, result.data(), size)));
    return result;
}

[[nodiscard]] inline std::string narrow(std::wstring_view text) {
    std::string result(3 * text.size(), '\0');
    const auto size = static_cast<int>(text.size());
    result.resize(static_cast<std::size_t>(
        WideCharToMultiByte(CP_UTF8, 0, text.data(), size, result.data(), 3 * size, nullptr, nullptr)));
    return result;
}

/// The text that `fill(buffer, size)` writes, returning its length; empty if it fails.
template <class Fill>
[[nodiscard]] std::wstring filledBy(Fill fill) {
    constexpr DWORD longestPath = 32'768;
    std::wstring text(longestPath, L'\0');
    const DWORD length = fill(text.data(), longestPath);
    return {text.data(), length < longestPath ? length : 0};
}

/// Returns whether all of it was written.
inline bool writeAll(HANDLE file, std::string_view bytes) {
    constexpr std::size_t piece = 1 << 20;
    for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
        const auto size = static_cast<DWORD>(bytes.substr(0, piece).size());
        if (WriteFile(file, bytes.data(), size, &written, nullptr) == FALSE || written == 0) {
            return false;
        }
    }
    return true;
}

} // namespace frusta::win32

#include "platform/system/console.h"

#include "platform/system/windows/win32.h"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>

#include <array>
#include <cstdio>

// The program is of the kind that gets no console, so that a double click shows none.
namespace frusta {
namespace {

constexpr std::array streams{STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};

bool leadsSomewhere(HANDLE handle) {
    return handle != nullptr && handle != INVALID_HANDLE_VALUE && GetFileType(handle) != FILE_TYPE_UNKNOWN;
}

bool isConsole(HANDLE handle) {
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) != FALSE;
}

/// Joins the console of whoever started the program, and keeps the streams that were redirected.
void joinConsole() {
    std::array<HANDLE, streams.size()> redirected{};
    for (std::size_t i = 0; i < streams.size(); ++i) {
        HANDLE given = GetStdHandle(streams[i]);
        redirected[i] = leadsSomewhere(given) ? given : nullptr;
    }
    if (AttachConsole(ATTACH_PARENT_PROCESS) == FALSE) {
        return;
    }
    for (std::size_t i = 0; i < streams.size(); ++i) {
        if (redirected[i] != nullptr) {
            SetStdHandle(streams[i], redirected[i]);
        } else if (streams[i] != STD_INPUT_HANDLE) {
            SetStdHandle(streams[i],
                         CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE,
                                     FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0, nullptr));
        }
    }
}

bool printTo(DWORD stream, std::string_view text) {
    HANDLE handle = GetStdHandle(stream);
    if (!isConsole(handle)) {
        return win32::writeAll(handle, text);
    }
    const std::wstring letters = win32::wide(text);
    std::wstring_view rest = letters;
    for (DWORD written = 0; !rest.empty(); rest.remove_prefix(written)) {
        constexpr std::size_t piece = 8192; // A console takes less than 64 KB at once.
        const auto size = static_cast<DWORD>(rest.substr(0, piece).size());
        if (WriteConsoleW(handle, rest.data(), size, &written, nullptr) == FALSE || written == 0) {
            return false;
        }
    }
    return true;
}

} // namespace

std::vector<std::string> startConsole(int /*argc*/, char** /*argv*/) {
    SetErrorMode(SEM_FAILCRITICALERRORS); // A drive that is not ready is then an error like any other.
    joinConsole();
    if (_fileno(stdin) >= 0) {
        _setmode(_fileno(stdin), _O_BINARY);
    }
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        arguments.push_back(win32::narrow(words[i]));
    }
    LocalFree(static_cast<void*>(words));
    return arguments;
}

void leaveConsole() {
    for (const DWORD stream : streams) {
        if (isConsole(GetStdHandle(stream))) {
            SetStdHandle(stream, nullptr);
        }
    }
    FreeConsole();
}

bool printOutput(std::string_view text) {
    return printTo(STD_OUTPUT_HANDLE, text);
}

void printRemark(std::string_view text) {
    printTo(STD_ERROR_HANDLE, text);
}

void printLastWords(std::string_view text) {
    if (leadsSomewhere(GetStdHandle(STD_ERROR_HANDLE))) {
        printRemark("frusta: " + std::string(text) + "\n");
    } else {
        MessageBoxW(nullptr, win32::wide(text).c_str(), L"Frusta", MB_OK | MB_ICONERROR);
    }
}

bool remarksReachATerminal() {
    return isConsole(GetStdHandle(STD_ERROR_HANDLE));
}

} // namespace frusta

#include "platform/system/system_files.h"

#include "platform/system/font_folders.h"
#include "platform/system/windows/win32.h"

#include <fcntl.h>
#include <io.h>
#include <shlobj.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>

namespace frusta {
namespace {

Path knownFolder(const KNOWNFOLDERID& id, const wchar_t* below) {
    wchar_t* text = nullptr;
    const bool known = SUCCEEDED(SHGetKnownFolderPath(id, KF_FLAG_DEFAULT, nullptr, &text));
    Path folder = known ? Path(text) / below : Path();
    CoTaskMemFree(text); // Also after a failure.
    return folder;
}

/// Empty for what does not exist, and on a drive whose driver cannot tell.
Path finalPathOf(const Path& path) {
    // Without backup semantics a folder cannot be opened.
    const win32::Handle file =
        win32::owned(CreateFileW(path.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                                 nullptr, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr));
    const std::wstring name = win32::filledBy([&file](wchar_t* text, DWORD size) {
        return file ? GetFinalPathNameByHandleW(file.get(), text, size, VOLUME_NAME_DOS) : 0;
    });
    // The C library does not know these prefixes.
    if (name.starts_with(LR"(\\?\UNC\)")) {
        return L"\\" + name.substr(7);
    }
    return name.starts_with(LR"(\\?\)") ? name.substr(4) : name;
}

} // namespace

Path fullPath(const Path& path) {
    const std::wstring full = win32::filledBy(
        [&path](wchar_t* text, DWORD size) { return GetFullPathNameW(path.c_str(), size, text, nullptr); });
    return full.empty() ? path : Path(full);
}

Path realPath(const Path& path, std::error_code& failure) {
    failure.clear();
    Path full = fullPath(path);
    if (Path real = finalPathOf(full); !real.empty()) {
        return real;
    }
    const Path folder = finalPathOf(full.parent_path());
    return folder.empty() ? full : folder / full.filename();
}

std::FILE* createNew(const Path& path) {
    // The fopen of msvcrt.dll has no mode "x".
    const int descriptor =
        _wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
    if (descriptor < 0 && errno == ENOENT && path.native().size() >= MAX_PATH) {
        errno = ENAMETOOLONG;
    }
    return descriptor >= 0 ? _fdopen(descriptor, "wb") : nullptr;
}

bool reachedTheDisk(std::FILE* file) {
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

std::string replaceFile(const Path& from, const Path& to) {
    // A virus scanner or an indexer holds a new file for a moment.
    for (int attempt = 0; attempt < 10; ++attempt) {
        if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING) != FALSE) {
            return "";
        }
        if (const DWORD cause = GetLastError();
            cause != ERROR_SHARING_VIOLATION && cause != ERROR_ACCESS_DENIED) {
            return std::system_category().message(static_cast<int>(cause));
        }
        Sleep(50);
    }
    return "another program has it open, or it may not be replaced";
}

std::uintmax_t sizeOfFile(const Path& path) {
    std::error_code failure;
    return std::filesystem::file_size(realPath(path, failure)); // The C library gives a link no size.
}

std::shared_ptr<void> lockedFile(const Path& file) {
    constexpr DWORD notShared = 0;
    return win32::owned(CreateFileW(file.c_str(), GENERIC_WRITE, notShared, nullptr, OPEN_ALWAYS,
                                    FILE_ATTRIBUTE_NORMAL, nullptr));
}

Path userHomeFolder() {
    return knownFolder(FOLDERID_Profile, L"");
}

Path userSettingsFolder() {
    return knownFolder(FOLDERID_RoamingAppData, L"Frusta");
}

Path userStateFolder() {
    return knownFolder(FOLDERID_LocalAppData, L"Frusta");
}

std::optional<FontPlace> systemFontWith(char32_t letter, bool bold) {
    // Windows' own sans serif faces, for the scripts that Segoe UI lacks too.
    constexpr std::array<std::string_view, 9> preferred{"segoeui", "msyh",   "yugoth", "malgun",  "nirmala",
                                                        "leela",   "ebrima", "gadugi", "seguisym"};
    static const std::vector<Path> files =
        fontFilesIn(std::array{knownFolder(FOLDERID_Fonts, L""),
                               knownFolder(FOLDERID_LocalAppData, LR"(Microsoft\Windows\Fonts)")},
                    preferred);
    return fontAmong(files, letter, bold);
}

} // namespace frusta

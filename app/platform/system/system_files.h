#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

// What the standard library does not do for files, or does not do alike everywhere.
namespace frusta {

using Path = std::filesystem::path;

/// Absolute, and without "." and "..". With MinGW, the standard functions lose the server of a network path.
[[nodiscard]] Path fullPath(const Path& path);
/// The same, through every link in the part of it that exists. Empty after a failure.
[[nodiscard]] Path realPath(const Path& path, std::error_code& failure);
/// Where the file that a scene names is. A page is given files without their folders, and goes by the name.
[[nodiscard]] Path locatedFile(const Path& named);

/// Opens a file that must not exist yet, for writing. Null, with `errno` set, if that fails.
[[nodiscard]] std::FILE* createNew(const Path& path);
[[nodiscard]] bool reachedTheDisk(std::FILE* file);
/// Renames `from`. Returns why that failed, or else nothing.
[[nodiscard]] std::string replaceFile(const Path& from, const Path& to);
/// Of the file that a link leads to.
[[nodiscard]] std::uintmax_t sizeOfFile(const Path& path);
/// Held while the result lives, and dropped by the system however the run ends. Null if another holds it.
[[nodiscard]] std::shared_ptr<void> lockedFile(const Path& file);

/// These may not exist yet, and are empty where the system names none.
[[nodiscard]] Path userHomeFolder();
[[nodiscard]] Path userSettingsFolder();
[[nodiscard]] Path userStateFolder();

} // namespace frusta

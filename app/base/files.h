#pragma once

#include "platform/system/system_files.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace frusta {

[[nodiscard]] Path pathFromUtf8(std::string_view text);
[[nodiscard]] std::string utf8Of(const Path& path);
/// Without links, as far as it exists; as `fullPath` has it where it cannot be followed.
[[nodiscard]] Path realPath(const Path& path);
/// `path` itself if it is absolute.
[[nodiscard]] Path pathFrom(const Path& folder, const Path& path);
/// Whether a relative path can lead from one of these absolute ones to the other.
[[nodiscard]] bool areOnOneDrive(const Path& a, const Path& b);
/// The ending in lower case, with its dot.
[[nodiscard]] std::string endingOf(const Path& path);

/// Throws an Error unless `path` is an ordinary file of 1 to `mostBytes` bytes.
void checkReadable(const Path& path, std::uintmax_t mostBytes);
[[nodiscard]] std::string readBytes(const Path& path, std::uintmax_t mostBytes);

/// A file that appears whole or not at all: it is written beside its target, and renamed by `commit`.
class WholeFile {
public:
    explicit WholeFile(Path target);
    WholeFile(const WholeFile&) = delete;
    WholeFile& operator=(const WholeFile&) = delete;
    ~WholeFile();

    /// A failure is kept for `commit` to report, so that C libraries can call this.
    void write(std::string_view bytes) noexcept;
    /// Gets the bytes onto the disk, without the file appearing yet.
    void close();
    void commit();

private:
    Path named_;
    Path target_;
    Path temporary_;
    std::FILE* file_ = nullptr;
    int failure_ = 0;
};

void writeWhole(const Path& path, std::string_view bytes);

/// The first of "STEM-001ENDING", "STEM-002ENDING" and so on that is free in `folder`.
[[nodiscard]] Path unusedPath(const Path& folder, std::string_view stem, std::string_view ending);

} // namespace frusta

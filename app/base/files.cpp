#include "base/files.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <random>
#include <system_error>

namespace frusta {
namespace {

namespace fs = std::filesystem;

std::string sizeText(std::uintmax_t bytes) {
    constexpr std::uintmax_t gigabyte = std::uintmax_t{1} << 30;
    return bytes >= gigabyte ? fmt::format("{} GB", bytes / gigabyte) : fmt::format("{} MB", bytes >> 20);
}

Error cannotWrite(const Path& path, std::string_view cause) {
    return Error("{}: cannot write the file: {}.", utf8Of(path), lowercase(cause));
}

std::string causeOf(int errorNumber) {
    return std::generic_category().message(errorNumber);
}

/// "//server/share" for a path on a Windows network, which MinGW takes for two folders of the current drive.
std::string shareOf(const Path& path) {
    const std::string text = Path::preferred_separator == '/' ? "" : lowercase(utf8Of(path));
    return text.starts_with("//") ? text.substr(0, text.find('/', text.find('/', 2) + 1)) : "";
}

} // namespace

Path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string utf8Of(const Path& path) {
    // MinGW's generic form drops one of the two slashes before a server's name.
    const std::u8string native = path.u8string();
    std::string text(native.begin(), native.end());
    std::ranges::replace(text, static_cast<char>(Path::preferred_separator), '/');
    return text;
}

Path realPath(const Path& path) {
    std::error_code failure;
    Path real = realPath(path, failure);
    return failure ? fullPath(path) : real;
}

Path pathFrom(const Path& folder, const Path& path) {
    return shareOf(path).empty() ? folder / path : path;
}

bool areOnOneDrive(const Path& a, const Path& b) {
    return a.root_name() == b.root_name() && shareOf(a) == shareOf(b);
}

std::string endingOf(const Path& path) {
    return lowercase(utf8Of(path.extension()));
}

void checkReadable(const Path& path, std::uintmax_t mostBytes) {
    std::error_code failure;
    const fs::file_status status = fs::status(path, failure);
    if (failure) {
        throw Error("{}: {}.", utf8Of(path), lowercase(failure.message()));
    }
    if (!fs::is_regular_file(status)) {
        throw Error("{}: this is {}, not a file.", utf8Of(path),
                    fs::is_directory(status) ? "a folder" : "a device or a pipe");
    }
    const std::uintmax_t size = sizeOfFile(path);
    if (size == 0) {
        throw Error("{}: the file is empty.", utf8Of(path));
    }
    if (size > mostBytes) {
        throw Error("{}: the file is larger than the limit of {}.", utf8Of(path), sizeText(mostBytes));
    }
}

std::string readBytes(const Path& path, std::uintmax_t mostBytes) {
    checkReadable(path, mostBytes);
    std::ifstream file(path, std::ios::binary);
    std::string bytes(static_cast<std::size_t>(sizeOfFile(path)), '\0');
    if (!file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()))) {
        throw Error("{}: cannot read the file: {}.", utf8Of(path), lowercase(causeOf(errno)));
    }
    return bytes;
}

WholeFile::WholeFile(Path target) : named_(std::move(target)) {
    // Renaming onto a link would replace the link and leave the file it points to as it was.
    std::error_code failure;
    target_ = realPath(named_, failure);
    if (failure) {
        throw cannotWrite(named_, failure.message());
    }
    const fs::file_status existing = fs::status(target_, failure);
    if (fs::exists(existing) && !fs::is_regular_file(existing)) {
        throw cannotWrite(named_, "a folder or a device has that name");
    }
    if (fs::exists(existing) && (existing.permissions() & fs::perms::owner_write) == fs::perms::none) {
        throw cannotWrite(named_, "it is read-only");
    }
    temporary_ = target_.parent_path() / fmt::format(".frusta-{:08x}.tmp", std::random_device()());
    file_ = createNew(temporary_);
    if (file_ == nullptr) {
        throw cannotWrite(named_, errno == ENOENT ? "its folder does not exist" : causeOf(errno));
    }
    if (fs::exists(existing)) {
        fs::permissions(temporary_, existing.permissions(), failure);
    }
}

WholeFile::~WholeFile() {
    if (file_ != nullptr) {
        std::fclose(file_);
    }
    std::error_code alreadyRenamed;
    fs::remove(temporary_, alreadyRenamed);
}

void WholeFile::write(std::string_view bytes) noexcept {
    if (failure_ == 0 && std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) {
        failure_ = errno;
    }
}

void WholeFile::close() {
    if (failure_ == 0 && file_ != nullptr &&
        (!reachedTheDisk(file_) || std::fclose(std::exchange(file_, nullptr)) != 0)) {
        failure_ = errno;
    }
    if (failure_ != 0) {
        throw cannotWrite(named_, causeOf(failure_));
    }
}

void WholeFile::commit() {
    close();
    if (const std::string cause = replaceFile(temporary_, target_); !cause.empty()) {
        throw cannotWrite(named_, cause);
    }
}

void writeWhole(const Path& path, std::string_view bytes) {
    WholeFile file(path);
    file.write(bytes);
    file.commit();
}

Path unusedPath(const Path& folder, std::string_view stem, std::string_view ending) {
    for (int number = 1;; ++number) {
        Path path = folder / pathFromUtf8(fmt::format("{}-{:03}{}", stem, number, ending));
        std::error_code absent;
        if (!fs::exists(fs::symlink_status(path, absent))) {
            return path;
        }
    }
}

} // namespace frusta

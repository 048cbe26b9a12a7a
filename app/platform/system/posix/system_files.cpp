#include "platform/system/system_files.h"

#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <utility>

namespace frusta {
namespace {

/// Below the first of these variables that is set.
Path folderFrom(std::initializer_list<std::pair<const char*, const char*>> places) {
    for (const auto& [variable, below] : places) {
        if (const char* value = std::getenv(variable); value != nullptr && value[0] != '\0') {
            return Path(value) / below;
        }
    }
    return {};
}

} // namespace

Path fullPath(const Path& path) {
    return std::filesystem::absolute(path).lexically_normal();
}

Path realPath(const Path& path, std::error_code& failure) {
    const Path absolute = std::filesystem::absolute(path, failure);
    return failure ? Path() : std::filesystem::weakly_canonical(absolute, failure);
}

std::FILE* createNew(const Path& path) {
    return std::fopen(path.c_str(), "wbx");
}

bool reachedTheDisk(std::FILE* file) {
    return std::fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL);
}

std::string replaceFile(const Path& from, const Path& to) {
    std::error_code failure;
    std::filesystem::rename(from, to, failure);
    return failure ? failure.message() : "";
}

std::uintmax_t sizeOfFile(const Path& path) {
    return std::filesystem::file_size(path);
}

std::shared_ptr<void> lockedFile(const Path& file) {
    std::FILE* opened = std::fopen(file.c_str(), "ae"); // A dialog's program must not inherit it.
    if (opened != nullptr && flock(fileno(opened), LOCK_EX | LOCK_NB) != 0) {
        std::fclose(std::exchange(opened, nullptr));
    }
    return opened != nullptr ? std::shared_ptr<std::FILE>(opened, [](std::FILE* held) { std::fclose(held); })
                             : nullptr;
}

Path userHomeFolder() {
    return folderFrom({{"HOME", ""}});
}

Path userSettingsFolder() {
    return folderFrom({{"XDG_CONFIG_HOME", "frusta"}, {"HOME", ".config/frusta"}});
}

Path userStateFolder() {
    return folderFrom({{"XDG_STATE_HOME", "frusta"}, {"HOME", ".local/state/frusta"}});
}

} // namespace frusta

#include "platform/desktop/user_files.h"

#include <cstdlib>
#include <utility>

#ifdef _WIN32
#include <share.h>
#else
#include <sys/file.h>
#endif

namespace frusta {
namespace {

/// Below the first of these variables that is set.
Path folderFrom(std::initializer_list<std::pair<const char*, const char*>> places) {
    for (const auto& [variable, below] : places) {
        if (const char* value = std::getenv(variable); value != nullptr && value[0] != '\0') {
            return pathFromUtf8(value) / below;
        }
    }
    return {};
}

} // namespace

Path userSettingsFolder() {
    return folderFrom({{"XDG_CONFIG_HOME", "frusta"}, {"APPDATA", "Frusta"}, {"HOME", ".config/frusta"}});
}

Path userStateFolder() {
    return folderFrom(
        {{"XDG_STATE_HOME", "frusta"}, {"LOCALAPPDATA", "Frusta"}, {"HOME", ".local/state/frusta"}});
}

std::shared_ptr<void> lockedFile(const Path& file) {
#ifdef _WIN32
    std::FILE* opened = _wfsopen(file.c_str(), L"a", _SH_DENYRW);
#else
    std::FILE* opened = std::fopen(file.c_str(), "ae"); // A dialog's program must not inherit it.
    if (opened != nullptr && flock(fileno(opened), LOCK_EX | LOCK_NB) != 0) {
        std::fclose(std::exchange(opened, nullptr));
    }
#endif
    return opened != nullptr ? std::shared_ptr<std::FILE>(opened, [](std::FILE* held) { std::fclose(held); })
                             : nullptr;
}

} // namespace frusta

#include "editor/recovery.h"

#include "scene/scene_file.h"

#include <cstdlib>
#include <random>

#ifndef _WIN32
#include <sys/file.h>
#include <utility>
#endif

namespace frusta::ui {
namespace {

namespace fs = std::filesystem;

Path stateFolder() {
    for (const auto& [variable, below] :
         {std::pair("XDG_STATE_HOME", "frusta"), std::pair("LOCALAPPDATA", "Frusta"),
          std::pair("HOME", ".local/state/frusta")}) {
        if (const char* value = std::getenv(variable); value != nullptr && value[0] != '\0') {
            return pathFromUtf8(value) / below;
        }
    }
    return {};
}

/// Null if another run holds it.
std::FILE* takeLock(Path copy) {
    copy.replace_extension(".lock");
#ifdef _WIN32
    return _wfsopen(copy.c_str(), L"a", _SH_DENYRW);
#else
    std::FILE* file = std::fopen(copy.c_str(), "a");
    if (file != nullptr && flock(fileno(file), LOCK_EX | LOCK_NB) != 0) {
        std::fclose(std::exchange(file, nullptr));
    }
    return file;
#endif
}

} // namespace

Recovery::Recovery() {
    if (const Path folder = stateFolder(); !folder.empty()) {
        copy_ = folder / fmt::format("unsaved-{:08x}.toml", std::random_device()());
    }
}

Recovery::~Recovery() {
    if (lock_ != nullptr) {
        std::fclose(lock_);
    }
}

void Recovery::keep(const Scene& scene) {
    if (copy_.empty()) {
        return;
    }
    if (lock_ == nullptr) {
        std::error_code reportedByTheWrite;
        fs::create_directories(copy_.parent_path(), reportedByTheWrite);
        lock_ = takeLock(copy_);
    }
    writeWhole(copy_, sceneText(scene, std::nullopt));
}

void Recovery::drop() {
    if (lock_ != nullptr) {
        std::fclose(std::exchange(lock_, nullptr));
        remove(copy_);
    }
}

void Recovery::remove(const Path& copy) {
    std::error_code absent;
    fs::remove(copy, absent);
    fs::remove(Path(copy).replace_extension(".lock"), absent);
}

std::optional<Path> Recovery::orphan() const {
    std::optional<Path> newest;
    std::error_code failure;
    for (fs::directory_iterator entry(copy_.parent_path(), failure), end; !failure && entry != end;
         entry.increment(failure)) {
        const Path& copy = entry->path();
        if (std::FILE* lock = endingOf(copy) == ".toml" && utf8Of(copy.filename()).starts_with("unsaved-")
                                  ? takeLock(copy)
                                  : nullptr) {
            std::fclose(lock);
            newest = !newest || fs::last_write_time(copy, failure) > fs::last_write_time(*newest, failure)
                         ? copy
                         : newest;
        }
    }
    return newest;
}

} // namespace frusta::ui

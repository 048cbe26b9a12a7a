#include "editor/recovery.h"

#include "scene/scene_file.h"

#include <algorithm>
#include <random>

namespace frusta {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view fileTag = "file ";
constexpr std::string_view lessonTag = "lesson ";

Path besideCopy(Path copy, const char* ending) {
    return copy.replace_extension(ending);
}

std::string originText(const OpenRequest& origin) {
    if (origin.file) {
        return std::string(fileTag) + utf8Of(*origin.file);
    }
    return origin.lesson ? std::string(lessonTag) + *origin.lesson : "untitled";
}

OpenRequest originOfCopy(const Path& copy) {
    constexpr std::uintmax_t mostBytes = 1 << 16;
    try {
        const std::string text = readBytes(besideCopy(copy, ".origin"), mostBytes);
        if (text.starts_with(fileTag)) {
            return {.file = pathFromUtf8(text.substr(fileTag.size()))};
        }
        return text.starts_with(lessonTag) ? OpenRequest{.lesson = text.substr(lessonTag.size())}
                                           : OpenRequest();
    } catch (const Error&) {
        return {}; // The scene is worth having without its name.
    }
}

} // namespace

Recovery::Recovery(Host& host) : host_(host) {
    if (const Path folder = host.stateFolder(); !folder.empty()) {
        copy_ = folder / fmt::format("unsaved-{:08x}.toml", std::random_device()());
    }
}

double Recovery::follow(const History& history, const OpenRequest& origin, double now) {
    constexpr double pause = 1;
    constexpr double pauseAfterFailure = 600;
    if (!history.unsaved()) {
        drop();
    } else if (keptRevision_ != history.revision()) {
        if (now < due_) {
            return due_;
        }
        due_ = now + pauseAfterFailure;
        keep(history, origin);
        due_ = now + pause;
    }
    return infinity;
}

void Recovery::keep(const History& history, const OpenRequest& origin) {
    keptRevision_ = history.revision();
    if (copy_.empty() || !history.unsaved()) {
        return;
    }
    if (!lock_) {
        std::error_code reportedByTheWrite;
        fs::create_directories(copy_.parent_path(), reportedByTheWrite);
        lock_ = host_.lock(besideCopy(copy_, ".lock"));
        writeWhole(besideCopy(copy_, ".origin"), originText(origin));
    }
    writeWhole(copy_, sceneText(history.scene(), std::nullopt));
}

void Recovery::drop() {
    keptRevision_.reset();
    if (lock_) {
        lock_.reset();
        removeCopy(copy_);
    }
}

void removeCopy(const Path& copy) {
    std::error_code absent;
    for (const char* ending : {".toml", ".origin", ".lock"}) {
        fs::remove(besideCopy(copy, ending), absent);
    }
}

std::vector<Orphan> orphansOf(Host& host) {
    std::vector<Orphan> orphans;
    std::error_code failure;
    for (fs::directory_iterator entry(host.stateFolder(), failure), end; !failure && entry != end;
         entry.increment(failure)) {
        const Path& copy = entry->path();
        if (endingOf(copy) == ".toml" && utf8Of(copy.filename()).starts_with("unsaved-") &&
            host.lock(besideCopy(copy, ".lock"))) {
            orphans.push_back({copy, originOfCopy(copy)});
        }
    }
    std::ranges::sort(orphans, {},
                      [&failure](const Orphan& any) { return fs::last_write_time(any.copy, failure); });
    return orphans;
}

} // namespace frusta

#include "editor/playlist.h"

#include "base/limits.h"
#include "exercises/exercise.h"
#include "scene/lessons.h"

#include <algorithm>

namespace frusta {

std::vector<Path> scenesIn(const Path& folder) {
    std::vector<Path> files;
    std::error_code failure;
    for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
         entry.increment(failure)) {
        if (isSceneFile(entry->path()) && !utf8Of(entry->path().filename()).starts_with('.')) {
            files.push_back(entry->path());
        }
    }
    // Shorter numbers first, so that 2-b comes before 10-a.
    std::ranges::sort(files, {}, [](const Path& file) {
        const std::string name = utf8Of(file.filename());
        const std::size_t start = name.find_first_of("0123456789");
        const std::size_t digits =
            start == std::string::npos ? 0 : name.find_first_not_of("0123456789", start) - start;
        return std::tuple(name.substr(0, start), digits, name);
    });
    return files;
}

std::optional<OpenRequest> pageAfter(const OpenRequest& current, int step) {
    if (auto name = exerciseNamed(current.lesson.value_or("")); name && !current.file) {
        name->seed = static_cast<std::uint32_t>((std::int64_t{name->seed} + step + limits::seed + 1) %
                                                (limits::seed + 1));
        return OpenRequest{.lesson = name->text()};
    }
    std::vector<OpenRequest> pages;
    std::ptrdiff_t place = -1;
    const auto add = [&](OpenRequest page, bool isCurrent) {
        place = isCurrent ? std::ssize(pages) : place;
        pages.push_back(std::move(page));
    };
    if (current.file && isSceneFile(*current.file)) {
        for (const Path& file : scenesIn(current.file->parent_path())) {
            add({file}, file.filename() == current.file->filename());
        }
    } else {
        for (const Lesson& lesson : lessons()) {
            add({.lesson = std::string(lesson.name)}, current.lesson == lesson.name);
        }
    }
    place += step;
    return place >= 0 && place < std::ssize(pages) ? std::optional(pages[static_cast<std::size_t>(place)])
                                                   : std::nullopt;
}

} // namespace frusta

#include "opening/allowed_folders.h"

#include "base/error.h"
#include "code/text/references.h"

#include <algorithm>
#include <list>
#include <set>

namespace frusta {

AllowedFolders::AllowedFolders(const std::vector<Path>& folders) {
    for (const Path& folder : folders) {
        std::error_code failure;
        roots_.push_back(realPath(folder, failure));
        if (failure || !std::filesystem::is_directory(roots_.back(), failure)) {
            throw Error("--include {}: there is no such folder.", utf8Of(folder));
        }
    }
}

std::string AllowedFolders::nameOf(const Path& file) const {
    for (const Path& root : roots_) {
        if (const Path inner = file.lexically_relative(root); !inner.empty() && *inner.begin() != "..") {
            return utf8Of(inner);
        }
    }
    return "";
}

std::optional<Path> AllowedFolders::admitted(const Path& path) const {
    std::error_code failure;
    const Path real = realPath(path, failure);
    return !failure && !nameOf(real).empty() && std::filesystem::is_regular_file(real, failure)
               ? std::optional(real)
               : std::nullopt;
}

void AllowedFolders::list() {
    constexpr int mostEntries = 5'000;
    listed_.emplace();
    for (const Path& root : roots_) {
        int entries = 0;
        // The nearest folders come first, in case there is too much.
        // With a deque of paths, lld loses a function that MinGW's library has too.
        for (std::list<Path> pending{root}; !pending.empty() && entries < mostEntries; pending.pop_front()) {
            std::error_code failure;
            for (std::filesystem::directory_iterator entry(pending.front(), failure);
                 !failure && entry != std::filesystem::directory_iterator() && ++entries < mostEntries;
                 entry.increment(failure)) {
                const std::string name = utf8Of(entry->path().filename());
                std::error_code gone;
                if (entry->symlink_status(gone).type() != std::filesystem::file_type::directory) {
                    listed_->emplace(name, entry->path());
                } else if (code::isLibraryFile(name + "/")) {
                    // All that is ever asked of a library is GLM's version.
                    for (const char* part : {"core", "detail", "glm/core", "glm/detail"}) {
                        listed_->emplace("setup.hpp", entry->path() / part / "setup.hpp");
                    }
                } else if (!name.starts_with('.')) {
                    pending.push_back(entry->path());
                }
            }
        }
    }
}

std::optional<Path> AllowedFolders::onlyFileAt(std::string_view tail) {
    if (!listed_) {
        list();
    }
    constexpr int mostCompared = 32;
    std::map<std::ptrdiff_t, std::set<Path>> byNearness;
    int count = 0;
    for (auto [entry, end] = listed_->equal_range(std::string(tail.substr(tail.rfind('/') + 1)));
         entry != end && count < mostCompared; ++entry) {
        if (const auto file =
                code::endsInPath(utf8Of(entry->second), tail) ? admitted(entry->second) : std::nullopt) {
            const auto parting =
                std::mismatch(file->begin(), file->end(), roots_[0].begin(), roots_[0].end());
            byNearness[std::distance(file->begin(), parting.first)].insert(*file);
            ++count;
        }
    }
    return !byNearness.empty() && byNearness.rbegin()->second.size() == 1
               ? std::optional(*byNearness.rbegin()->second.begin())
               : std::nullopt;
}

} // namespace frusta

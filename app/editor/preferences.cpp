#include "editor/preferences.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"

#include <toml++/toml.h>

#include <algorithm>
#include <sstream>

namespace frusta {
namespace {

constexpr const char* preferencesName = "preferences.toml";

Preferences preferencesIn(const toml::table& table) {
    Preferences read{.dark = table["theme"] == "dark"};
    const double textSize = table["text_size"].value_or(read.textSize);
    read.textSize = textSize >= Preferences::smallestText && textSize <= Preferences::largestText
                        ? textSize
                        : read.textSize;
    if (const auto size = parseDimensions(table["window_size"].value_or(""));
        size && std::min(size->x, size->y) > 0 && std::max(size->x, size->y) <= limits::pixelsPerSide) {
        read.windowSize = size;
    }
    for (std::size_t i = 0; i < Preferences::mostRecentFiles; ++i) {
        if (const auto file = table["recent_files"][i].value<std::string>()) {
            read.recentFiles.push_back(pathFromUtf8(*file));
        }
    }
    return read;
}

std::string preferencesText(const Preferences& preferences) {
    toml::array recent;
    for (const Path& file : preferences.recentFiles) {
        recent.push_back(utf8Of(file));
    }
    toml::table table{{"theme", preferences.dark ? "dark" : "light"},
                      {"text_size", preferences.textSize},
                      {"recent_files", recent}};
    if (const auto& size = preferences.windowSize) {
        table.insert("window_size", fmt::format("{}x{}", size->x, size->y));
    }
    std::ostringstream text;
    text << table << "\n";
    return text.str();
}

Preferences readOr(const Path& folder, const Preferences& fallback) {
    try {
        return readPreferences(folder);
    } catch (const Error&) {
        return fallback;
    }
}

} // namespace

void Preferences::noteRecent(const Path& file) {
    if (isUtf8(utf8Of(file))) { // TOML can hold no other.
        std::erase(recentFiles, file);
        recentFiles.insert(recentFiles.begin(), file);
        recentFiles.resize(std::min(recentFiles.size(), mostRecentFiles));
    }
}

Preferences readPreferences(const Path& folder) {
    const Path file = folder / preferencesName;
    if (std::error_code absent; folder.empty() || !std::filesystem::exists(file, absent)) {
        return {};
    }
    try {
        return preferencesIn(toml::parse(decodedText(readBytes(file, limits::preferencesBytes))));
    } catch (const toml::parse_error& error) {
        throw Error("{}:{}: {}.", utf8Of(file), error.source().begin.line, error.description());
    }
}

void writePreferences(const Path& folder, const Preferences& before, const Preferences& now) {
    if (folder.empty()) {
        return;
    }
    Preferences merged = readOr(folder, before);
    merged.dark = now.dark != before.dark ? now.dark : merged.dark;
    merged.textSize = now.textSize != before.textSize ? now.textSize : merged.textSize;
    merged.windowSize = now.windowSize != before.windowSize ? now.windowSize : merged.windowSize;
    merged.recentFiles = now.recentFiles != before.recentFiles ? now.recentFiles : merged.recentFiles;
    std::error_code reportedByTheWrite;
    std::filesystem::create_directories(folder, reportedByTheWrite);
    writeWhole(folder / preferencesName, preferencesText(merged));
}

} // namespace frusta

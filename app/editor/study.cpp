#include "editor/study.h"

namespace frusta {
namespace {

constexpr const char* wordingName = "wording.toml";

} // namespace

const Wording& Study::wording() {
    if (!wording_) {
        const Path file = host_.settingsFolder() / wordingName;
        std::error_code absent;
        wordingIsOwn_ = !host_.settingsFolder().empty() && std::filesystem::exists(file, absent);
        try {
            wording_ = wordingIn(wordingIsOwn_ ? std::optional(file) : std::nullopt);
        } catch (const Error& error) {
            complain_(fmt::format("Frusta's own wording is used. {}", error.what()));
            wording_.emplace();
            wordingIsOwn_ = false;
        }
    }
    return *wording_;
}

std::optional<Path> Study::ownWording() {
    static_cast<void>(wording());
    return wordingIsOwn_ ? std::optional(host_.settingsFolder() / wordingName) : std::nullopt;
}

void Study::setWording(const std::optional<std::string>& toml) {
    const Path folder = host_.settingsFolder();
    if (folder.empty()) {
        throw Error("there is no folder for settings, in which the wording would be kept.");
    }
    if (toml) {
        std::filesystem::create_directories(folder);
        writeWhole(folder / wordingName, *toml);
    } else {
        std::filesystem::remove(folder / wordingName);
    }
    wording_.reset();
}

const Score& Study::score() {
    try {
        return score_ ? *score_ : score_.emplace(readScore(host_.settingsFolder()));
    } catch (const Error& error) {
        complain_(fmt::format("Your progress could not be read. {}", error.what()));
        return score_.emplace();
    }
}

void Study::changeScore(const std::function<void(Score&)>& change) {
    if (!host_.settingsFolder().empty()) {
        score_.reset();
    }
    static_cast<void>(score());
    change(*score_);
    try {
        writeScore(host_.settingsFolder(), *score_);
    } catch (const Error& error) {
        complain_(fmt::format("Your progress is not remembered. {}", error.what()));
    }
}

} // namespace frusta

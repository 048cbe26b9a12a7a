#pragma once

#include "editor/score.h"
#include "exercises/wording.h"
#include "platform/host.h"

namespace frusta {

/// What the settings folder holds for exercises: the wording and the progress. Each is read when it is first
/// needed. A file that cannot be read or written is complained of, and stops nothing.
class Study {
public:
    Study(const Host& host, std::function<void(std::string)> complain)
        : host_(host), complain_(std::move(complain)) {}

    [[nodiscard]] const Wording& wording();
    /// The file that holds the user's own wording, if there is one that can be read.
    [[nodiscard]] std::optional<Path> ownWording();
    /// Nothing for the built-in one.
    void setWording(const std::optional<std::string>& toml);

    [[nodiscard]] const Score& score();
    /// It starts from what is on disk, which another window may have added to.
    void changeScore(const std::function<void(Score&)>& change);

private:
    const Host& host_;
    std::function<void(std::string)> complain_;
    std::optional<Wording> wording_;
    bool wordingIsOwn_ = false;
    std::optional<Score> score_;
};

} // namespace frusta

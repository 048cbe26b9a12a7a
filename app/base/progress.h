#pragma once

#include <algorithm>
#include <atomic>
#include <exception>
#include <functional>
#include <string>
#include <vector>

namespace frusta {

struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled; nothing was written."; }
};

/// Shared between a long job and the thread that watches it.
class Progress {
public:
    Progress() = default;
    /// `listener` hears each report on the job's own thread.
    explicit Progress(std::function<void(const char*, double)> listener) : listener_(std::move(listener)) {}

    /// Called by the job, with a string literal for `stage`. Throws Cancelled once `cancel` has been called.
    void report(const char* stage, double fraction) {
        stage_ = stage;
        fraction_ = fraction;
        if (listener_) {
            listener_(stage, fraction);
        }
        check();
    }

    void check() const {
        if (cancelled_) {
            throw Cancelled();
        }
    }

    /// Something that the user should hear of, although the job goes on. Read them only once it is over.
    void warn(const std::string& message) {
        if (std::ranges::count(warnings_, message) == 0) {
            warnings_.push_back(message);
        }
    }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
    void cancel() { cancelled_ = true; }

    [[nodiscard]] bool cancelled() const { return cancelled_; }
    [[nodiscard]] const char* stage() const { return stage_; }
    [[nodiscard]] double fraction() const { return fraction_; }

private:
    std::function<void(const char*, double)> listener_;
    std::atomic<const char*> stage_ = "Reading";
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
    std::vector<std::string> warnings_;
};

} // namespace frusta

#pragma once

#include <atomic>
#include <exception>

namespace frusta {

struct Cancelled : std::exception {};

/// Shared between a long job and the thread that watches it.
class Progress {
public:
    /// Called by the job, with a string literal for `stage`. Throws Cancelled once `cancel` has been called.
    void report(const char* stage, double fraction) {
        stage_ = stage;
        fraction_ = fraction;
        if (cancelled_) {
            throw Cancelled();
        }
    }
    void cancel() { cancelled_ = true; }

    [[nodiscard]] bool cancelled() const { return cancelled_; }
    [[nodiscard]] const char* stage() const { return stage_; }
    [[nodiscard]] double fraction() const { return fraction_; }

private:
    std::atomic<const char*> stage_ = "Reading";
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace frusta

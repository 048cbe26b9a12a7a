#pragma once

#include "base/progress.h"
#include "platform/host.h"

#include <list>

namespace frusta {

/// Runs slow work beside the window, so that the window stays alive.
class Loader {
public:
    /// What the work leaves for the window's thread to do with its result.
    using Finish = std::function<void()>;

    explicit Loader(Host& host) : host_(host) {}
    Loader(const Loader&) = delete;
    Loader& operator=(const Loader&) = delete;
    ~Loader() { cancel(); }

    /// Cancels any work under way. `name` is what the progress dialog shows.
    void start(std::string name, std::function<Finish(Progress&)> work);
    /// Returns at once; the work ends by itself, and its result is dropped.
    void cancel();
    /// Cancels, and waits until no work is left.
    void stop() {
        cancel();
        jobs_.clear();
    }

    /// Finishes the work if it is done within `patience` seconds, and throws what it threw.
    void poll(double patience = 0);

    /// These two are for while it is busy.
    [[nodiscard]] const std::string& name() const { return jobs_.back().name; }
    [[nodiscard]] const Progress& progress() const { return jobs_.back().progress; }
    [[nodiscard]] bool busy() const { return !idle() && !progress().cancelled(); }
    /// Not even cancelled work is left.
    [[nodiscard]] bool idle() const { return jobs_.empty(); }

private:
    struct Job {
        std::string name;
        Progress progress;
        Finish finish;
        std::unique_ptr<BackgroundTask> task; ///< Last, so that it is waited for before the rest goes.
    };

    Host& host_;
    std::list<Job> jobs_;
};

} // namespace frusta

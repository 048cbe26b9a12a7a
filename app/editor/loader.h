#pragma once

#include "base/progress.h"

#include <functional>
#include <future>
#include <list>
#include <string>

namespace frusta::ui {

/// Runs slow work on another thread, so that the window stays alive.
class Loader {
public:
    /// What the work leaves for the window's thread to do with its result.
    using Finish = std::function<void()>;

    Loader() = default;
    Loader(const Loader&) = delete;
    Loader& operator=(const Loader&) = delete;
    ~Loader() { cancel(); }

    /// Cancels any work under way. `name` is what the progress dialog shows.
    void start(std::string name, std::function<Finish(Progress&)> work);
    /// Returns at once; the thread ends by itself, and its result is dropped.
    void cancel();
    /// Cancels, and waits until no thread is left.
    void stop() {
        cancel();
        jobs_.clear();
    }

    /// Finishes the work if it is done within `patience` seconds, and throws what it threw.
    void poll(double patience = 0);

    /// These two are for while it is busy.
    [[nodiscard]] const std::string& name() const { return jobs_.back().name; }
    [[nodiscard]] const Progress& progress() const { return jobs_.back().progress; }
    [[nodiscard]] bool busy() const { return !jobs_.empty() && !progress().cancelled(); }

private:
    struct Job {
        std::string name;
        Progress progress;
        std::future<Finish> result; ///< Last, so that it waits for the thread before `progress` goes.
    };

    std::list<Job> jobs_;
};

} // namespace frusta::ui

#pragma once

#include "base/interruption.h"
#include "base/progress.h"

#include <condition_variable>
#include <thread>

namespace frusta {

/// While it lives, Ctrl+C and its like cancel the job instead of killing it, so that no temporary file is
/// left; and a job that takes long shows its progress on a terminal.
class Watcher {
public:
    explicit Watcher(Progress& progress);
    Watcher(const Watcher&) = delete;
    Watcher& operator=(const Watcher&) = delete;
    ~Watcher();

private:
    void watch(Progress& progress);

    Interruption interruption_;
    std::mutex mutex_;
    std::condition_variable wake_;
    bool done_ = false;
    std::thread thread_;
};

} // namespace frusta

#include "cli/watcher.h"

#include "platform/system/console.h"

#include <fmt/format.h>

#include <mutex>

namespace frusta {
Watcher::Watcher(Progress& progress) : thread_([this, &progress] { watch(progress); }) {}

Watcher::~Watcher() {
    {
        const std::scoped_lock lock(mutex_);
        done_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void Watcher::watch(Progress& progress) {
    constexpr int quietTicks = 20;
    const bool terminal = remarksReachATerminal();
    std::unique_lock lock(mutex_);
    int ticks = 0;
    while (!wake_.wait_for(lock, std::chrono::milliseconds(50), [this] { return done_; })) {
        if (Interruption::requested()) {
            progress.cancel();
        }
        if (terminal && ++ticks > quietTicks) {
            printRemark(fmt::format("\r{:<20} {:3.0f}%  (Ctrl+C cancels)", progress.stage(),
                                    100 * progress.fraction()));
        }
    }
    if (ticks > quietTicks) {
        printRemark(fmt::format("\r{:44}\r", ""));
    }
}

} // namespace frusta

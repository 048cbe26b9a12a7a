#include "cli/watcher.h"

#include <fmt/core.h>

#include <csignal>
#include <mutex>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace frusta {
namespace {

std::atomic<bool> interrupted = false; // A signal handler can reach nothing else.

void onSignal(int number) {
    interrupted = true;
    std::signal(number, SIG_DFL); // A second one is not kept waiting.
}

} // namespace

Watcher::Watcher(Progress& progress) : thread_([this, &progress] { watch(progress); }) {
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
}

Watcher::~Watcher() {
    {
        const std::scoped_lock lock(mutex_);
        done_ = true;
    }
    wake_.notify_one();
    thread_.join();
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
}

void Watcher::watch(Progress& progress) {
    constexpr int quietTicks = 20;
    const bool terminal = isatty(2) != 0;
    std::unique_lock lock(mutex_);
    int ticks = 0;
    while (!wake_.wait_for(lock, std::chrono::milliseconds(50), [this] { return done_; })) {
        if (interrupted) {
            progress.cancel();
        }
        if (terminal && ++ticks > quietTicks) {
            fmt::print(stderr, "\r{:<20} {:3.0f}%  (Ctrl+C cancels)", progress.stage(),
                       100 * progress.fraction());
        }
    }
    if (ticks > quietTicks) {
        fmt::print(stderr, "\r{:44}\r", "");
    }
}

} // namespace frusta

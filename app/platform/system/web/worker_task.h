#pragma once

#include "platform/system/worker.h"

#include <memory>
#include <optional>

namespace frusta::web {

/// Work that runs on the page's own thread, from its start each time, until none of its errands is open.
class WorkerTask {
public:
    explicit WorkerTask(std::function<void()> work) : work_(std::move(work)) {}
    WorkerTask(const WorkerTask&) = delete;
    WorkerTask& operator=(const WorkerTask&) = delete;
    // NOLINTNEXTLINE(bugprone-exception-escape): the script answers a number with null.
    ~WorkerTask() { endWorker(); }

    /// Gets as far as it can at once, and returns whether that is the end.
    [[nodiscard]] bool advance();

    /// The result of the next errand of the work that is running. Throws Postponed if there is none yet.
    [[nodiscard]] std::string resultOf(const std::function<std::string(Progress&)>& errand,
                                       Progress& progress);

private:
    struct Result {
        std::string bytes;
        std::vector<std::string> warnings;
        bool failed = false; ///< Then `bytes` say why.
    };

    /// Returns whether the worker is still at it.
    bool hearFromWorker();
    void endWorker();

    std::function<void()> work_;
    std::vector<Result> results_;
    std::size_t taken_ = 0;
    std::optional<int> worker_;
    Progress* progress_ = nullptr; ///< That of the open errand.
    bool done_ = false;
};

} // namespace frusta::web

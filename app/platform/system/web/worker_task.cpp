#include "platform/system/web/worker_task.h"

#include "base/error.h"
#include "platform/system/own_process.h"
#include "platform/system/web/script.h"

#include <emscripten.h>
#include <unistd.h>

#include <fstream>

namespace frusta {
namespace {

using Errand = std::function<std::string(Progress&)>;

/// The script carries this file from the worker to the page.
constexpr const char* resultFile = "/tmp/result";

/// The task whose work is running, since `inWorker` is called from deep within that.
web::WorkerTask* runningTask = nullptr;

std::uintptr_t numberOf(const void* address) {
    return reinterpret_cast<std::uintptr_t>(address);
}

std::string takenResult() {
    std::string bytes(static_cast<std::size_t>(std::filesystem::file_size(resultFile)), '\0');
    std::ifstream(resultFile, std::ios::binary).read(bytes.data(), std::ssize(bytes));
    std::filesystem::remove(resultFile);
    return bytes;
}

} // namespace

bool hasThreads() {
    return false;
}

std::string inWorker(const Errand& errand, Progress& progress) {
    return runningTask != nullptr ? runningTask->resultOf(errand, progress) : errand(progress);
}

/// It is in a worker already, and the script reports one that crashes.
std::string readInOwnProcess(FileReader read, const Path& file, Progress& progress) {
    return read(file, progress);
}

std::string web::WorkerTask::resultOf(const Errand& errand, Progress& progress) {
    progress.check();
    if (taken_ == results_.size()) {
        progress_ = &progress;
        worker_ = ask("startWorker", {numberOf(&errand), numberOf(sbrk(0))}).get<int>();
        throw Postponed();
    }
    const Result& result = results_[taken_++];
    for (const std::string& warning : result.warnings) {
        progress.warn(warning);
    }
    if (result.failed) {
        throw Error("{}", result.bytes);
    }
    return result.bytes;
}

void web::WorkerTask::endWorker() {
    if (const std::optional<int> worker = std::exchange(worker_, std::nullopt)) {
        ask("endWorker", {*worker});
    }
}

bool web::WorkerTask::hearFromWorker() {
    if (progress_->cancelled()) {
        return false;
    }
    const Json news = ask("newsOfWorker", {*worker_});
    if (news.contains("failure")) {
        results_.push_back({.bytes = news["failure"], .failed = true});
    } else if (news.contains("warnings")) {
        results_.push_back({takenResult(), news["warnings"]});
    } else {
        if (news.contains("stage")) {
            // NOLINTNEXTLINE(performance-no-int-to-ptr): a literal has the same address in both.
            progress_->report(reinterpret_cast<const char*>(news["stage"].get<std::uintptr_t>()),
                              news["fraction"]);
        }
        return true;
    }
    return false;
}

bool web::WorkerTask::advance() {
    if (done_ || (worker_ && hearFromWorker())) {
        return done_;
    }
    endWorker();
    taken_ = 0;
    runningTask = this;
    try {
        work_();
        done_ = true;
    } catch (const Postponed&) {
        done_ = false;
    }
    runningTask = nullptr;
    return done_;
}

/// What a worker calls, once it has the page's memory. The answer is the news for `hearFromWorker`.
extern "C" EMSCRIPTEN_KEEPALIVE const char* runErrand(const Errand* errand) {
    runningTask = nullptr;
    double due = 0;
    Progress progress([&due](const char* stage, double fraction) {
        if (const double now = emscripten_get_now(); now >= due) {
            due = now + 50;
            web::ask("report", {numberOf(stage), fraction});
        }
    });
    try {
        const std::string bytes = (*errand)(progress);
        std::ofstream(resultFile, std::ios::binary).write(bytes.data(), std::ssize(bytes));
        return web::textForScript({{"warnings", progress.warnings()}});
    } catch (const std::bad_alloc&) {
        return web::textForScript({{"failure", "the browser has not enough memory for this."}});
    } catch (const std::exception& error) {
        return web::textForScript({{"failure", error.what()}});
    }
}

} // namespace frusta

#include "editor/loader.h"

namespace frusta::ui {

void Loader::start(std::string name, std::function<Finish(Progress&)> work) {
    cancel();
    Job& job = jobs_.emplace_back();
    job.name = std::move(name);
    job.result = std::async(std::launch::async, std::move(work), std::ref(job.progress));
}

void Loader::cancel() {
    if (!jobs_.empty()) {
        jobs_.back().progress.cancel();
    }
}

void Loader::poll(double patience) {
    const auto isDone = [](const Job& job, double seconds) {
        return job.result.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready;
    };
    jobs_.remove_if([&](const Job& job) { return job.progress.cancelled() && isDone(job, 0); });
    if (busy() && isDone(jobs_.back(), patience)) {
        std::future<Finish> result = std::move(jobs_.back().result);
        jobs_.pop_back();
        result.get()();
    }
}

} // namespace frusta::ui

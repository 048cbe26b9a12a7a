#include "editor/loader.h"

#include "platform/system/worker.h"

namespace frusta {

void Loader::start(std::string name, std::function<Finish(Progress&)> work) {
    cancel();
    Job& job = jobs_.emplace_back();
    job.name = std::move(name);
    job.task = host_.start([&job, work = std::move(work)] {
        try {
            job.finish = work(job.progress);
        } catch (const Postponed&) {
            throw;
        } catch (...) {
            job.finish = [thrown = std::current_exception()] { std::rethrow_exception(thrown); };
        }
    });
}

void Loader::cancel() {
    if (!jobs_.empty()) {
        jobs_.back().progress.cancel();
    }
}

void Loader::poll(double patience) {
    jobs_.remove_if([](const Job& job) { return job.progress.cancelled() && job.task->wait(0); });
    if (busy() && jobs_.back().task->wait(patience)) {
        const Finish finish = std::move(jobs_.back().finish);
        jobs_.pop_back();
        finish();
    }
}

} // namespace frusta

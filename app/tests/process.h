#pragma once

#include "tests/support.h"

#include <sys/types.h>

namespace frusta::test {

using Words = std::vector<std::string>;

struct Outcome {
    int status; ///< 128 and more for a signal.
    std::string out;
    std::string err;
};

/// A child that has no display unless `environment` gives it one. It is ended with this object.
class Process {
public:
    explicit Process(Words command, const Path& folder = ".", Words environment = {});
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    [[nodiscard]] pid_t id() const { return id_; }
    [[nodiscard]] bool running();
    [[nodiscard]] std::string output() const { return streams_.read("out"); }
    Outcome wait();

private:
    Folder streams_;
    pid_t id_;
    std::optional<int> status_;
};

/// Runs the real program in `folder`.
Outcome runFrusta(const Folder& folder, Words arguments);

/// Waits, for much longer than it should take, until `condition` holds.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

} // namespace frusta::test

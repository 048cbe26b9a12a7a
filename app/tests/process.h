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

/// An X server of the test's own.
class VirtualDisplay {
public:
    VirtualDisplay();
    [[nodiscard]] const std::string& name() const { return name_; }

private:
    Process server_;
    std::string name_;
};

/// What starts the real program: frusta.exe under Wine where FRUSTA_UNDER_WINE names it.
[[nodiscard]] Words programCommand();
/// A new one; but Wine keeps to the first display that it has seen.
[[nodiscard]] std::shared_ptr<const VirtualDisplay> displayForProgram();

/// Runs the real program in `folder`.
Outcome runFrusta(const Folder& folder, Words arguments);

/// Waits, for much longer than it should take, until `condition` holds.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

} // namespace frusta::test

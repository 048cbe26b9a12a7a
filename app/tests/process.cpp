#include "tests/process.h"

#include "base/text.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace frusta::test {
namespace {

std::vector<char*> pointersTo(Words& words) {
    std::vector<char*> pointers;
    for (std::string& word : words) {
        pointers.push_back(word.data());
    }
    pointers.push_back(nullptr);
    return pointers;
}

} // namespace

Process::Process(Words command, const Path& folder, Words environment) {
    environment.push_back("XDG_STATE_HOME=" + utf8Of(folder / ".state"));
    environment.push_back("XDG_CONFIG_HOME=" + utf8Of(folder / ".config"));
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view variable = *entry;
        if (!variable.starts_with("DISPLAY=") && !variable.starts_with("WAYLAND_DISPLAY=") &&
            !variable.starts_with("XDG_STATE_HOME=") && !variable.starts_with("XDG_CONFIG_HOME=") &&
            !variable.starts_with("XDG_CURRENT_DESKTOP=")) {
            environment.emplace_back(variable);
        }
    }
    const std::vector<char*> arguments = pointersTo(command);
    const std::vector<char*> variables = pointersTo(environment);
    const int out = open((streams_ / "out").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    const int err = open((streams_ / "err").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    id_ = fork();
    if (id_ == 0) {
        for (const int number : {SIGINT, SIGHUP, SIGQUIT}) {
            std::signal(number, SIG_DFL); // The tests themselves may run under nohup.
        }
        prctl(PR_SET_PDEATHSIG, SIGTERM); // A test that crashes leaves nothing running.
        if (dup2(out, 1) >= 0 && dup2(err, 2) >= 0 && chdir(folder.c_str()) == 0) {
            execvpe(arguments[0], arguments.data(), variables.data());
        }
        _exit(127);
    }
    close(out);
    close(err);
    if (id_ < 0) {
        throw std::runtime_error("cannot start " + command[0]);
    }
}

Process::~Process() {
    if (running()) {
        kill(id_, SIGTERM);
        waitpid(id_, nullptr, 0);
    }
}

bool Process::running() {
    if (int status = 0; !status_ && waitpid(id_, &status, WNOHANG) == id_) {
        status_ = status;
    }
    return !status_;
}

Outcome Process::wait() {
    if (int status = 0; !status_ && waitpid(id_, &status, 0) == id_) {
        status_ = status;
    }
    return {WIFEXITED(*status_) ? WEXITSTATUS(*status_) : 128 + WTERMSIG(*status_), output(),
            streams_.read("err")};
}

VirtualDisplay::VirtualDisplay()
    : server_(
          {XVFB_PROGRAM, "-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset"}) {
    if (!eventually([this] { return server_.output().ends_with('\n'); })) {
        throw std::runtime_error("Xvfb did not start");
    }
    name_ = ":" + std::string(trimmed(server_.output()));
}

Words programCommand() {
    const char* program = std::getenv("FRUSTA_UNDER_WINE");
    return program != nullptr ? Words{"wine", program} : Words{FRUSTA_PROGRAM};
}

std::shared_ptr<const VirtualDisplay> displayForProgram() {
    if (programCommand().size() == 1) {
        return std::make_shared<VirtualDisplay>();
    }
    static const auto shared = std::make_shared<const VirtualDisplay>();
    return shared;
}

Outcome runFrusta(const Folder& folder, Words arguments) {
    const Words program = programCommand();
    // Windows always has a display, and draws its figures in a hidden window.
    const Words environment = program.size() > 1 ? Words{"DISPLAY=" + displayForProgram()->name()} : Words();
    arguments.insert(arguments.begin(), program.begin(), program.end());
    return Process(std::move(arguments), folder.path(), environment).wait();
}

bool eventually(const std::function<bool()>& condition) {
    using namespace std::chrono_literals;
    const auto deadline = std::chrono::steady_clock::now() + 90s;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) {
            return false;
        }
        std::this_thread::sleep_for(5ms);
    }
    return true;
}

} // namespace frusta::test

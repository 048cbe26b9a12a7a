#include "platform/desktop/system_dialog.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <vector>

extern char** environ; // macOS declares it nowhere.

namespace frusta {
namespace {

using CommandLine = std::vector<std::string>;

CommandLine zenityCommand(const FileRequest& request) {
    CommandLine words{"zenity", "--file-selection", "--title=" + request.title,
                      "--filename=" + utf8Of(request.start)};
    if (!request.ending.empty()) {
        words.insert(words.end(), {"--save", "--confirm-overwrite", "--file-filter=*" + request.ending});
    }
    return words;
}

CommandLine kdialogCommand(const FileRequest& request) {
    return {"kdialog",
            "--title",
            request.title,
            request.ending.empty() ? "--getopenfilename" : "--getsavefilename",
            utf8Of(request.start),
            "*" + request.ending};
}

/// Both programs print the path and end with 0, or end with 1 when they are cancelled.
class DialogProgram : public FileDialog {
public:
    explicit DialogProgram(CommandLine words) {
        std::array<int, 2> ends{};
        if (pipe(ends.data()) != 0) {
            return;
        }
        for (const int end : ends) {
            fcntl(end, F_SETFD, FD_CLOEXEC);
            fcntl(end, F_SETFL, O_NONBLOCK);
        }
        output_ = ends[0];
        std::vector<char*> arguments;
        for (std::string& word : words) {
            arguments.push_back(word.data());
        }
        arguments.push_back(nullptr);
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
        if (posix_spawnp(&child_, arguments[0], &actions, nullptr, arguments.data(), environ) != 0) {
            child_ = 0;
        }
        posix_spawn_file_actions_destroy(&actions);
        close(ends[1]);
    }

    DialogProgram(const DialogProgram&) = delete;
    DialogProgram& operator=(const DialogProgram&) = delete;

    ~DialogProgram() override {
        if (running()) {
            kill(child_, SIGKILL);
            waitpid(child_, nullptr, 0);
        }
        if (output_ >= 0) {
            close(output_);
        }
    }

    [[nodiscard]] bool running() const { return child_ != 0; }

    std::optional<FileAnswer> answer() override {
        int status = -1;
        if (running() && waitpid(child_, &status, WNOHANG) == 0) {
            return std::nullopt;
        }
        child_ = 0;
        std::array<char, 8192> bytes{};
        const ssize_t count = read(output_, bytes.data(), bytes.size());
        const std::string_view line(bytes.data(), count > 0 ? static_cast<std::size_t>(count) : 0);
        if (status == 0 && line.starts_with('/') && line.ends_with('\n')) {
            return FileAnswer{.file = pathFromUtf8(line.substr(0, line.size() - 1))};
        }
        return FileAnswer{.failed = !WIFEXITED(status) || WEXITSTATUS(status) != 1};
    }

private:
    pid_t child_ = 0;
    int output_ = -1;
};

} // namespace

std::unique_ptr<FileDialog> systemDialogFor(const FileRequest& request, GLFWwindow* /*owner*/) {
    const char* variable = std::getenv("XDG_CURRENT_DESKTOP");
    const std::string_view desktop = variable != nullptr ? variable : "";
    if (desktop.empty()) {
        return nullptr;
    }
    std::array commands{zenityCommand(request), kdialogCommand(request)};
    if (desktop.find("KDE") != std::string_view::npos || desktop.find("LXQt") != std::string_view::npos) {
        std::swap(commands[0], commands[1]);
    }
    for (const CommandLine& command : commands) {
        if (auto program = std::make_unique<DialogProgram>(command); program->running()) {
            return program;
        }
    }
    return nullptr;
}

} // namespace frusta

#include "platform/system/child.h"

#include "base/error.h"

#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

namespace frusta {
namespace {

[[noreturn]] void serveThrough(int pipe, FileReader read, const Path& file) {
    const rlimit noCoreFile{0, 0};
    setrlimit(RLIMIT_CORE, &noCoreFile);
    serveParent(read, file, [pipe](std::string_view bytes) {
        while (!bytes.empty()) {
            const ssize_t sent = write(pipe, bytes.data(), bytes.size());
            if (sent <= 0) {
                _exit(1);
            }
            bytes.remove_prefix(static_cast<std::size_t>(sent));
        }
    });
    _exit(0); // Without running the parent's destructors.
}

struct Child {
    Child() = default;
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        if (id > 0) {
            kill(id, SIGKILL);
            waitpid(id, nullptr, 0);
        }
        close(ends[0]);
    }

    std::array<int, 2> ends{-1, -1};
    pid_t id = -1;
};

} // namespace

std::string readInOwnProcess(FileReader read, const Path& file, Progress& progress) {
    Child child;
    child.id = pipe(child.ends.data()) == 0 ? fork() : -1;
    if (child.id == 0) {
        close(child.ends[0]);
        serveThrough(child.ends[1], read, file);
    }
    close(child.ends[1]);
    if (child.id < 0) {
        throw Error("{}", noRoomForChild);
    }
    const auto take = [&child](std::span<char> bytes) -> std::optional<std::size_t> {
        if (pollfd waiting{child.ends[0], POLLIN, 0}; poll(&waiting, 1, 50) <= 0) {
            return 0;
        }
        const ssize_t got = ::read(child.ends[0], bytes.data(), bytes.size());
        return got > 0 ? std::optional(static_cast<std::size_t>(got)) : std::nullopt;
    };
    return answerOfChild(take, progress);
}

void serveIfChild(FileReader /*read*/, const std::vector<std::string>& /*arguments*/) {}

} // namespace frusta

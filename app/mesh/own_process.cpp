#include "mesh/own_process.h"

#include "base/error.h"

#ifdef _WIN32

frusta::Geometry frusta::readInOwnProcess(const std::function<Geometry(Progress&)>& read,
                                          Progress& progress) {
    return read(progress);
}

#else

#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <span>

namespace frusta {
namespace {

/// Calls `pass(list)` for each list of the result, in one order for both ends of the pipe.
template <class Pass>
void eachList(std::string& error, std::vector<dvec3>& origin, Geometry& geometry, Pass pass) {
    pass(error);
    pass(origin);
    pass(geometry.positions);
    pass(geometry.colors);
    pass(geometry.triangles);
    pass(geometry.lines);
}

[[noreturn]] void serve(int pipe, const std::function<Geometry(Progress&)>& read, Progress& shared) {
    const rlimit noCoreFile{0, 0};
    setrlimit(RLIMIT_CORE, &noCoreFile);
    std::string error;
    Geometry geometry;
    try {
        geometry = read(shared);
    } catch (const std::bad_alloc&) {
        error = "there is not enough memory for this model.";
    } catch (const std::exception& failure) {
        error = failure.what();
    }
    const auto send = [pipe](std::span<const std::byte> bytes) {
        while (!bytes.empty()) {
            const ssize_t sent = write(pipe, bytes.data(), bytes.size());
            if (sent <= 0) {
                _exit(1);
            }
            bytes = bytes.subspan(static_cast<std::size_t>(sent));
        }
    };
    std::vector<dvec3> origin{geometry.origin};
    eachList(error, origin, geometry, [&](const auto& list) {
        const std::size_t size = list.size();
        send(std::as_bytes(std::span(&size, 1)));
        send(std::as_bytes(std::span(list)));
    });
    _exit(0); // Without running the parent's destructors.
}

/// The child, its pipe, and the Progress that both can see.
struct Child {
    Child()
        : memory(mmap(nullptr, sizeof(Progress), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0)) {
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        if (id > 0) {
            kill(id, SIGKILL);
            waitpid(id, nullptr, 0);
        }
        close(ends[0]);
        munmap(memory, sizeof(Progress));
    }

    void* memory;
    std::array<int, 2> ends{-1, -1};
    pid_t id = -1;
};

} // namespace

Geometry readInOwnProcess(const std::function<Geometry(Progress&)>& read, Progress& progress) {
    Child child;
    if (child.memory == MAP_FAILED || pipe(child.ends.data()) != 0) {
        throw Error("the system has no room for another process to read it in.");
    }
    Progress& shared = *new (child.memory) Progress;
    child.id = fork();
    if (child.id == 0) {
        close(child.ends[0]);
        serve(child.ends[1], read, shared);
    }
    close(child.ends[1]);
    const auto receive = [&](std::span<std::byte> bytes) {
        while (!bytes.empty()) {
            progress.report(shared.stage(), shared.fraction());
            if (pollfd waiting{child.ends[0], POLLIN, 0}; poll(&waiting, 1, 50) > 0) {
                const ssize_t got = ::read(child.ends[0], bytes.data(), bytes.size());
                if (got <= 0) {
                    throw Error(
                        "the library that reads this format crashed on it; the file is probably damaged.");
                }
                bytes = bytes.subspan(static_cast<std::size_t>(got));
            }
        }
    };
    std::string error;
    std::vector<dvec3> origin;
    Geometry geometry;
    eachList(error, origin, geometry, [&](auto& list) {
        std::size_t size = 0;
        receive(std::as_writable_bytes(std::span(&size, 1)));
        list.resize(size);
        receive(std::as_writable_bytes(std::span(list)));
    });
    if (!error.empty()) {
        throw Error("{}", error);
    }
    geometry.origin = origin.at(0);
    return geometry;
}

} // namespace frusta

#endif

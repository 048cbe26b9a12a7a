#include "cli/commands.h"

#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace {

/// Fits the C library's heap to Mesa's software renderer, which takes its buffers from there.
void tuneHeap() {
#ifdef __GLIBC__
    // It frees and allocates megabytes in every frame. Handing them back to the kernel
    // each time costs more than drawing a simple view.
    constexpr int room = 256 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, room);
    mallopt(M_ARENA_MAX, 1);
    // In small pages, the first touch of a multisampled picture takes longer than drawing it. The heap grows
    // once by more than it needs, which costs nothing until it is used, and that part may have large pages.
    const auto start = reinterpret_cast<std::uintptr_t>(sbrk(0));
    mallopt(M_TOP_PAD, room / 2);
    void* volatile block = std::malloc(1 << 20);
    mallopt(M_TOP_PAD, 1 << 20);
    constexpr std::uintptr_t largePage = 2 << 20;
    if (const std::uintptr_t length =
            (reinterpret_cast<std::uintptr_t>(sbrk(0)) - start) / largePage * largePage;
        length > 0) {
        madvise(static_cast<char*>(sbrk(0)) - length, length, MADV_HUGEPAGE);
    }
    std::free(block);
#endif
}

} // namespace

int main(int argc, char** argv) {
    tuneHeap();
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // A quota is then a failed write, which can be reported and cleaned up.
#endif
    try {
        const auto parsed = frusta::parseOptions({argv + 1, argv + argc});
        const auto* options = std::get_if<frusta::Options>(&parsed);
        const auto [output, status, remark] = options != nullptr
                                                  ? frusta::runCommand(*options)
                                                  : frusta::Outcome{std::get<std::string>(parsed)};
        if (std::fwrite(output.data(), 1, output.size(), stdout) != output.size() ||
            std::fflush(stdout) != 0) {
            throw frusta::Error("cannot write to standard output.");
        }
        if (!remark.empty()) {
            std::fprintf(stderr, "frusta: %s\n", remark.c_str());
        }
        return status;
    } catch (const std::bad_alloc&) {
        std::fputs("frusta: there is not enough memory.\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "frusta: %s\n", error.what());
    }
    return 2;
}

#include "cli/heap.h"

#include <cstdint>
#include <cstdlib>
#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace frusta {

void tuneHeap() {
#ifdef __GLIBC__
    // The renderer frees and allocates megabytes in every frame. Handing them back to the kernel
    // each time costs more than drawing a simple view.
    constexpr int room = 512 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, room);
    mallopt(M_ARENA_MAX, 1);
    // In small pages, the first touch of a multisampled picture takes longer than drawing it. The heap grows
    // once by more than it needs, which costs nothing until it is used, and that part may have large pages.
    const auto start = reinterpret_cast<std::uintptr_t>(sbrk(0));
    mallopt(M_TOP_PAD, room / 4 * 3);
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

} // namespace frusta

#include "cli/commands.h"
#include "cli/heap.h"

#include <csignal>
#include <cstdio>

int main(int argc, char** argv) {
    frusta::tuneHeap();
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

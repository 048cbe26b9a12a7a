#include "platform/system/console.h"

#include <unistd.h>

#include <csignal>
#include <cstdio>

namespace frusta {

std::vector<std::string> startConsole(int argc, char** argv) {
    std::signal(SIGXFSZ, SIG_IGN); // A quota is then a failed write, which can be reported and cleaned up.
    return {argv + 1, argv + argc};
}

void leaveConsole() {}

bool printOutput(std::string_view text) {
    return std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0;
}

void printRemark(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

void printLastWords(std::string_view text) {
    std::fprintf(stderr, "frusta: %.*s\n", static_cast<int>(text.size()), text.data());
}

bool remarksReachATerminal() {
    return isatty(STDERR_FILENO) != 0;
}

} // namespace frusta

#include "cli/commands.h"

#include <cstdio>

int main(int argc, char** argv) {
    try {
        const auto parsed = frusta::parseOptions({argv + 1, argv + argc});
        const auto* options = std::get_if<frusta::Options>(&parsed);
        const std::string output =
            options != nullptr ? frusta::runCommand(*options) : std::get<std::string>(parsed);
        if (std::fwrite(output.data(), 1, output.size(), stdout) != output.size() ||
            std::fflush(stdout) != 0) {
            throw frusta::Error("cannot write to standard output.");
        }
        return 0;
    } catch (const std::bad_alloc&) {
        std::fputs("frusta: there is not enough memory.\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "frusta: %s\n", error.what());
    }
    return 2;
}

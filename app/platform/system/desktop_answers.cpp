#include "platform/system/system_files.h"
#include "platform/system/system_fonts.h"
#include "platform/system/worker.h"

// What every desktop answers, where a page has to do more.
namespace frusta {

bool hasThreads() {
    return true;
}

std::string inWorker(const std::function<std::string(Progress&)>& errand, Progress& progress) {
    return errand(progress);
}

bool seesInstalledFonts() {
    return true;
}

Path locatedFile(const Path& named) {
    return named;
}

} // namespace frusta

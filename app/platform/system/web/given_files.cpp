#include "platform/system/font_folders.h"
#include "platform/system/web/script.h"

// A page has no files and no fonts but those that the user gives it.
namespace frusta {

Path locatedFile(const Path& named) {
    std::error_code absent;
    const Path loose = web::filesFolder / named.filename();
    return !std::filesystem::exists(named, absent) && std::filesystem::exists(loose, absent) ? loose : named;
}

bool seesInstalledFonts() {
    return false;
}

std::optional<FontPlace> systemFontWith(char32_t letter, bool bold) {
    return fontAmong(fontFilesIn(std::array{Path(web::filesFolder)}, {}), letter, bold);
}

} // namespace frusta

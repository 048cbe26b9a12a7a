#include "platform/system/font_folders.h"
#include "platform/system/web/script.h"

#include <algorithm>

// A page has no files and no fonts but those that the user gives it.
namespace frusta {

std::vector<Path> web::givenFolders() {
    std::vector<Path> folders;
    for (const auto& entry : std::filesystem::directory_iterator(filesFolder)) {
        if (entry.is_directory() && entry.path().filename().string().starts_with("drop-")) {
            folders.push_back(entry.path());
        }
    }
    std::ranges::sort(folders, std::greater());
    folders.insert(folders.end(), {Path(filesFolder), Path(filesFolder) / heldName});
    return folders;
}

Path locatedFile(const Path& named) {
    std::error_code absent;
    if (!std::filesystem::exists(named, absent)) {
        for (const Path& folder : web::givenFolders()) {
            if (std::filesystem::exists(folder / named.filename(), absent)) {
                return folder / named.filename();
            }
        }
    }
    return named;
}

bool seesInstalledFonts() {
    return false;
}

std::optional<FontPlace> systemFontWith(char32_t letter, bool bold) {
    return fontAmong(fontFilesIn(web::givenFolders(), {}), letter, bold);
}

} // namespace frusta

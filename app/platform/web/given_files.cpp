#include "platform/web/given_files.h"

#include "base/limits.h"
#include "base/text.h"
#include "code/reader.h"
#include "mesh/model_file.h"
#include "opening/opening.h"

#include <algorithm>

namespace frusta::web {
namespace {

bool isFont(const Path& file) {
    const std::string ending = endingOf(file);
    return ending == ".ttf" || ending == ".otf" || ending == ".ttc";
}

/// The lowest is the one that the user most likely means. The others are what it needs.
int rankOf(const Path& file) {
    const std::string ending = endingOf(file);
    const bool code = code::languageOfFile(file).has_value();
    const bool minor = ending == ".h" || ending == ".hpp" || ending == ".txt" || ending == ".md";
    const std::array kinds{
        isSceneFile(file),  code && !minor && (lowercase(utf8Of(file.stem())) == "main" || ending == ".html"),
        code && !minor,     isModelEnding(ending),
        isFigureFile(file), code,
        !isFont(file)};
    return static_cast<int>(std::ranges::find(kinds, true) - kinds.begin());
}

} // namespace

Json placeFor(const std::vector<std::string>& names, std::uintmax_t bytes) {
    if (names.empty()) {
        return {{"refusal", "There are no files in that."}};
    }
    if (names.size() > limits::givenFiles || bytes > limits::givenBytes) {
        return {{"refusal",
                 fmt::format("A browser takes {} and {} MB at once, and this is more. The desktop program "
                             "reads larger ones.",
                             counted(limits::givenFiles, "file"), limits::givenBytes >> 20)}};
    }
    const Path chosen = std::ranges::min(names, {}, [](const std::string& name) {
        return std::tuple(rankOf(name), std::ranges::count(name, '/'), name);
    });
    // The reader of code looks at a file's neighbours, which must not be those of another program. Nor may
    // a file take the place of one that an open scene came from.
    const auto isTaken = [](const std::string& name) {
        return std::filesystem::exists(Path(filesFolder) / name);
    };
    const bool apart =
        chosen.has_parent_path() || code::languageOfFile(chosen) || std::ranges::any_of(names, isTaken);
    const Path folder = apart ? unusedPath(filesFolder, "drop", "") : Path(filesFolder);
    return {{"folder", utf8Of(folder)},
            {"open", isFont(chosen) ? "" : utf8Of(folder / chosen)},
            {"fonts", std::ranges::any_of(names, isFont)}};
}

} // namespace frusta::web

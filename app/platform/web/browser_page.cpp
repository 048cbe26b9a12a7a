#include "platform/web/browser_page.h"

#include "opening/address.h"
#include "platform/system/web/script.h"

namespace frusta::web {

Path BrowserPage::folder() const {
    return filesFolder;
}

std::vector<Path> BrowserPage::givenFolders() const {
    return web::givenFolders();
}

bool BrowserPage::isOriginal(const Path& file) const {
    const std::string place = utf8Of(file.parent_path().lexically_relative(folder()));
    return place == heldName || place.starts_with(linkName);
}

Path BrowserPage::scratchFolder() {
    Path scratch = "/tmp/scratch";
    std::filesystem::remove_all(scratch);
    std::filesystem::create_directories(scratch);
    return scratch;
}

std::string BrowserPage::address() const {
    return ask("address");
}

void BrowserPage::setFragment(const std::string& fragment) {
    ask("setFragment", {fragment});
}

void BrowserPage::openTab(const std::string& address) {
    ask("openTab", {address});
}

bool BrowserPage::clipboardAtHand() {
    if (!justPasted_) {
        ask("askToPaste");
    }
    return justPasted_;
}

void BrowserPage::saveCopy(const std::string& name, const std::vector<PageFile>& files) {
    Json list = Json::array();
    for (const PageFile& file : files) {
        list.push_back({{"name", file.name}, {"source", utf8Of(file.source)}});
    }
    ask("saveCopy", {name, list});
}

void BrowserPage::showLicences() {
    ask("showLicences");
}

void BrowserPage::noteDocument(const std::optional<Path>& file, const std::optional<std::string>& lesson,
                               bool unsavedWork) {
    const auto before = std::exchange(noted_, std::tuple(file, lesson, unsavedWork));
    if (before == noted_) {
        return;
    }
    // The address stays as it came until another scene is opened.
    if (before && (std::get<0>(*before) != file || std::get<1>(*before) != lesson)) {
        setFragment(file ? "" : fragmentOf({.lesson = lesson}));
    }
    ask("noteDocument",
        {{{"file", utf8Of(file.value_or(""))}, {"lesson", lesson.value_or("")}}, unsavedWork});
}

} // namespace frusta::web

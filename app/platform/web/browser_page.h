#pragma once

#include "platform/page.h"

#include <tuple>

namespace frusta::web {

class BrowserPage : public Page {
public:
    void givePaste(std::string text) {
        clipboard_ = std::move(text);
        justPasted_ = true;
    }

    [[nodiscard]] std::string takeClipboard() {
        justPasted_ = false;
        return clipboard_;
    }

    [[nodiscard]] Path folder() const override;
    [[nodiscard]] std::vector<Path> givenFolders() const override;
    [[nodiscard]] bool isOriginal(const Path& file) const override;
    Path scratchFolder() override;
    [[nodiscard]] std::string address() const override;
    void setFragment(const std::string& fragment) override;
    void openTab(const std::string& address) override;
    bool clipboardAtHand() override;
    void saveCopy(const std::string& name, const std::vector<PageFile>& files) override;
    void showLicences() override;
    void noteDocument(const std::optional<Path>& file, const std::optional<std::string>& lesson,
                      bool unsavedWork) override;

private:
    std::string clipboard_;
    bool justPasted_ = false;
    std::optional<std::tuple<std::optional<Path>, std::optional<std::string>, bool>> noted_;
};

} // namespace frusta::web

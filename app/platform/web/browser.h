#pragma once

#include "platform/platform.h"
#include "platform/system/web/script.h"
#include "platform/web/browser_page.h"

namespace frusta::web {

/// A canvas with WebGL 2. The script in page/ has the browser's side of each of these.
class Browser : public Platform {
public:
    /// Without `remembers`, nothing is kept for a reload.
    Browser(bool mac, bool remembers);

    /// Acts on what the script reports: an event, or that a frame is due. Returns the answer for it.
    [[nodiscard]] Json hear(const Json& news);

    std::unique_ptr<BackgroundTask> start(std::function<void()> work) override;
    ContextMaker spareContext() override;
    std::unique_ptr<FileDialog> askForFile(const FileRequest& request) override;
    Page* page() override { return &page_; }
    [[nodiscard]] Keyboard keyboard() const override { return {.command = mac_, .browser = true}; }
    std::string clipboard() override { return page_.takeClipboard(); }
    void setClipboard(const std::string& text) override { ask("setClipboard", {text}); }
    [[nodiscard]] Path settingsFolder() const override { return "/settings"; }
    [[nodiscard]] Path stateFolder() const override { return remembers_ ? "/state" : ""; }
    /// Each tab has files of its own.
    std::shared_ptr<void> lock(const Path& /*file*/) override { return std::make_shared<bool>(); }

    void openWindow(const WindowWish& wish) override;
    void run(std::unique_ptr<FrameLoop> loop) override { loop_ = std::move(loop); }
    [[nodiscard]] double now() const override;
    InputQueue& input() override { return input_; }
    [[nodiscard]] ivec2 framebufferSize() const override { return size_; }
    [[nodiscard]] double contentScale() const override { return scale_; }
    [[nodiscard]] std::optional<ivec2> windowSize() const override { return std::nullopt; }
    [[nodiscard]] bool keepsFrames() const override { return isSoftwareRenderer(); }
    void showFrame() override {}
    void setTitle(const std::string& title) override { shown_["title"] = title; }
    void setCursor(Cursor cursor) override { shown_["cursor"] = static_cast<int>(cursor); }
    void setTyping(bool typing) override { shown_["typing"] = typing; }
    void setFullScreen(bool full) override { shown_["fullScreen"] = full; }

private:
    [[nodiscard]] Json frame(const Json& news);

    bool mac_;
    bool remembers_;
    BrowserPage page_;
    InputQueue input_;
    ivec2 size_{0};
    double scale_ = 1;
    Json shown_; ///< What the script is told after each frame.
    std::unique_ptr<FrameLoop> loop_;
};

} // namespace frusta::web

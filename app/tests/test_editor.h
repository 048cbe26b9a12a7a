#pragma once

#include "editor/commands.h"
#include "platform/desktop/gl_window.h"
#include "tests/support.h"

namespace frusta::test {

/// A system without a window or threads, which keeps its files in `folder`.
class TestHost : public Host {
public:
    explicit TestHost(const Folder& folder) : folder_(folder) {}

    std::string clipboardText;
    /// What the system's file dialog answers; without it, there is no such dialog.
    std::optional<FileAnswer> dialogAnswer;

    std::unique_ptr<BackgroundTask> start(std::function<void()> work) override;
    ContextMaker spareContext() override {
        return [] { return std::make_shared<HeadlessContext>(); };
    }
    std::unique_ptr<FileDialog> askForFile(const FileRequest& request) override;
    std::string clipboard() override { return clipboardText; }
    void setClipboard(const std::string& text) override { clipboardText = text; }
    [[nodiscard]] Path settingsFolder() const override { return folder_ / "settings"; }
    [[nodiscard]] Path stateFolder() const override { return folder_ / "state"; }
    std::shared_ptr<void> lock(const Path& file) override;

private:
    const Folder& folder_;
};

/// An editor on such a system. Each action returns once its work is done.
struct TestEditor {
    explicit TestEditor(const Folder& folder) : host(folder) {}

    TestHost host;
    Editor editor{host};

    void act(const std::function<void()>& action);
    /// Runs the command of that label or that chord, such as "Save" or "Ctrl+S".
    void command(std::string_view name);
    void open(const OpenRequest& request);
    /// Throws what pasting throws.
    void paste(const std::string& text);
    /// Answers the question about unsaved work with Discard.
    void discard();

    void setTitle(const std::string& title) {
        editor.change([&](Scene& scene) { scene.title = title; });
    }
    [[nodiscard]] const std::string& title() const { return editor.scene().title; }
    [[nodiscard]] std::string name() const { return nameOf(editor.document().origin); }
    template <class Question>
    [[nodiscard]] bool asks() const {
        return std::holds_alternative<Question>(editor.dialog());
    }
};

} // namespace frusta::test

#include "tests/test_editor.h"

#include "editor/file_actions.h"
#include "editor/view_actions.h"

namespace frusta::test {

std::unique_ptr<BackgroundTask> TestHost::start(std::function<void()> work) {
    struct Done : BackgroundTask {
        bool wait(double /*seconds*/) override { return true; }
    };
    work();
    return std::make_unique<Done>();
}

std::unique_ptr<FileDialog> TestHost::askForFile(const FileRequest& /*request*/) {
    struct Answered : FileDialog {
        explicit Answered(FileAnswer answer) : given(std::move(answer)) {}
        std::optional<FileAnswer> answer() override { return given; }
        FileAnswer given;
    };
    return dialogAnswer ? std::make_unique<Answered>(*dialogAnswer) : nullptr;
}

std::shared_ptr<void> TestHost::lock(const Path& file) {
    return lockedFile(file);
}

void TestEditor::act(const std::function<void()>& action) {
    editor.attempt(action);
    editor.attempt([this] { pollFileDialog(editor); });
    editor.attempt([this] { editor.loader().poll(); });
}

void TestEditor::command(std::string_view name) {
    for (const MenuCommand& any : commandsFor(editor, {})) {
        if (any.enabled && (any.label == name || nameOf(any.chord) == name)) {
            act(any.run);
            return;
        }
    }
    ADD_FAILURE() << "there is no command " << name;
}

void TestEditor::open(const OpenRequest& request) {
    act([&] { openDocument(editor, {.request = request}); });
}

void TestEditor::discard() {
    const auto proceed = std::get<SaveQuestion>(editor.dialog()).proceed;
    editor.show({});
    act(proceed);
}

void TestEditor::paste(const std::string& text) {
    host.clipboardText = text;
    pasteCode(editor);
}

} // namespace frusta::test

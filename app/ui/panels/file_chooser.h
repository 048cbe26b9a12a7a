#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// The inside of the dialog that asks for a file. It serves where the system has none.
class FileChooser {
public:
    explicit FileChooser(const FileQuestion& question);

    /// Returns the file once it is chosen, and for a file to write, once replacing it is confirmed.
    std::optional<Path> draw(Context& ui, const FileQuestion& question);

    [[nodiscard]] bool zUp() const { return zUp_; }

private:
    struct Row {
        bool isFile;
        std::string sortKey;
        std::string name;

        auto operator<=>(const Row&) const = default;
    };

    void enter(const Path& folder, const FileQuestion& question);
    /// Returns the name that was double-clicked, or pressed from the keyboard.
    std::optional<std::string> listing(Context& ui);
    std::optional<Path> submit(const std::string& name, const FileQuestion& question);

    Path folder_;
    std::vector<Row> rows_;
    std::string name_;
    std::string warning_;
    std::optional<Path> toReplace_;
    bool wantsFocus_ = true;
    bool zUp_ = false;
};

} // namespace frusta::ui

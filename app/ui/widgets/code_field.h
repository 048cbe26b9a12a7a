#pragma once

#include "ui/context.h"

#include <map>

namespace frusta::ui {

/// Numbered lines of code. Dear ImGui's field cannot wrap, so until it is typed into it is invisible, and
/// the text is drawn over it with its long lines wrapped.
class CodeField {
public:
    void draw(Context& ui, std::string& text, const std::map<int, Severity>& marked, float height);
    /// Scrolls to that line and marks it.
    void show(int line) { wanted_ = shown_ = line; }
    [[nodiscard]] bool typing() const { return typing_; }

private:
    /// A line, or a piece of one.
    struct Row {
        std::size_t begin = 0;
        std::size_t end = 0;
        int line = 0;
        bool continues = false; ///< It is not the first piece.
    };

    [[nodiscard]] static std::vector<Row> rowsOf(std::string_view text, ImFont* font, float width);
    void drawRows(Context& ui, std::string_view text, const std::vector<Row>& rows,
                  const std::map<int, Severity>& marked, ImVec2 origin) const;
    /// Returns whether it is being typed into.
    bool field(Context& ui, std::string& text, ImVec2 size);

    bool typing_ = false;
    bool lettered_ = false; ///< It is being typed into, and has letters that Dear ImGui cannot draw.
    std::optional<int>
        caret_;      ///< Where a click on the wrapped text puts it, for as long as the button is held.
    int wanted_ = 0; ///< The line to scroll to, once the rows are known.
    int shown_ = 0;
};

} // namespace frusta::ui
